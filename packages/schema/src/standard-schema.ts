import { type SchemaNode, show, tagOf } from '@varve/document';
import { invalidSchema } from './invalid-schema';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** Version 1 of the Standard Schema interface. Its types allow a promise, which Varve refuses. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export interface AutoIncrement {
  readonly '~autoIncrement': true;
}

/** Stands for a validator that cannot be looked into, and so may hold anything at any path. */
export interface OpaqueNode extends SchemaNode {
  readonly standard: StandardSchema['~standard'];
  readonly generates: 'string' | 'number';
}

/** The vendor of `schemaless()`, which need not be run. */
export const NO_SCHEMA = 'varve-schemaless';

/**
 * Stands in for a schema, so that any plain object is stored as it is. Nothing checks that it fits the type `Document`.
 *
 * @example
 * ```ts
 * import { collection, schemaless } from 'varve/schema';
 *
 * const events = collection(schemaless<{ id: string; message: string }>());
 * ```
 */
export function schemaless<Document extends object = Record<string, unknown>>(): StandardSchema<NoInfer<Document>> {
  return { '~standard': { version: 1, vendor: NO_SCHEMA, validate: (value) => ({ value: value as Document }) } };
}

/**
 * Gives a document without an id the next number. It is for `schemaless()` and for validators other than valibot, with
 * which `id: v.number()` is enough.
 *
 * @example
 * ```ts
 * import { autoIncrement, collection, schemaless } from 'varve/schema';
 *
 * const events = collection(autoIncrement(schemaless<{ id: number; message: string }>()));
 * ```
 */
export function autoIncrement<Input, Output>(
  schema: StandardSchema<Input, Output>,
): StandardSchema<Input, Output> & AutoIncrement {
  if (!opaqueNode(schema))
    throw invalidSchema(
      `autoIncrement needs schemaless() or a Standard Schema other than valibot's, not ${show(schema)}. With valibot, id: v.number() is enough`,
    );
  return { '~standard': schema['~standard'], '~autoIncrement': true };
}

export function isOpaque(node: SchemaNode): node is OpaqueNode {
  return 'standard' in node;
}

/** The node for a Standard Schema that is not valibot's own. */
export function opaqueNode(schema: unknown): OpaqueNode | undefined {
  const given: Partial<StandardSchema & AutoIncrement> = Object(schema);
  const standard = given['~standard'];
  if (!standard || '~run' in given) return undefined;
  if (standard.version !== 1 || typeof standard.validate !== 'function')
    throw invalidSchema('a Standard Schema needs version 1 and a validate function');
  if (tagOf(standard.validate) === 'AsyncFunction')
    throw invalidSchema('the document has an async validator. Use a synchronous one');
  return { kind: 'schema', type: 'custom', standard, generates: given['~autoIncrement'] ? 'number' : 'string' };
}
