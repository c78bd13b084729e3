import {
  causeOf,
  clone,
  equalityKey,
  identical,
  isPlainObject,
  type PlainObject,
  snapshot,
  VarveError,
} from '@varve/document';
import type { DeclaredCollection, Row } from '@varve/engine';
import type { Disagreement } from '../types';
import type { Rules } from './rules';
import { type Loss, lossesIn, ThreeWay } from './three-way';

export type Resolver = (sides: Disagreement<PlainObject>) => unknown;

/** How the app wants a collection's documents merged. */
export interface Merging {
  readonly resolver: Resolver | undefined;
  readonly rules: Rules | undefined;
}

/** A row, or undefined for a document that is deleted. */
type Side = Row | undefined;

const updatedAt = (row: Row): number => row[3] + row[4];

/** A row's document in the newest version. It throws unless that is valid and has this key. */
export function checkedDocument(declared: DeclaredCollection, key: string, row: Row): PlainObject {
  const { newest, identity, upgrades } = declared;
  const document =
    row[1] === newest.number
      ? newest.parseMigrated(row[0])
      : upgrades.migrator.migrate(row[0], row[1], () => identity.idFromKey(key));
  if (identity.keyOfDocument(document) === key) return document;
  throw new VarveError('invalid-document', 'Its id is not the one that it is stored under.');
}

export function isSameContent(declared: DeclaredCollection, key: string, a: Side, b: Side): boolean {
  if (!a || !b) return a === b;
  return (
    (a[5] ?? null) === (b[5] ?? null) && identical(checkedDocument(declared, key, a), checkedDocument(declared, key, b))
  );
}

function orUndefined<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The same row as if it were edited at a time. Another client's edit does not say when it was made. */
export function editedAt(row: Side, time: number): Side {
  return row && ([row[0], row[1], row[2], row[3] || time, time - (row[3] || time), ...row.slice(5)] as unknown as Row);
}

/**
 * Settles two sides that have both changed. `base` is what they started from, `lost` if that is no longer known, and
 * undefined if there was nothing. It throws if a side, or the resolver's answer, is no valid document.
 */
export function resolve(
  { declared, resolver, rules }: Merging & { readonly declared: DeclaredCollection },
  key: string,
  [given, local, remote]: readonly [base: Side | 'lost', Side, Side],
): { readonly row: Side; readonly losses: readonly Loss[] } {
  const base = given === 'lost' ? undefined : given;
  const before = base && orUndefined(() => checkedDocument(declared, key, base));
  // Two documents that were made at the same moment are copies of one.
  const isBaseLost = !before && (!!given || (!!local && local[3] === remote?.[3]));
  const isAsBefore = (side: Side): boolean => !!before && isSameContent(declared, key, base, side);
  // Two sides that have each added one to a counter look the same.
  const mayAdd = !!local && !isBaseLost && (!!rules || (!!resolver && !!before));
  if (isAsBefore(local) || (!mayAdd && isSameContent(declared, key, local, remote))) return { row: remote, losses: [] };
  if (isAsBefore(remote)) return { row: local, losses: [] };
  const [mine, theirs] = [local, remote].map((side) => side && checkedDocument(declared, key, side));
  // The later edit wins, and the content breaks a tie, so every device would choose alike. An edit beats a deletion.
  const isMine =
    !remote ||
    (!!local && (updatedAt(local) - updatedAt(remote) || (equalityKey(mine) > equalityKey(theirs) ? 1 : -1)) > 0);
  const [winner, loser] = (isMine ? [local, remote] : [remote, local]) as [Row, Side];
  const [kept, lost] = isMine ? [mine, theirs] : [theirs, mine];
  const rowOf = (document: unknown, expiresAt: unknown): Row => {
    if (!isPlainObject(document))
      throw new VarveError('invalid-document', 'The resolver must give a document, or null to delete it.');
    const createdAt = Math.min(winner[3] || Infinity, loser?.[3] || Infinity, updatedAt(winner));
    const row = [document, declared.newest.number, 1, createdAt, updatedAt(winner) - createdAt] as const;
    return [checkedDocument(declared, key, row), row[1], 1, row[3], row[4], expiresAt as number | null];
  };
  const expiresAt = loser
    ? new ThreeWay().merge([base?.[5] ?? null, winner[5] ?? null, loser[5] ?? null])
    : (winner[5] ?? null);
  const fields = new ThreeWay(!isBaseLost);
  // Fields that are each valid may not be so together.
  const merged = loser && orUndefined(() => rowOf(fields.merge([before, kept, lost], rules), expiresAt));
  const row = merged ?? rowOf(kept, expiresAt);
  // With no base, nobody can tell which side changed what, so all that the result lacks is reported.
  const settled = (result: Side, losses: readonly Loss[]): { row: Side; losses: readonly Loss[] } => ({
    row: result,
    losses: isBaseLost ? lossesIn(result?.[0], mine, theirs) : losses,
  });
  if (!resolver) return settled(row, merged ? fields.losses : [{ path: '', kept, lost }]);
  let answer: unknown;
  try {
    answer = snapshot(
      resolver(clone({ base: before, local: mine, remote: theirs, merged: row[0] })),
      "resolver's answer",
      'invalid-document',
    );
  } catch (error) {
    throw new VarveError('invalid-document', `The resolver failed (${causeOf(error)}).`);
  }
  return settled(answer === null ? undefined : rowOf(answer, expiresAt), []);
}
