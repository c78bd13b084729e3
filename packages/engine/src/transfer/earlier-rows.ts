import { type PlainObject, parsePath, removeAt, VarveError } from '@varve/document';
import { type ErrorEnvelope, toEnvelope } from '@varve/protocol';
import type { DeclaredCollection } from '../declared-collection';

/** Turns a file's row in the shape of an earlier version into what `insert` takes. */
export function upgradedInput(declared: DeclaredCollection, number: number, row: PlainObject): PlainObject {
  const version = declared.version(number);
  const { identity } = version;
  // The upgrade needs an id, and the save is what generates one.
  const lacksId = identity.needsId(row);
  const parsed = version.parse(lacksId ? identity.withId(row, identity.generates === 'number' ? 1 : 'new') : row);
  try {
    const document = version.settle(parsed, undefined);
    const upgraded = declared.upgrades.migrator.migrate(document, number, () => identity.idOf(document));
    return lacksId ? (removeAt(upgraded, parsePath(identity.paths[0])) as PlainObject) : upgraded;
  } catch (error) {
    const { cause, path } = (error as VarveError).details;
    throw new VarveError('invalid-document', `The row cannot be upgraded from version ${number}: ${cause}.`, { path });
  }
}

/** Why the schema or an upgrade refuses a file's row. */
export function refusalOf(declared: DeclaredCollection, number: number, row: unknown): ErrorEnvelope | null {
  try {
    upgradedInput(declared, number, row as PlainObject);
    return null;
  } catch (error) {
    return toEnvelope(error);
  }
}
