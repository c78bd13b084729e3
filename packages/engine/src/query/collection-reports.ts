import { VarveError } from '@varve/document';
import type { IndexReport, MigrationFailure, VersionRecord } from '@varve/protocol';
import { pace } from '@varve/storage';
import { readCollection, tally } from '../catalog/records';
import { storedKeysUnder, subcollectionName } from '../catalog/subcollections';
import type { CollectionView } from '../collection-view';
import { NotReady } from '../not-ready';
import { versionOf } from '../row';

export async function failures(collection: CollectionView): Promise<MigrationFailure[]> {
  const { declared } = collection;
  const found: MigrationFailure[] = [];
  const isOwn = (version: string): boolean => Number(version) === declared.newest.number;
  if (!collection.record.unchecked && Object.keys((await collection.counts()).versions).every(isOwn)) return found;
  for await (const { keys, values } of collection.rows.scan()) {
    for (const [at, row] of values.entries()) {
      const error = collection.alive(row) && declared.upgrades.attempt(keys[at], row);
      if (!(error instanceof VarveError)) continue;
      found.push({
        id: declared.identity.idFromKey(keys[at]),
        version: versionOf(row),
        original: row[0],
        cause: String(error.details.cause),
      });
    }
    await pace();
  }
  return found;
}

export async function versions(collection: CollectionView): Promise<Record<number, number>> {
  const counts = { ...(await collection.counts()).versions };
  if (collection.expiry && collection.expiry.builtTo !== null) throw new NotReady('indexes', collection.declared.name);
  for (const row of await collection.rows.getMany(await collection.expiredSince(-Infinity, Infinity)))
    if (row) tally(counts, versionOf(row), -1);
  return counts;
}

export async function history({ record }: CollectionView): Promise<VersionRecord[]> {
  return record.history.map((entry) => ({ ...entry, arrivedAt: new Date(entry.arrivedAt) }));
}

export function indexReports({ record, view }: CollectionView): Promise<IndexReport[]> {
  return Promise.all(
    record.indexes.map(async ({ name, paths, unique, builtTo, tree }): Promise<IndexReport> => {
      return {
        name,
        paths,
        unique,
        state: builtTo === null ? 'ready' : 'building',
        entries: await view.tree(tree).count(),
      };
    }),
  );
}

/** The keys of the subcollections that hold documents. */
export async function subcollections({ view, name }: CollectionView): Promise<string[]> {
  const keys: string[] = [];
  for (const key of await storedKeysUnder(view, name)) {
    const record = await readCollection(view, subcollectionName(name, key));
    if (record && 'tree' in record && (await view.tree(record.tree).count()) > 0) keys.push(key);
  }
  return keys;
}
