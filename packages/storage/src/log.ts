import { sizeOf } from '@varve/document';
import { Batch, type Changes, type TreeName } from './changes';
import type { Page } from './tree/page';
import type { Roots } from './view';

/** Notes larger than this, alone or together, are not stored. A tab that needed them is told to start over. */
const MAX_NOTES_SIZE = 256 * 1024;
/** Tabs that are listening catch up within moments, so a checkpoint keeps only this much of the past. */
const RECENT_MS = 10_000;

/** What other tabs learn about a commit. */
export interface Announcement {
  readonly token: string;
  /** The token of the commit before it. */
  readonly parent: string;
  readonly time: number;
  /** The writer's own account of the commit: null if it had none, missing if it was too large to keep. */
  readonly note?: unknown;
}

type StoredChange = readonly [key: string, delta: number, value?: unknown];

/** The log record of a small commit. */
export interface ChangeRecord extends Announcement {
  readonly changes: readonly (readonly [TreeName, readonly StoredChange[]])[];
}

/** The log record of a checkpoint: the last commits that it swallowed, itself the last of them. */
export interface CheckpointRecord {
  readonly recent: readonly Announcement[];
  /** Spare copies of what every document depends on. Only a salvage reads them. */
  readonly roots?: Roots;
  readonly catalog?: Page;
}

export function announce(token: string, parent: string, note: unknown): Announcement {
  const announcement = { token, parent, time: Date.now() };
  return sizeOf(note) > MAX_NOTES_SIZE ? announcement : { ...announcement, note };
}

export function changeRecord(announcement: Announcement, { lists }: Changes): ChangeRecord {
  const changes = [...lists].map(([tree, list]) => {
    const { keys, values, deltas } = list.toReplay();
    const stored = keys.map(
      (key, at): StoredChange => (values[at] === undefined ? [key, deltas[at]] : [key, deltas[at], values[at]]),
    );
    return [tree, stored] as const;
  });
  return { ...announcement, changes };
}

export function changesIn(records: readonly ChangeRecord[]): Changes {
  const batch = new Batch();
  for (const { changes } of records) {
    for (const [tree, stored] of changes)
      for (const [key, delta, value] of stored) batch.add(tree, { key, value, delta });
  }
  return batch.finish();
}

export function announcementsIn(record: ChangeRecord | CheckpointRecord): readonly Announcement[] {
  if ('recent' in record) return record.recent;
  const { changes: _changes, ...announcement } = record;
  return [announcement];
}

/** The end of a history that is worth keeping. It always holds the last commit. */
export function recentOf(history: readonly Announcement[]): Announcement[] {
  const oldest = Date.now() - RECENT_MS;
  let from = history.length - 1;
  for (let size = sizeOf(history[from]); from > 0 && history[from - 1].time >= oldest; from--) {
    size += sizeOf(history[from - 1]);
    if (size > MAX_NOTES_SIZE) break;
  }
  return history.slice(from);
}
