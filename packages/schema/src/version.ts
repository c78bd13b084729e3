import {
  canRewrite,
  invalidDocument,
  isPlainObject,
  isPosition,
  overlaps,
  type PlainObject,
  type SchemaNode,
  type Segments,
  show,
} from '@varve/document';
import { Identity } from './identity';
import type { RunnableStep } from './migration/steps';
import type { ReversibleStep } from './reversible/step-data';
import { isOpaque } from './standard-schema';
import { StandardValidator } from './validation/standard-validator';
import { type Parsed, Validator } from './validation/validator';

export interface VersionSource {
  readonly number: number;
  readonly schema: SchemaNode;
  readonly id: string | readonly string[] | undefined;
  /** What turns a document of the version before into one of this version. */
  readonly steps: readonly RunnableStep[];
  readonly revision: number;
  /** Whether the steps give documents new ids. */
  readonly changesId: boolean;
  /** The same upgrade as data, if older code may follow it. */
  readonly reversible?: readonly ReversibleStep[];
}

function withoutPositions(path: Segments): Segments {
  return path.filter((key) => !isPosition(key));
}

/** One version of a collection: what its documents must be, and where their id is. */
export class Version {
  readonly identity: Identity;
  private readonly validator: Validator | StandardValidator;

  constructor(readonly source: VersionSource) {
    this.identity = new Identity(source.id, source.schema);
    this.validator = isOpaque(source.schema)
      ? new StandardValidator(source.schema, this.identity.mayBeUnmentioned)
      : new Validator(source.schema);
  }

  get number(): number {
    return this.source.number;
  }

  /** Whether the upgrade to this version can change the value at a path. */
  canChange(path: Segments): boolean {
    const touches = (touched: Segments): boolean => overlaps(withoutPositions(touched), withoutPositions(path));
    return (
      this.source.steps.some((step) => step.touches?.some(touches) ?? true) || canRewrite(this.source.schema, path)
    );
  }

  parse(input: unknown): Parsed {
    const document = asDocument(input);
    const parsed = this.validator.parse(this.checked(document));
    return this.identity.isImplicit ? { ...parsed, document: this.withImplicitId(document, parsed.document) } : parsed;
  }

  settle(parsed: Parsed, stored: PlainObject | undefined): PlainObject {
    return this.validator.settle(parsed, stored);
  }

  parsePatched(before: PlainObject, patched: unknown): PlainObject {
    const document = asDocument(patched);
    return this.withImplicitId(document, this.validator.parsePatched(this.checked(before), this.checked(document)));
  }

  parseMigrated(migrated: unknown): PlainObject {
    const document = asDocument(migrated);
    return this.withImplicitId(document, this.validator.parseMigrated(this.checked(document)));
  }

  /** The part of a document that the schema is about: not an implicit id, nor the `$meta` of `withMeta()`. */
  private checked(document: PlainObject): PlainObject {
    if (!this.identity.isImplicit && !('$meta' in document)) return document;
    const { $meta: _meta, ...rest } = document;
    if (!this.identity.isImplicit) return rest;
    const { id: _id, ...body } = rest;
    return body;
  }

  private withImplicitId({ id }: PlainObject, body: PlainObject): PlainObject {
    return this.identity.isImplicit ? { id, ...body } : body;
  }
}

function asDocument(value: unknown): PlainObject {
  if (isPlainObject(value)) return value;
  throw invalidDocument([], `expected an object but received ${show(value)}`);
}
