import { equalityKey, identical } from '@varve/document';
import type { Address, DocumentChange } from '@varve/protocol';
import { reversedRow } from './reverse';

export interface Step {
  readonly label: string;
  readonly changes: readonly DocumentChange[];
}

export const nameOf = ({ collection, id }: Address): string => equalityKey([collection, id]);

export function isChange({ before, row }: DocumentChange): boolean {
  return !identical(before?.[0], row?.[0]) || (before?.[5] ?? null) !== (row?.[5] ?? null);
}

/** Two lists of changes as one. What others did between them is no part of it. */
export function joined(earlier: readonly DocumentChange[], later: readonly DocumentChange[]): DocumentChange[] {
  const changes = new Map(earlier.map((change) => [nameOf(change), change]));
  for (const change of later) {
    const first = changes.get(nameOf(change));
    changes.set(nameOf(change), first ? { ...change, before: reversedRow(first, change.before) } : change);
  }
  return [...changes.values()];
}
