import { show, VarveError } from '@varve/document';
import { type Change, PACE_EVERY, pace } from '@varve/storage';
import { holdersOf } from '../indexes/holders';
import type { Indexed } from '../indexes/index-kind';
import { MAX_COMBINATIONS, type UniqueValue, type ValueIndex } from '../indexes/value-index';
import { listIn } from '../list-in';
import type { Row } from '../row';
import type { Table } from '../table';

/** A new row, or a deletion when `value` is undefined, with the row that it replaces. */
export interface RowChange extends Change {
  readonly value: Row | undefined;
  readonly stored: Row | undefined;
}

export function rowChange(key: string, stored: Row | undefined, value: Row | undefined): RowChange {
  return { key, value, delta: Number(!!value) - Number(!!stored), stored };
}

/** Told of two documents that share a unique value for now. A later batch of the same write may part them. */
export type Defer = (key: string, rival: string) => void;

/** `trust` is only for rows that were stored together before. */
export type Uniqueness = 'enforce' | 'trust' | Defer;

export function duplicateValue(
  table: Table,
  index: ValueIndex,
  { values }: UniqueValue,
  key: string,
  rival: string,
): VarveError {
  const [id, holder] = [key, rival].map((each) => table.model.identity.idFromKey(each));
  return duplicateKey(index.record.name, values.length === 1 ? values[0] : values, id, holder);
}

export function duplicateKey(index: string, key: unknown, id: unknown, holder: unknown): VarveError {
  const message =
    index === '$id'
      ? `A document with the id ${show(id)} already exists. Use put to replace it.`
      : `The unique index "${index}" already has ${show(key)}, in document ${show(holder)}. Change one of the two.`;
  return new VarveError('duplicate-key', message, { index, key, id, holder });
}

async function enforceIndex(
  table: Table,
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
    if (!row || !table.alive(row)) continue;
    const document = table.model.readable(change.key, row);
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
    const old = table.alive(change.stored) && before(change);
    const held = new Set(old && index.uniqueValues(old.document, old.row).map((value) => value.identity));
    for (const value of values) {
      if (held.has(value.identity)) listIn(claims, value.identity).push(change.key);
      else fresh.push({ key: change.key, value });
    }
  }
  const holders = await holdersOf(
    table,
    index,
    fresh.map(({ value }) => value),
  );
  for (const { key, value } of fresh) {
    if (!changes.get(key)?.value) continue;
    const inBatch = (claims.get(value.identity) ?? [])
      .map((claimant) => changes.get(claimant) as RowChange)
      .filter((rival) => rival.value);
    const inStore = (holders.get(value.identity) ?? []).filter((holder) => !changes.has(holder.key));
    for (const rival of [...inBatch, ...inStore.map((holder) => ({ key: holder.key, stored: holder.row }))]) {
      if (rival.key === key) continue;
      // An expired holder is in nobody's way, and is purged here.
      const isAlive = table.alive(changes.get(rival.key)?.value ?? rival.stored);
      if (isAlive && defer) defer(key, rival.key);
      else if (isAlive && index.onConflict === 'error') throw duplicateValue(table, index, value, key, rival.key);
      else changes.set(rival.key, rowChange(rival.key, rival.stored, undefined));
    }
    claims.set(value.identity, [key]);
    holders.delete(value.identity);
  }
}

/**
 * Refuses changes that would leave two documents with one unique value, or adds the deletions that
 * `onConflict: 'replace'` asks for. Only the end state counts, so one bulk write can swap two values.
 */
export async function enforceUnique(
  table: Table,
  changes: Map<string, RowChange>,
  before: (change: RowChange) => Indexed | undefined,
  defer: Defer | undefined,
): Promise<void> {
  // A replaced document no longer stands in anyone's way, so replacing comes first.
  for (const onConflict of ['replace', 'error']) {
    for (const index of table.valueIndexes) {
      if (index.record.unique && index.onConflict === onConflict)
        await enforceIndex(table, index, changes, before, defer);
    }
  }
}
