import { VarveError } from '@varve/document';
import type { Database, Query } from './database';

const FORMAT = 1;
/** Any fixed number. It keeps two processes from making the tables at once. */
const LOCK = 0x76617276;

const TABLES = [
  'create table varve_meta (format integer not null, identity text not null)',
  `create table varve_feeds (
    space text, collection text, last bigint not null default 0, pruned bigint not null default 0,
    primary key (space, collection))`,
  `create table varve_documents (
    space text, collection text, key text, id jsonb not null, revision bigint not null, version integer not null,
    document jsonb, size integer not null, blobs jsonb, created_at float8, updated_at float8, expires_at float8,
    stored_at timestamptz not null default now(), primary key (key, space, collection))`,
  'create unique index varve_documents_feed on varve_documents (space, collection, revision)',
  `create table varve_changes (
    space text, collection text, change_id text, revision bigint not null, version integer, amended jsonb,
    stored_at timestamptz not null default now(), primary key (space, collection, change_id))`,
  `create table varve_blobs (
    space text, digest text, bytes bytea not null, stored_at timestamptz not null default now(),
    primary key (space, digest))`,
];

async function storedIdentity(query: Query): Promise<string | undefined> {
  const [{ exists }] = await query<{ exists: boolean }>(
    `select exists (select from pg_class where relname = 'varve_meta' and pg_table_is_visible(oid)) as exists`,
  );
  if (!exists) return undefined;
  const [{ format, identity }] = await query<{ format: number; identity: string }>('select * from varve_meta');
  if (format > FORMAT)
    throw new VarveError(
      'outdated',
      `The sync tables have format ${format}, and this code knows only ${FORMAT}. Nothing was changed.`,
    );
  return identity;
}

/** Makes the tables unless they are there, and gives the random name that they were made with. */
export async function prepareTables(database: Database): Promise<string> {
  return (
    (await storedIdentity(database.query)) ??
    database.transaction(async (query) => {
      await query(`select pg_advisory_xact_lock(${LOCK})`);
      // Another process may have been first. Taking a table's lock is what makes this session see its tables.
      await query('select from pg_class limit 0');
      const known = await storedIdentity(query);
      if (known) return known;
      for (const statement of TABLES) await query(statement);
      const identity = crypto.randomUUID();
      await query('insert into varve_meta values ($1, $2)', [FORMAT, identity]);
      return identity;
    })
  );
}
