import { causeOf, hasCode } from '@varve/document';
import type { Row } from '@varve/engine';
import { covers, joined, type Lineage } from '../journal/lineage';
import { isSameContent, resolve } from '../merge/resolve';
import type { Loss } from '../merge/three-way';
import type { Member } from '../run/round-state';
import { historyOf } from './ancestry';
import type { CouchRound } from './arrival';
import { arrivalOf, baseFrom, type Fetched, withProblem } from './arrival';
import { withBranchesMerged } from './branches';
import { fetchCurrent, fetchRevision } from './reads';
import { report, sideOf, writeMerged } from './settle';
import { isForeign, revisionOf, type WireDocument } from './wire';

/** Revisions looked through, under each name, for the last that the other has seen. */
const MAX_LOOK_BACK = 32;

const lineageOf = ({ lineage, wire }: Fetched): Lineage => lineage ?? revisionOf(wire);

/** The latest revision of one copy that has nothing which the other lacks. */
async function lastSeen({ server }: CouchRound, { wire }: Fetched, other: Fetched): Promise<WireDocument | undefined> {
  for (const rev of historyOf(await fetchRevision(server, wire._id, wire._rev)).slice(0, MAX_LOOK_BACK)) {
    const earlier = await fetchRevision(server, wire._id, rev);
    if (!earlier || (covers(lineageOf(other), revisionOf(earlier)) && !isForeign(earlier))) return earlier;
  }
  return undefined;
}

async function baseOf(
  run: CouchRound,
  member: Member,
  one: Fetched,
  other: Fetched,
): Promise<Row | undefined | 'lost'> {
  const found = [await lastSeen(run, one, other), await lastSeen(run, other, one)].flatMap((wire) => wire ?? []);
  const latest = found.find((wire) => found.every((each) => covers(revisionOf(wire), revisionOf(each))));
  return baseFrom(member, one.key, latest);
}

/** Two copies of a document as one: the newer, or a merge if each has something that the other lacks. */
async function combined(
  run: CouchRound,
  member: Member,
  one: Fetched,
  other: Fetched,
  losses: Loss[],
): Promise<Fetched> {
  const { key } = one;
  const now = Date.now();
  const lineage = joined(lineageOf(one), lineageOf(other));
  const isEdited = ({ wire, lineage: isMerge }: Fetched): boolean | undefined => !isMerge && isForeign(wire);
  const isLevel = covers(lineageOf(one), lineageOf(other)) && covers(lineageOf(other), lineageOf(one));
  // Another client's edit leaves the lineage as it was, so it makes its copy newer than that says.
  const includes = (a: Fetched, b: Fetched): boolean =>
    covers(lineageOf(a), lineageOf(b)) && (isLevel ? isEdited(b) === false : !isEdited(b));
  const areCopies = (): boolean => isLevel && isSameContent(member.declared, key, sideOf(one, now), sideOf(other, now));
  const newer = includes(one, other) ? one : (includes(other, one) || areCopies()) && other;
  if (newer) return { ...one, row: sideOf(newer, now), lineage };
  const base = isLevel ? 'lost' : await baseOf(run, member, one, other);
  const merged = resolve(member, key, [base, sideOf(one, now), sideOf(other, now)]);
  for (const loss of merged.losses) losses.push(loss);
  return { ...one, row: merged.row, lineage };
}

/**
 * Brings the copies of a document that lie under a collection's several names into step, for the releases that know
 * only one of them. `ids` has its id under each, this device's own first, and `wires` what the server has there.
 */
export async function mirrored(
  run: CouchRound,
  member: Member,
  key: string,
  ids: readonly string[],
  wires: readonly (WireDocument | undefined)[],
): Promise<Fetched> {
  const copies: (Fetched | undefined)[] = [];
  for (const wire of wires)
    copies.push(wire && (await withBranchesMerged(run, member, await arrivalOf(run, member, key, wire))));
  const present = copies.flatMap((copy) => copy ?? []);
  const unusable = present.find(({ problem }) => problem);
  if (unusable || present.some(({ wire }) => wire._removed))
    return unusable ?? copies[0] ?? { key, wire: { _id: ids[0], _rev: '', _removed: true } };
  const losses: Loss[] = [];
  let merged: Fetched = { ...present[0], row: sideOf(present[0], Date.now()) };
  for (const [at, copy] of present.slice(1).entries()) {
    try {
      merged = await combined(run, member, at === 0 ? present[0] : merged, copy, losses);
    } catch (error) {
      if (!hasCode(error, 'invalid-document') && !hasCode(error, 'migration-failed')) throw error;
      return withProblem(present[0], causeOf(error));
    }
  }
  const result = { row: merged.row, lineage: joined(lineageOf(merged)) };
  const sources = present.map(({ wire }) => wire);
  await report(run, member, key, sources, losses);
  const isInStep = (copy: Fetched | undefined): boolean =>
    !!copy &&
    covers(lineageOf(copy), result.lineage) &&
    !isForeign(copy.wire) &&
    isSameContent(member.declared, key, copy.row, result.row);
  let hasWrittenOwn = false;
  for (const [at, copy] of run.job.direction === 'pull' ? [] : copies.entries()) {
    // CouchDB does not let a deletion follow a deletion.
    if (isInStep(copy) || (copy && !copy.row && !result.row)) continue;
    if ((await writeMerged(run, member, ids[at], copy, result, sources)) && at === 0) hasWrittenOwn = true;
  }
  const [written] = await fetchCurrent(run.server, hasWrittenOwn ? [ids[0]] : []);
  if (written) return withBranchesMerged(run, member, await arrivalOf(run, member, key, written));
  return copies[0] && isInStep(copies[0]) ? copies[0] : { key, wire: wires[0] ?? { _id: ids[0], _rev: '' }, ...result };
}
