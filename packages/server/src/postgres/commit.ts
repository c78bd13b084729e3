import type { Accepted, Feed, Outcome, Stored, SyncStore, Write } from '../store';
import type { Query } from './database';
import { CHANNEL } from './notices';
import { keyOf, storable } from './text';

export const STORED = `id::text as id, revision::float8 as revision, version, document::text as document,
  created_at as "createdAt", updated_at as "updatedAt", expires_at as "expiresAt"`;

export const placeOf = ({ space, collection }: Feed): string[] => [storable(space), storable(collection)];

const changeKeyOf = (changeId: string | undefined): string | undefined => changeId && keyOf(storable(changeId));

export async function look(
  query: Query,
  feed: Feed,
  writes: Parameters<SyncStore['look']>[1],
): ReturnType<SyncStore['look']> {
  const [keys, changes] = [writes.map(({ id }) => keyOf(id)), writes.map(({ changeId }) => changeKeyOf(changeId))];
  // Only the primary key can answer this form. With plain equality, the planner takes a space that is newer than its
  // statistics for empty, and reads all of it by the index of revisions.
  const documents = await query<Stored & { key: string }>(
    `select key, ${STORED} from jsonb_array_elements_text($3::text::jsonb) wanted, lateral (
       select * from varve_documents where (key, space, collection) >= (wanted, $1, $2) order by key, space, collection limit 1
     ) next where (key, space, collection) = (wanted, $1, $2)`,
    [...placeOf(feed), JSON.stringify(keys)],
  );
  // These are read second, so that a change which has moved a document is never missing from them.
  const answered = await query<{ key: string; revision: number; version: number; document: string | null }>(
    `select change_id as key, revision::float8 as revision, version, amended::text as document
     from varve_changes where space = $1 and collection = $2
     and change_id = any(array(select jsonb_array_elements_text($3::text::jsonb)))`,
    [...placeOf(feed), JSON.stringify(changes)],
  );
  const stored = new Map(documents.map((each) => [each.key, each]));
  const answers = new Map<unknown, Accepted>(
    answered.map(({ key, revision, ...amended }) => [key, { revision, ...(amended.document && { amended }) }]),
  );
  return keys.map((key, at) => ({ stored: stored.get(key), answer: answers.get(changes[at]) }));
}

/** Locking them keeps a pruning from taking a blob that is about to be used. */
async function blobSizes(query: Query, space: string, writes: readonly Write[]): Promise<Map<string, number>> {
  const digests = writes.flatMap(({ blobs }) => blobs.map(({ digest }) => digest));
  if (digests.length === 0) return new Map();
  const found = await query<{ digest: string; size: number }>(
    `update varve_blobs set stored_at = now() where space = $1 and digest in (
       select digest from varve_blobs where space = $1 and digest = any(array(select jsonb_array_elements_text($2::text::jsonb)))
       order by digest for update)
     returning digest, length(bytes) as size`,
    [space, JSON.stringify(digests)],
  );
  return new Map(found.map(({ digest, size }) => [digest, size]));
}

function recordOf(write: Write, revision: number): string {
  const { id, document, blobs, changeId, isAmended, version, createdAt, updatedAt, expiresAt } = write;
  const digests = blobs.length > 0 ? blobs.map(({ digest }) => digest) : null;
  const facts = { key: keyOf(id), change: changeKeyOf(changeId), amended: isAmended, size: document?.length ?? 0 };
  const rest = { revision, version, blobs: digests, created: createdAt, updated: updatedAt, expires: expiresAt };
  return `{"id":${id},"document":${document},${JSON.stringify({ ...facts, ...rest }).slice(1)}`;
}

/**
 * It must run in a transaction. The feed's row stays locked until the commit, so revisions become visible in the order of
 * their numbers, and a reader that has seen one has seen all before it.
 */
export async function commit(query: Query, feed: Feed, writes: readonly Write[]): Promise<Outcome[]> {
  const place = placeOf(feed);
  let [{ last }] = await query<{ last: number }>(
    `insert into varve_feeds as feed (space, collection) values ($1, $2)
     on conflict (space, collection) do update set last = feed.last returning last::float8 as last`,
    place,
  );
  const [found, sizes] = [await look(query, feed, writes), await blobSizes(query, place[0], writes)];
  const records: string[] = [];
  const outcomes = writes.map((write, at): Outcome => {
    const { stored, answer } = found[at];
    if (answer) return answer;
    if (stored && write.baseRevision !== undefined && write.baseRevision !== stored.revision)
      return { conflict: stored };
    if (write.blobs.some(({ digest, size }) => sizes.get(digest) !== size))
      return { rejected: 'One of its blobs has not been uploaded.' };
    records.push(recordOf(write, ++last));
    return { revision: last, ...(write.isAmended && { amended: write }) };
  });
  if (records.length === 0) return outcomes;
  await query(
    `with given as (
       select * from jsonb_to_recordset($3::text::jsonb) as given (
         key text, id jsonb, revision bigint, version integer, document jsonb, size integer, blobs jsonb,
         created float8, updated float8, expires float8, change text, amended boolean)
     ), documents as (
       insert into varve_documents
       select $1, $2, key, id, revision, version, document, size, blobs, created, updated, expires from given
       on conflict (space, collection, key) do update set
         (revision, version, document, size, blobs, created_at, updated_at, expires_at, stored_at) =
         (excluded.revision, excluded.version, excluded.document, excluded.size, excluded.blobs,
          excluded.created_at, excluded.updated_at, excluded.expires_at, now())
     ), changes as (
       insert into varve_changes
       select $1, $2, change, revision, version, case when amended then document end from given where change is not null
     ), feed as (
       update varve_feeds set last = $4 where space = $1 and collection = $2
     )
     select pg_notify('${CHANNEL}', $1)`,
    [...place, `[${records.join()}]`, last],
  );
  return outcomes;
}
