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
import { withoutPocket } from '@varve/schema';
import type { Disagreement } from '../types';
import { movedRules, type Rules } from './rules';
import { type Loss, lossesIn, ThreeWay } from './three-way';

export type Resolver = (sides: Disagreement<PlainObject>) => unknown;

/** How the app wants a collection's documents merged. */
export interface Merging {
  readonly resolver: Resolver | undefined;
  readonly rules: Rules | undefined;
}

/** A row, or undefined for a document that is deleted. */
type Side = Row | undefined;

export const updatedAt = (row: Row): number => row[3] + row[4];

/** A row's document in this code's newest version. It throws unless that is valid and has this key. */
export function checkedDocument(declared: DeclaredCollection, key: string, row: Row): PlainObject {
  const { newest, identity, upgrades } = declared;
  const document =
    row[1] === newest.number ? newest.parseMigrated(withoutPocket(row[0])) : upgrades.converted(key, row);
  if (identity.keyOfDocument(document) === key) return document;
  throw new VarveError('invalid-document', 'Its id is not the one that it is stored under.');
}

/** The version in which rows can be compared with nothing left out. */
function versionFor({ newest }: DeclaredCollection, rows: readonly Side[]): number {
  return Math.max(newest.number, ...rows.map((row) => row?.[1] ?? 0));
}

/** Like `checkedDocument`, but in a version that may be later, and with all that this code cannot see. */
export function wholeDocument(declared: DeclaredCollection, key: string, row: Row, version: number): PlainObject {
  const { newest, upgrades } = declared;
  const own = checkedDocument(declared, key, row);
  return row[1] > newest.number
    ? upgrades.lens.moved(row[0], row[1], version)
    : upgrades.lens.moved(upgrades.keepingPocket(row, own), newest.number, version);
}

export function isSameContent(declared: DeclaredCollection, key: string, a: Side, b: Side): boolean {
  if (!a || !b) return a === b;
  const [one, other] = [a, b].map((row) => wholeDocument(declared, key, row, versionFor(declared, [a, b])));
  return (a[5] ?? null) === (b[5] ?? null) && identical(one, other);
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
  canCount = true,
): { readonly row: Side; readonly losses: readonly Loss[] } {
  const base = given === 'lost' ? undefined : given;
  const { lens } = declared.upgrades;
  const version = versionFor(declared, [base, local, remote]);
  const isOwn = version === declared.newest.number;
  const before = base && orUndefined(() => wholeDocument(declared, key, base, version));
  // Two documents that were made at the same moment are copies of one.
  const isBaseLost = !before && (!!given || (!!local && local[3] === remote?.[3]));
  const isAsBefore = (side: Side): boolean => !!before && isSameContent(declared, key, base, side);
  // Two sides that have each added one to a counter look the same.
  const mayAdd = !!local && !isBaseLost && (!!rules || (!!resolver && !!before));
  if (isAsBefore(local)) return { row: remote, losses: [] };
  const ruled = rules && !isOwn ? movedRules(rules, (path) => lens.pathIn(version, path)) : rules;
  if (!mayAdd && isSameContent(declared, key, local, remote)) {
    const both = given && remote && wholeDocument(declared, key, remote, version);
    return { row: remote, losses: lossesIn(both, both, both, ruled) };
  }
  if (isAsBefore(remote)) return { row: local, losses: [] };
  const [mine, theirs] = [local, remote].map((side) => side && wholeDocument(declared, key, side, version));
  // The later edit wins, and the content breaks a tie, so every device would choose alike. An edit beats a deletion.
  const isMine =
    !remote ||
    (!!local && (updatedAt(local) - updatedAt(remote) || (equalityKey(mine) > equalityKey(theirs) ? 1 : -1)) > 0);
  const [winner, loser] = (isMine ? [local, remote] : [remote, local]) as [Row, Side];
  const [kept, lost] = isMine ? [mine, theirs] : [theirs, mine];
  const rowOf = (document: PlainObject | undefined, expiresAt: unknown): Row => {
    const createdAt = Math.min(winner[3] || Infinity, loser?.[3] || Infinity, updatedAt(winner));
    const row = [document as PlainObject, version, 1, createdAt, updatedAt(winner) - createdAt] as const;
    return [wholeDocument(declared, key, row, version), row[1], 1, row[3], row[4], expiresAt as number | null];
  };
  const expiresAt = loser
    ? new ThreeWay().merge([base?.[5] ?? null, winner[5] ?? null, loser[5] ?? null])
    : (winner[5] ?? null);
  const fields = new ThreeWay(canCount && !isBaseLost);
  // Fields that are each valid may not be so together.
  const merged = loser && orUndefined(() => rowOf(fields.merge([before, kept, lost], ruled) as PlainObject, expiresAt));
  const row = merged ?? rowOf(kept, expiresAt);
  // With no base, nobody can tell which side changed what, so all that the result lacks is reported.
  const settled = (result: Side, losses: readonly Loss[]): { row: Side; losses: readonly Loss[] } => ({
    row: result,
    losses: isBaseLost ? lossesIn(result?.[0], mine, theirs, ruled) : losses,
  });
  if (!resolver) return settled(row, merged ? fields.losses : [{ path: '', kept, lost }]);
  const shown = (document: PlainObject | undefined): PlainObject | undefined =>
    document && (isOwn ? withoutPocket(document) : lens.loosely(document, version));
  let answer: unknown;
  try {
    answer = snapshot(
      resolver(clone({ base: shown(before), local: shown(mine), remote: shown(theirs), merged: shown(row[0]) })),
      "resolver's answer",
      'invalid-document',
    );
  } catch (error) {
    throw new VarveError('invalid-document', `The resolver failed (${causeOf(error)}).`);
  }
  if (answer === null) return settled(undefined, []);
  if (!isPlainObject(answer))
    throw new VarveError('invalid-document', 'The resolver must give a document, or null to delete it.');
  if (isOwn) return settled(rowOf(declared.upgrades.keepingPocket(row, answer), expiresAt), []);
  // The resolver has had no say in the fields that it cannot see.
  const written = lens.written(declared.newest.parseMigrated(answer), version, row[0]);
  const isUnseen = ({ path }: Loss): boolean => !lens.shows(version, path);
  return settled(rowOf(written, expiresAt), fields.losses.filter(isUnseen));
}
