import {
  allNodes,
  canRewrite,
  formatPath,
  invalidDocument,
  isNode,
  isPlainObject,
  layersOf,
  type PlainObject,
  parseAt,
  parsePastOldFaults,
  parseValue,
  refusedBySchema,
  removeAt,
  rewrites,
  type SchemaNode,
  type Segments,
  schemasAt,
  show,
  snapshot,
  tagOf,
  type VarveError,
} from '@varve/document';
import { invalidSchema } from '../invalid-schema';
import { opaqueNode } from '../standard-schema';
import { OPTIONAL_TYPES, quickCheck } from './quick-check';
import { isWhole, type Rescue, Restorer } from './restore';
import { storedFields } from './stored-fields';
import { keepUntouched } from './untouched';

/** valibot drops these keys even from the objects that accept any key. */
const DROPPED_KEYS = ['constructor', 'prototype', '__proto__'];
const OPEN_OBJECTS = ['record', 'loose_object', 'object_with_rest'];

/** A caller's document after its one parse. */
export interface Parsed {
  readonly input: PlainObject;
  readonly document: PlainObject;
  /** Fields that a strict object refused. They are let through only if the stored document has them. */
  readonly refused: readonly { readonly path: Segments; readonly error: VarveError }[];
}

const NONE_REFUSED: Parsed['refused'] = [];

export function checkSchema(schema: unknown): SchemaNode {
  const opaque = opaqueNode(schema);
  if (opaque) return opaque;
  if (!isNode(schema) || schema.kind !== 'schema')
    throw invalidSchema(
      `expected a valibot schema, not ${show(schema)}. A Standard Schema or schemaless() will also do`,
    );
  for (const [node, segments] of allNodes(schema)) {
    const path = formatPath(segments);
    const where = path ? `"${path}"` : 'the document';
    if (!isNode(node)) throw invalidSchema(`${where} needs a valibot schema, not ${show(node)}`, { path });
    if (node.async) throw invalidSchema(`${where} has an async schema. Use the synchronous form`, { path });
  }
  return schema;
}

/** Checks documents against one version's schema. What it gives back is plain data that shares nothing with the schema. */
export class Validator {
  private readonly rewrites: boolean;
  /** Whether parsing can lose data that the schema allows, which costs a second look. */
  private readonly isLossy: boolean;
  private readonly functionDefaults: readonly SchemaNode[];
  private check: ((value: unknown) => boolean) | undefined;

  constructor(readonly schema: SchemaNode) {
    const nodes = [...allNodes(schema).keys()];
    this.rewrites = nodes.some(rewrites);
    this.functionDefaults = nodes.filter((node) => typeof node.default === 'function');
    this.isLossy = nodes.some(
      ({ type, entries }) =>
        OPEN_OBJECTS.includes(type) ||
        (entries && Object.values(entries).every((entry) => OPTIONAL_TYPES.includes(entry.type))),
    );
  }

  parse(input: PlainObject): Parsed {
    let refused = NONE_REFUSED;
    if (!this.rewrites && this.isPlainlyValid(input)) return { input, document: input, refused };
    for (let rest = input; ; ) {
      const result = parseValue(this.schema, rest);
      if ('output' in result) {
        // Keeping the input lets valibot's copy die young, which spares the collector much work in a bulk write.
        if (!this.rewrites && isWhole(input, result.output)) return { input, document: input, refused };
        const output = this.isLossy ? this.restore(rest, result.output, () => undefined) : result.output;
        return { input, document: this.finish(output), refused };
      }
      const { path, issue } = result;
      const error = refusedBySchema(path, issue.message);
      const without = issue.type === 'strict_object' && issue.expected === 'never' ? removeAt(rest, path) : rest;
      if (without === rest) throw error;
      refused = [...refused, { path, error }];
      rest = without as PlainObject;
    }
  }

  /** The document to store: the parse, plus stored fields that this schema does not know and the caller passed back. */
  settle({ input, document, refused }: Parsed, stored: PlainObject | undefined): PlainObject {
    if (!stored || document === input) {
      if (refused.length > 0) throw refused[0].error;
      return document;
    }
    const isStored = storedFields(stored);
    for (const { path, error } of refused) if (!isStored(path)) throw error;
    return this.restore(input, document, (path, value) => (isStored(path) ? { value } : undefined)) as PlainObject;
  }

  /** Checks a patched document. The values that the patch did not touch stay exactly as they were. */
  parsePatched(before: PlainObject, patched: PlainObject): PlainObject {
    const parsed = this.settle(this.parseEdit(before, patched), before);
    return this.rewrites ? (keepUntouched(this.schema, before, patched, parsed) as PlainObject) : parsed;
  }

  /** Checks a transform's result. Nothing is stripped, and no function default runs, so every read agrees. */
  parseMigrated(input: PlainObject): PlainObject {
    // Wrappers such as `pipe` close over their inner schemas, so a copy without the defaults cannot be built.
    const defaults = this.functionDefaults.map((node) => node.default);
    for (const node of this.functionDefaults) node.default = undefined;
    try {
      const { document, refused } = this.parse(input);
      if (refused.length > 0) throw refused[0].error;
      return this.rewrites ? (this.restore(input, document, (_, value) => ({ value })) as PlainObject) : input;
    } finally {
      for (const [at, node] of this.functionDefaults.entries()) node.default = defaults[at];
    }
  }

  /** Another release may have stored a value that this one refuses. That is no reason to refuse an edit beside it. */
  private parseEdit(before: PlainObject, input: PlainObject): Parsed {
    try {
      return this.parse(input);
    } catch (error) {
      let output: unknown;
      try {
        output = parsePastOldFaults(this.schema, before, input);
      } catch {
        // The schema threw, as the first error says.
      }
      if (!output) throw error;
      return { input, document: this.finish(output), refused: NONE_REFUSED };
    }
  }

  private isPlainlyValid(input: PlainObject): boolean {
    try {
      this.check ??= quickCheck(this.schema);
      return this.check(input);
    } catch {
      // The full parse reports it.
      return false;
    }
  }

  private finish(output: unknown): PlainObject {
    if (!isPlainObject(output)) throw invalidDocument([], `its schema must give an object, not ${show(output)}`);
    return this.rewrites ? snapshot(output, 'parsed document', 'invalid-document') : output;
  }

  private restore(input: unknown, output: unknown, rescueUnknown: Rescue): unknown {
    const rescue: Rescue = (path, value) => {
      const parents = DROPPED_KEYS.includes(path[path.length - 1])
        ? layersOf(schemasAt(this.schema, path.slice(0, -1), false))
        : [];
      const isAllowed = parents.some(({ type }) => OPEN_OBJECTS.includes(type));
      return isAllowed ? { value: parseAt(this.schema, path, value) } : rescueUnknown(path, value);
    };
    const refuseFlattened = (path: Segments, value: unknown): void => {
      if (!canRewrite(this.schema, path))
        throw invalidDocument(path, `expected an object but received ${tagOf(value as object)}`);
    };
    return new Restorer(this.schema, rescue, refuseFlattened).restore(input, output);
  }
}
