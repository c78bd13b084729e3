import {
  checkOptions,
  DATABASE_RULES,
  type Database,
  type DatabaseOptions,
  databaseOn,
  type InputOf,
} from '@varve/client';
import { isPlainObject, show, VarveError } from '@varve/document';
import { type ServeOptions, type Setup, setupOf } from '@varve/engine';
import { inlineConnector } from '@varve/inline';
import type { Schema } from '@varve/schema';
import { localPeers, type MemoryRecords, memoryBackend, replacePace } from '@varve/storage';
import { earlierRelease } from './earlier-release';
import { lendMissingGlobals } from './missing-globals';
import { testPace } from './test-pace';

export interface TestDatabaseOptions<S extends Schema>
  extends ServeOptions<S>,
    Partial<Omit<DatabaseOptions, 'storage'>> {
  /** Documents to insert as the newest version. They are there before any data migration runs. */
  readonly seed?: { readonly [Name in keyof S['collections']]?: readonly InputOf<S, Name>[] };
  /** For each version, documents as a release with that version left them. They are not yet upgraded. */
  readonly stored?: { readonly [Name in keyof S['collections']]?: Readonly<Record<number, readonly object[]>> };
}

const OWNER = 'createTestDatabase';

const isListsByName = (value: unknown): boolean =>
  isPlainObject(value) && Object.values(value).every((list = []) => Array.isArray(list));

function checked<S extends Schema>(schema: S, given: TestDatabaseOptions<S> | undefined): TestDatabaseOptions<S> {
  const { storage: _storage, ...rules } = DATABASE_RULES;
  const options = checkOptions(
    given,
    {
      ...rules,
      migrations: [() => true, 'an array'],
      seed: [isListsByName, 'an object with an array of documents for each collection'],
      stored: [
        (value) => isPlainObject(value) && Object.values(value).every((versions = {}) => isListsByName(versions)),
        'an object such as { cities: { 1: [document] } }',
      ],
    },
    OWNER,
  );
  for (const name of Object.keys({ ...options.seed, ...options.stored })) {
    if (schema?.collections && !Object.hasOwn(schema.collections, name))
      throw new VarveError(
        'invalid-argument',
        `${OWNER} was given documents for ${show(name)}, which is not in the schema.`,
        { collection: name },
      );
  }
  return options;
}

/**
 * Opens a database for one test: the real engine, on this thread and in memory. It shares nothing with any other,
 * follows fake timers, and needs no closing. Its documents outlive `close()`, as stored ones do.
 *
 * @example
 * ```ts
 * import { createTestDatabase } from 'varve/testing';
 *
 * const db = await createTestDatabase(schema, { seed: { tasks: [{ id: 't1', title: 'Pack', done: false }] } });
 * await db.tasks.update('t1', { done: true });
 * ```
 */
export async function createTestDatabase<S extends Schema>(
  schema: S,
  options?: TestDatabaseOptions<NoInfer<S>>,
): Promise<Database<S>> {
  const { seed = {}, stored = {}, migrations, name = 'test', ...rest } = checked(schema, options);
  const records: MemoryRecords = new Map();
  const peers = localPeers();
  const setup: Setup = {
    ...setupOf(schema, { migrations }, OWNER),
    sizes: { batch: Infinity, backsOff: true },
    platformFor: () => ({ backend: memoryBackend(records), peers }),
  };
  const connect = (changes?: Partial<Setup>): Database<Schema> =>
    databaseOn(inlineConnector({ ...setup, ...changes }), { name, ...rest }, OWNER);
  const fill = async (db: Database<Schema>, lists: object): Promise<void> => {
    try {
      for (const [collection, documents = []] of Object.entries(lists)) await db[collection].insertMany(documents);
    } finally {
      await db.close();
    }
  };
  lendMissingGlobals();
  replacePace(testPace);
  for (const [collection, versions = {}] of Object.entries<object | undefined>(stored)) {
    // Whole numbers as keys come in rising order, as the releases did.
    for (const [version, documents] of Object.entries(versions))
      await fill(connect({ schema: earlierRelease(schema, collection, version), migrations: [] }), {
        [collection]: documents,
      });
  }
  if (Object.keys(seed).length > 0) await fill(connect({ migrations: [] }), seed);
  const db = connect();
  await db.open();
  return db as unknown as Database<S>;
}
