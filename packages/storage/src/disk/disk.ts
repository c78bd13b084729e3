import { causeOf, type Durability } from '@varve/document';
import { type Backend, type Edit, keysUnder, type RecordPlace, type RecordWrite, STORES } from '../backend';
import type { Head } from '../view';
import { checkHead, corrupt, NO_HEAD } from './head';
import { freePages, LEASE_RECORDS } from './leases';
import { decode, HEAD, rootsOf } from './records';

export interface Commit {
  readonly base: Head;
  readonly head: Head;
  readonly writes: readonly RecordWrite[];
  readonly deletions: readonly RecordPlace[];
  /** The prefix of the pages that were staged for it. */
  readonly staged?: string;
  readonly durability: Durability;
}

/** The head, with the roots and the log records that lead to it, all from one moment. */
export interface Tail {
  readonly head: Head;
  readonly roots: unknown;
  readonly log: readonly unknown[];
}

/** In `meta`, this and a prefix mark pages that no head points to yet. */
export const STAGED = 'staged/';

const SMALL_COMMIT = { stores: ['meta', 'log'], reads: [HEAD] } as const;

const markOf = (prefix: string): RecordPlace => ({ store: 'meta', key: STAGED + prefix });

function stagedUnder(prefix: string): Edit[] {
  return [keysUnder('documents', prefix), keysUnder('indexes', prefix), markOf(prefix)];
}

function decoded(name: string, found: unknown): unknown {
  try {
    return decode(found);
  } catch (error) {
    throw corrupt(`has an unreadable record, ${name} (${causeOf(error)})`);
  }
}

/** The head, the roots, the log and the pages, as records of a backend. */
export class Disk {
  private lastHead: Head | undefined;

  constructor(readonly backend: Backend) {}

  async readHead(): Promise<Head> {
    const [stored] = await this.backend.read([HEAD]);
    this.lastHead = checkHead(stored);
    return this.lastHead;
  }

  /** `firstCommit` says, given the head, where in the log to start. */
  async readTail(firstCommit: (head: Head) => number): Promise<Tail> {
    const expected = this.lastHead ?? (await this.readHead());
    const from = firstCommit(expected);
    const [stored, roots, log] = await this.backend.read([
      HEAD,
      rootsOf(expected),
      { store: 'log', from, withValues: true },
    ]);
    const head = checkHead(stored);
    this.lastHead = head;
    // What to read depends on the head, and it has moved too far since it was last seen.
    if (head.checkpoint !== expected.checkpoint || firstCommit(head) !== from) return this.readTail(firstCommit);
    if (head === NO_HEAD && (roots !== undefined || log.keys.length > 0)) throw corrupt('has lost its head record');
    if (log.keys.length !== head.commit - from + 1) throw corrupt(`lacks some of commits ${from} to ${head.commit}`);
    return {
      head,
      log: log.values.map((found, at) => decoded(`log/${from + at}`, found)),
      roots: head.checkpoint === 0 ? {} : decoded(`meta/roots/${head.checkpoint}`, roots),
    };
  }

  /** The value of a page or a chunk that the backend has found. */
  async decode(found: unknown): Promise<unknown> {
    try {
      return decode(found);
    } catch (error) {
      // It is no damage if another tab has just encrypted the database. Then the head is refused.
      await this.backend.read([HEAD]);
      throw error;
    }
  }

  expectCommit(durability: Durability): void {
    this.backend.expect?.({ ...SMALL_COMMIT, durability });
  }

  /**
   * Stores everything or nothing, and only if the head is still `base`. `onRepeat` is called when a lost
   * connection leaves it unknown whether an earlier attempt went through.
   */
  write({ base, head, writes, deletions, staged, durability }: Commit, onRepeat: () => void): Promise<boolean> {
    const commit = { durability, writes: [...writes, { ...HEAD, value: head }] };
    let attempts = 0;
    const isBase = (stored: unknown): boolean => {
      if (attempts++ > 0) onRepeat();
      return checkHead(stored).token === base.token;
    };
    if (head.checkpoint <= base.commit)
      return this.backend.update({ ...commit, ...SMALL_COMMIT, decide: ([stored]) => isBase(stored) && [] });
    return this.backend.update({
      ...commit,
      stores: STORES,
      reads: [HEAD, keysUnder('meta', STAGED), ...LEASE_RECORDS],
      decide: ([stored, marks, ...leases]) => {
        const prefixes = marks.keys.map((key) => String(key).slice(STAGED.length));
        if (!isBase(stored) || (staged && !prefixes.includes(staged))) return false;
        return [
          ...freePages(deletions, ...leases),
          { store: 'log', before: head.checkpoint },
          // Pages are staged for one head, so moving it dooms all but this commit's own.
          ...prefixes.flatMap((prefix) => (prefix === staged ? [markOf(prefix)] : stagedUnder(prefix))),
        ];
      },
    });
  }

  /** Stores pages ahead of the commit that will point to them, unless that commit has already lost its race. */
  async stage(base: Head, prefix: string, writes: readonly RecordWrite[], durability: Durability): Promise<void> {
    const decide = ([stored]: readonly unknown[]): Edit[] | false =>
      checkHead(stored).token === base.token && [{ ...markOf(prefix), value: true }];
    await this.backend.update({ stores: STORES, reads: [HEAD], writes, decide, durability });
  }

  async unstage(prefix: string): Promise<void> {
    await this.backend.update({
      stores: STORES,
      reads: [markOf(prefix)],
      decide: ([mark]) => !!mark && stagedUnder(prefix),
    });
  }
}
