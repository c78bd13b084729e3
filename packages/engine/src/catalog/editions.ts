import { allNodes, hashKey } from '@varve/document';
import { misfitOf } from '@varve/schema';
import type { DeclaredCollection } from '../declared-collection';
import { type CollectionRecord, openedVersion } from './records';

/*
 * A release may widen a type or change a check without a new version. Each such form of a version is an edition. They
 * lock nobody out, and only tell an older tab that it may meet values which it does not expect.
 */

const MAX_EDITIONS = 8;

const hashes = new WeakMap<DeclaredCollection, string>();

function editionOf(declared: DeclaredCollection): string {
  if (!hashes.has(declared)) {
    const checks = [...allNodes(declared.newest.source.schema)].filter(([{ kind }]) => kind === 'validation');
    const described = checks.map(([{ type, expects }, path]) => [path, type, expects]);
    hashes.set(declared, hashKey(JSON.stringify([declared.shape, described])));
  }
  return hashes.get(declared) as string;
}

/** The record with this code's edition as the latest, unless that has been here before or is narrower. */
export function withEdition(declared: DeclaredCollection, record: CollectionRecord): CollectionRecord {
  const [version, { shape }, hash] = [declared.newest.number, declared, editionOf(declared)];
  const known = record.editions?.version === version ? record.editions : undefined;
  if (openedVersion(record) !== version || (known && (known.hashes.includes(hash) || misfitOf(known.shape, shape))))
    return record;
  return { ...record, editions: { version, hashes: [...(known?.hashes ?? []), hash].slice(-MAX_EDITIONS), shape } };
}

/** Whether a later release, which this code can work beside, has had the collection. */
export function isNewer(declared: DeclaredCollection, { version, editions }: CollectionRecord): boolean {
  const { number } = declared.newest;
  return version > number || (editions?.version === number && editions.hashes.at(-1) !== editionOf(declared));
}
