import { show, VarveError } from '@varve/document';
import { PACE_EVERY, pace } from '@varve/storage';
import type { CollectionView } from '../collection-view';
import { holdersOf } from '../indexes/holders';
import type { Indexed } from '../indexes/index-kind';
import { valueIndexesOf } from '../indexes/open-indexes';
import { MAX_COMBINATIONS, type UniqueValue, type ValueIndex } from '../indexes/value-index';
import { listIn } from '../list-in';
import { type RowChange, rowChange } from '../row';

/** Told of two documents that share a unique value for now. A later batch of the same write may part them. */
export type Defer = (key: string, rival: string) => void;

/** `trust` is only for rows that were stored together before. */
export type Uniqueness = 'enforce' | 'trust' | Defer;

export function duplicateValue(
  collection: CollectionView,
  index: ValueIndex,
  { values }: UniqueValue,
  key: string,
  rival: string,
): VarveError {
  const [id, holder] = [key, rival].map((each) => collection.declared.identity.idFromKey(each));
  return duplicateKey((index.own ?? index.record).name, values.length === 1 ? values[0] : values, id, holder);
}

export function duplicateKey(index: string, key: unknown, id: unknown, holder: unknown): VarveError {
  const message =
    index === '$id'
      ? `A document with the id ${show(id)} already exists. Use put to replace it.`
      : `The unique index "${index}" already has ${show(key)}, in document ${show(holder)}. Change one of the two.`;
  return new VarveError('duplicate-key', message, { index, key, id, holder });
}

async function enforceIndex(
  collection: CollectionView,
  index: ValueIndex,
  changes: Map<string, RowChange>,
  before: (change: RowChange) => Indexed | undefined,
  defer: Defer | undefined,
): Promise<void> {
  const claims = new Map<string, string[]>();
  const fresh: { readonly key: string; readonly value: UniqueValue }[] = [];
  let handled = 0;
  for (const change of changes.values()) {
    if (++handled % PACE_EVERY === 0) await pace();
    const row = change.value;
    if (!row || !collection.alive(row)) continue;
    const document = collection.indexed(change.key, row);
    if (!document) continue;
    const values = index.uniqueValues(document, row);
    if (values.length === 0 && index.prefixes(document, row).length === 0) {
      const { name } = index.record;
      throw new VarveError(
        'limit-exceeded',
        `The arrays in the unique index "${name}" make over ${MAX_COMBINATIONS} combinations.`,
        { index: name },
      );
    }
    // A value that a document already had is no new collision, even if an upgrade gave it to others too.
    const old = collection.alive(change.stored) && before(change);
    const held = new Set(old && index.uniqueValues(old.document, old.row).map((value) => value.signature));
    for (const value of values) {
      if (held.has(value.signature)) listIn(claims, value.signature).push(change.key);
      else fresh.push({ key: change.key, value });
    }
  }
  const holders = await holdersOf(
    collection,
    index,
    fresh.map(({ value }) => value),
  );
  for (const { key, value } of fresh) {
    if (!changes.get(key)?.value) continue;
    const inBatch = (claims.get(value.signature) ?? [])
      .map((claimant) => changes.get(claimant) as RowChange)
      .filter((rival) => rival.value);
    const inStore = (holders.get(value.signature) ?? []).filter((holder) => !changes.has(holder.key));
    for (const rival of [...inBatch, ...inStore.map((holder) => ({ key: holder.key, stored: holder.row }))]) {
      if (rival.key === key) continue;
      // An expired holder is in nobody's way, and is purged here.
      const isAlive = collection.alive(changes.get(rival.key)?.value ?? rival.stored);
      if (isAlive && defer) defer(key, rival.key);
      else if (isAlive && index.onConflict === 'error') throw duplicateValue(collection, index, value, key, rival.key);
      else changes.set(rival.key, rowChange(rival.key, rival.stored, undefined));
    }
    claims.set(value.signature, [key]);
    holders.delete(value.signature);
  }
}

/**
 * Refuses changes that would leave two documents with one unique value, or adds the deletions that
 * `onConflict: 'replace'` asks for. Only the end state counts, so one bulk write can swap two values.
 */
export async function enforceUnique(
  collection: CollectionView,
  changes: Map<string, RowChange>,
  before: (change: RowChange) => Indexed | undefined,
  defer: Defer | undefined,
): Promise<void> {
  // A replaced document no longer stands in anyone's way, so replacing comes first.
  for (const onConflict of ['replace', 'error']) {
    for (const index of valueIndexesOf(collection)) {
      if (index.record.unique && index.onConflict === onConflict)
        await enforceIndex(collection, index, changes, before, defer);
    }
  }
}
