import { hashKey, show, toPortable } from '@varve/document';
import { type IndexSpec, invalidSchema, partsOf, type Schema, type Shape, shapeOf, type Version } from '@varve/schema';

export interface LockedVersion {
  readonly number: number;
  readonly shape: Shape;
  readonly revision: number;
  /** Its steps as they were written. A function is a hash of its words. */
  readonly upgrade: unknown;
}

export interface LockedCollection {
  readonly id: string | readonly string[];
  readonly versions: readonly LockedVersion[];
  readonly indexes: readonly IndexSpec[];
  readonly subcollections?: true;
}

/** What a release has promised to the devices that run it. It is plain JSON. */
export interface SchemaLock {
  readonly format: 1;
  readonly collections: Readonly<Record<string, LockedCollection>>;
  readonly renamed: Readonly<Record<string, string>>;
  readonly dropped: readonly string[];
}

/** Names that compilers and coverage tools put into a function's text. */
const ADDED_BY_TOOLS =
  /__vi(te_ssr)?_import_\d+__\.|\(0,\s*|\b(import_\w+|_\w+)\.|cov_\w+\(\)[^;,]*\+\+|__name|\/\*.*?\*\/|\/\/[^\n]*/gs;

/** It leaves out spaces, brackets, commas and the kind of quotes, which formatting changes. */
function hashOf(code: unknown): string {
  return hashKey(
    String(code)
      .replace(ADDED_BY_TOOLS, '')
      .replace(/[\s(),;'"`]/g, ''),
  ).trim();
}

function lockedVersion({ number, source }: Version): LockedVersion {
  const steps = source.steps.map(({ data }) =>
    // A fallback is no part of the upgrade itself.
    Object.fromEntries(
      Object.entries(data)
        .filter(([name]) => name !== 'fallback')
        .map(([name, value]) => [name, typeof value === 'function' ? { function: hashOf(value) } : value]),
    ),
  );
  return { number, shape: shapeOf(source.schema), revision: source.revision, upgrade: toPortable(steps, () => null) };
}

/**
 * Describes a schema as JSON. Commit that with each release, so that `assertCompatible` can check the next one against
 * it.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { schemaLock } from 'varve/testing';
 *
 * writeFileSync('schema.lock.json', JSON.stringify(schemaLock(schema), null, 2));
 * ```
 */
export function schemaLock(schema: Schema): SchemaLock {
  if (!schema?.collections) throw invalidSchema(`schemaLock needs the result of defineSchema, not ${show(schema)}`);
  const collections = Object.keys(schema.collections).map((name) => {
    const { versions, indexes, subcollections } = partsOf(schema, name);
    const id = versions[versions.length - 1].identity.option ?? 'id';
    return [
      name,
      {
        id,
        versions: versions.map(lockedVersion),
        indexes: indexes.map(({ spec }) => spec),
        ...(subcollections && { subcollections }),
      },
    ];
  });
  const { renamed, dropped } = schema;
  return JSON.parse(JSON.stringify({ format: 1, collections: Object.fromEntries(collections), renamed, dropped }));
}
