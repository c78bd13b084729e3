import { generationOf } from '../journal/lineage';
import { fetchRevision } from './reads';
import type { Server } from './server';
import { revisionOf, type WireDocument } from './wire';

/** Revisions in a row, the latest first. */
type History = readonly string[];

/** Only a document that was fetched with its history has one. */
export function historyOf(wire: WireDocument | undefined): string[] {
  const { start = 0, ids } = (wire?._revisions ?? {}) as { start?: number; ids?: string[] };
  return Array.isArray(ids) ? ids.map((id, at) => `${start - at}-${id}`) : [];
}

/** Every revision that went into this one. The server's history has no merges, so those come from `$varve`. */
export async function ancestryOf(server: Server, wire: WireDocument): Promise<History[]> {
  const branches = (revisionOf(wire).merged ?? []).map(async (rev) => {
    const branch = await fetchRevision(server, wire._id, rev);
    return branch ? historyOf(branch) : [rev];
  });
  return [historyOf(wire), ...(await Promise.all(branches))];
}

/** The revisions that went into both sides, but for those that another of them follows. The latest is first. */
export function latestShared(ours: readonly History[], theirs: readonly History[]): string[] {
  const known = new Set(ours.flat());
  const shared = new Set(theirs.flatMap((history) => history.find((rev) => known.has(rev)) ?? []));
  const isFollowed = (rev: string): boolean =>
    [...ours, ...theirs].some((history) =>
      history.slice(0, Math.max(0, history.indexOf(rev))).some((later) => shared.has(later)),
    );
  return [...shared].filter((rev) => !isFollowed(rev)).sort((a, b) => generationOf(b) - generationOf(a));
}
