import { show, VarveError } from '@varve/document';
import { serverLimits } from '../limits';
import type { Stored, SyncStore } from '../store';
import { commit, look, placeOf, STORED } from './commit';
import { type Database, databaseOf, type Embedded, type Pool } from './database';
import { Notices } from './notices';
import { prepareTables } from './tables';
import { storable } from './text';

export interface PostgresStore extends SyncStore {
  /**
   * Forgets the records of deletions, the expired documents, the change ids and the unused blobs from before a time,
   * and says how many. A device that has been away for longer reads its collections again.
   *
   * @example
   * ```ts
   * const ninetyDaysAgo = new Date(Date.now() - 90 * 24 * 60 * 60 * 1000);
   * const { documents, changes, blobs } = await store.prune(ninetyDaysAgo);
   * ```
   */
  prune(before: Date): Promise<{ documents: number; changes: number; blobs: number }>;
}

async function prune({ query, transaction }: Database, before: Date): ReturnType<PostgresStore['prune']> {
  const time = [before.toISOString()];
  const count = async (statement: string): Promise<number> =>
    (
      await query<{ count: number }>(
        `with gone as (${statement} returning 1) select count(*)::integer as count from gone`,
        time,
      )
    )[0].count;
  const isOld = `(document is null and stored_at < $1::timestamptz
    or expires_at < extract(epoch from least($1::timestamptz, now())) * 1000)`;
  let documents = 0;
  for (const { space, collection } of await query<Record<string, string>>(
    `select distinct space, collection from varve_documents where ${isOld}`,
    time,
  )) {
    documents += await transaction(async (inside) => {
      await inside('select from varve_feeds where space = $1 and collection = $2 for update', [space, collection]);
      const [gone] = await inside<{ count: number }>(
        `with gone as (delete from varve_documents where space = $2 and collection = $3 and ${isOld} returning revision)
         update varve_feeds set pruned = greatest(pruned, (select max(revision) from gone))
         where space = $2 and collection = $3 returning (select count(*)::integer from gone) as count`,
        [...time, space, collection],
      );
      return gone.count;
    });
  }
  return {
    documents,
    changes: await count('delete from varve_changes where stored_at < $1::timestamptz'),
    blobs: await count(`delete from varve_blobs blob where stored_at < $1::timestamptz and not exists (
      select from varve_documents, jsonb_array_elements_text(blobs) used where space = blob.space and used = blob.digest)`),
  };
}

/**
 * Keeps a `syncHandler`'s data in PostgreSQL, through a `pg` pool or PGlite. It makes its tables on first use.
 *
 * @example
 * ```ts
 * import { Pool } from 'pg';
 * import { postgresStore } from 'varve/server';
 *
 * const pool = new Pool({ connectionString: process.env.DATABASE_URL }).on('error', console.error);
 * const store = postgresStore(pool);
 * ```
 */
export function postgresStore(client: Pool | Embedded): PostgresStore {
  const database = databaseOf(client);
  const { query } = database;
  const notices = new Notices(database);
  let preparing: Promise<string> | undefined;
  const identity = (): Promise<string> => {
    preparing ??= prepareTables(database).catch((error) => {
      preparing = undefined;
      throw error;
    });
    return preparing;
  };
  return {
    identity,
    async page(feed, after, limit) {
      await identity();
      // The page is cut by size before any document is turned into text.
      const rows = await query<Stored & { last: number; pruned: number }>(
        `select last::float8 as last, pruned::float8 as pruned, ${STORED}
         from varve_feeds feed left join lateral (
           select *, sum(size) over (order by revision) - size as before from (
             select * from varve_documents where space = $1 and collection = $2 and revision > $3 order by revision limit $4
           ) next
         ) page on before < $5
         where feed.space = $1 and feed.collection = $2 order by page.revision`,
        [...placeOf(feed), after, limit, serverLimits.pageSize],
      );
      const [{ last, pruned } = { last: 0, pruned: 0 }] = rows;
      return { last, pruned, documents: rows.filter(({ id }) => id !== null) };
    },
    look: (feed, writes) => identity().then(() => look(query, feed, writes)),
    commit: (feed, writes) => identity().then(() => database.transaction((inside) => commit(inside, feed, writes))),
    async putBlob(space, digest, bytes) {
      await identity();
      await query(
        'insert into varve_blobs values ($1, $2, $3) on conflict (space, digest) do update set stored_at = now()',
        [storable(space), digest, bytes],
      );
    },
    async getBlob(space, digest) {
      await identity();
      const [found] = await query<{ bytes: Uint8Array<ArrayBuffer> }>(
        'select bytes from varve_blobs where space = $1 and digest = $2',
        [storable(space), digest],
      );
      return found?.bytes;
    },
    listen: (space, notify) => notices.add(storable(space), notify),
    async prune(before) {
      if (!(before instanceof Date) || Number.isNaN(+before))
        throw new VarveError('invalid-argument', `prune needs a Date, not ${show(before)}.`);
      await identity();
      return prune(database, before);
    },
  };
}
