import {
  causeOf,
  clone,
  getAt,
  identical,
  invalidDocument,
  isPlainObject,
  isPosition,
  type PlainObject,
  refusedBySchema,
  show,
  snapshot,
} from '@varve/document';
import { invalidSchema } from '../invalid-schema';
import { NO_SCHEMA, type OpaqueNode, type StandardIssue, type StandardResult } from '../standard-schema';
import { withStripped } from './pairing';
import { storedFields } from './stored-fields';
import { keepUntouched } from './untouched';
import type { Parsed } from './validator';

const pathOf = ({ path = [] }: Partial<StandardIssue>): string[] =>
  Array.from(path, (segment) => String(typeof segment === 'object' ? segment.key : segment));

/** Checks documents against a validator that may strip, default or transform anything, and does not say. */
export class StandardValidator {
  constructor(
    private readonly schema: OpaqueNode,
    /** The id is `id`, which the validator need not mention. */
    private readonly keepsId: boolean,
  ) {}

  parse(input: PlainObject): Parsed {
    if (this.schema.standard.vendor === NO_SCHEMA) return { input, document: input, refused: [] };
    const output = this.validate(input);
    if (!isPlainObject(output)) throw invalidDocument([], `its schema must give an object, not ${show(output)}`);
    const parsed = snapshot(output, 'parsed document', 'invalid-document');
    const document = this.keepsId && !('id' in parsed) ? { id: input.id, ...parsed } : parsed;
    return { input, document, refused: [] };
  }

  settle({ input, document }: Parsed, stored: PlainObject | undefined): PlainObject {
    return stored ? (withStripped(input, document, storedFields(stored)) as PlainObject) : document;
  }

  parsePatched(before: PlainObject, patched: PlainObject): PlainObject {
    let parsed: PlainObject;
    try {
      parsed = this.settle(this.parse(patched), before);
    } catch (error) {
      // Another release may have stored a value that this one refuses. That is no reason to refuse an edit beside it.
      const [old, faults] = [before, patched].map((document) => this.faultsIn(document));
      if (faults.length === 0 || !faults.every((fault) => old.some((each) => identical(each, fault)))) throw error;
      return patched;
    }
    return parsed === patched ? patched : (keepUntouched(this.schema, before, patched, parsed) as PlainObject);
  }

  /** Only the verdict counts. A default may be a clock or a random number, and every read must agree. */
  parseMigrated(input: PlainObject): PlainObject {
    this.parse(input);
    return input;
  }

  private faultsIn(document: PlainObject): unknown[] {
    return (this.run(document).issues ?? []).map((issue) => {
      const path = pathOf(issue);
      return [issue.message, path.filter((key) => !isPosition(key)), path.length > 0 && getAt(document, path)];
    });
  }

  private validate(input: PlainObject): unknown {
    const result = this.run(input);
    if (!result.issues) return result.value;
    const [issue = {}] = result.issues as readonly Partial<StandardIssue>[];
    throw refusedBySchema(pathOf(issue), issue.message ?? 'its schema refused it');
  }

  private run(input: PlainObject): StandardResult<unknown> {
    let result: StandardResult<unknown> | Promise<unknown>;
    try {
      // Some validators fill in defaults in place, and the input may share its parts with the cache.
      result = this.schema.standard.validate(clone(input));
    } catch (error) {
      throw invalidDocument([], `its schema threw (${causeOf(error)})`);
    }
    if (typeof result !== 'object' || result === null)
      throw invalidSchema(`the validator must give { value } or { issues }, not ${show(result)}`);
    if ('then' in result) {
      Promise.resolve(result).catch(() => undefined);
      throw invalidSchema('the validator gave a promise, so one of its checks is async or threw. Make it synchronous');
    }
    return result;
  }
}
