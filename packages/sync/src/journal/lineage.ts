/** Devices remembered in one document. */
export const MAX_SEEN = 16;
/** Merged branches remembered in one document. */
export const MAX_MERGED = 8;

/** What a revision knows of the writes that went into it. Unlike its history, this holds on any server. */
export interface Lineage {
  /** For each device that has lately written the document, the number of its change. */
  readonly seen?: readonly (readonly [device: string, change: number])[];
  /** Revisions of other branches that have lately been merged into this one. */
  readonly merged?: readonly string[];
}

export function withChange({ seen = [], merged }: Lineage, device: string, change: number): Lineage {
  return {
    seen: [...seen.filter(([other]) => other !== device), [device, change] as const].slice(-MAX_SEEN),
    ...(merged && { merged }),
  };
}

/** The lineage of a merge. `branch` names the other side, if it is a branch of the same document. */
export function joined(ours: Lineage = {}, theirs: Lineage = {}, branch?: string): Lineage {
  const seen = new Map(ours.seen);
  for (const [device, change] of theirs.seen ?? []) seen.set(device, Math.max(change, seen.get(device) ?? 0));
  const merged = branch ? [...new Set([...(ours.merged ?? []), ...(theirs.merged ?? []), branch])] : ours.merged;
  return { seen: [...seen].slice(-MAX_SEEN), ...(merged && { merged: merged.slice(-MAX_MERGED) }) };
}

/** Whether every write that `other` has seen went into `one` too. */
export function covers(one: Lineage, other: Lineage): boolean {
  const seen = new Map(one.seen);
  return (other.seen ?? []).every(([device, change]) => (seen.get(device) ?? -1) >= change);
}

/** How many revisions lead up to this one, itself included. */
export const generationOf = (rev: string | undefined): number => Number.parseInt(rev ?? '', 10) || 0;
