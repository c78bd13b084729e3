import { isPlainObject, type PlainObject, show, snapshot, VarveError } from '@varve/document';
import { type AnyCollectionDefinition, Migrator } from '@varve/schema';

export type MigrationResult<Document> =
  | { readonly ok: true; readonly document: Document }
  /** `error` is what `get` would reject with. */
  | { readonly ok: false; readonly error: VarveError };

/**
 * Upgrades a document of an old version exactly as the database would on reading it, with no browser. It throws if the
 * document could not have been stored in that version, since the test would prove nothing.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection, renameField } from 'varve/schema';
 * import { migrateDocument } from 'varve/testing';
 *
 * const V1 = v.object({ id: v.number(), name: v.string() });
 * const V2 = v.object({ id: v.number(), title: v.string() });
 * const cities = collection(V1).version(2, V2, [renameField('name', 'title')]);
 * const result = migrateDocument(cities, 1, { id: 1, name: 'Turin' });
 * console.log(result.ok ? result.document.title : result.error.message);
 * ```
 */
export function migrateDocument<Definition extends AnyCollectionDefinition>(
  definition: Definition,
  version: number,
  document: object,
): MigrationResult<Definition['~types']['document']> {
  const versions = definition?.['~parts']?.versions;
  if (!versions)
    throw new VarveError('invalid-argument', 'migrateDocument needs a collection, such as schema.collections.cities.');
  const newest = versions[versions.length - 1].number;
  if (!Number.isInteger(version) || version < 1 || version > newest) {
    throw new VarveError(
      'invalid-argument',
      `migrateDocument needs a version from 1 to ${newest}, not ${show(version)}.`,
    );
  }
  const input = snapshot(document, 'document', 'invalid-document');
  if (!isPlainObject(input))
    throw new VarveError('invalid-document', `The document must be an object, not ${show(input)}.`);
  const from = versions.find(({ number }) => number === version);
  // A stored document may hold fields that its schema does not know, so they are kept.
  const stored: PlainObject = from ? from.settle(from.parse(input), input) : input;
  try {
    return {
      ok: true,
      document: new Migrator(versions).migrate(stored, version, () => (from ?? versions[0]).identity.idOf(stored)),
    };
  } catch (error) {
    return { ok: false, error: error as VarveError };
  }
}
