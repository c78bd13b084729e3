import { joinLists } from '@varve/document';
import { EVERY_KEY, type KeyRange, lowerBound, partFor, positionsIn } from './range';
import { sortByKey } from './sort-by-key';

/** The new value of a key, or its deletion when `value` is undefined. */
export interface Change {
  readonly key: string;
  readonly value: unknown;
  /** What the change does to the number of keys. It lets counts skip the pages underneath. */
  readonly delta: number;
}

interface Chunk {
  readonly keys: readonly string[];
  readonly changes: readonly Change[];
  readonly delta: number;
}

const CHUNK_LENGTH = 128;

function followedBy(earlier: Change, later: Change): Change {
  return { key: later.key, value: later.value, delta: earlier.delta + later.delta };
}

function sumOfDeltas(changes: readonly Change[]): number {
  return changes.reduce((sum, change) => sum + change.delta, 0);
}

/** Even chunks of changes that are sorted by key. Changes to one key become one. */
function chunksOf(sorted: readonly Change[]): Chunk[] {
  const length = Math.ceil(sorted.length / Math.ceil(sorted.length / CHUNK_LENGTH));
  const chunks: Chunk[] = [];
  for (let next = 0; next < sorted.length; ) {
    const changes: Change[] = [];
    while (changes.length < length && next < sorted.length) {
      let change = sorted[next++];
      while (next < sorted.length && sorted[next].key === change.key) change = followedBy(change, sorted[next++]);
      changes.push(change);
    }
    chunks.push({ keys: changes.map(({ key }) => key), changes, delta: sumOfDeltas(changes) });
  }
  return chunks;
}

/** Immutable changes to one tree, in key order. Adding a few shares nearly all memory with the original. */
export class ChangeList {
  static readonly empty = new ChangeList([]);

  readonly length: number;
  private readonly firstKeys: readonly string[];

  private constructor(private readonly chunks: readonly Chunk[]) {
    this.firstKeys = chunks.map((chunk) => chunk.keys[0]);
    this.length = chunks.reduce((length, chunk) => length + chunk.keys.length, 0);
  }

  /** Takes changes in the order that they were made. */
  static from(made: readonly Change[]): ChangeList {
    return new ChangeList(chunksOf(sortByKey(made)));
  }

  get(key: string): Change | undefined {
    if (this.length === 0) return undefined;
    const { keys, changes } = this.chunks[partFor(this.firstKeys, key)];
    const at = lowerBound(keys, key);
    return keys[at] === key ? changes[at] : undefined;
  }

  slice(range: KeyRange = EVERY_KEY): Change[] {
    const parts = this.chunksIn(range).map(({ keys, changes }) =>
      range === EVERY_KEY ? changes : changes.slice(...positionsIn(keys, range)),
    );
    return joinLists(parts);
  }

  deltaIn(range: KeyRange): number {
    return this.chunksIn(range).reduce((sum, { keys, changes, delta }) => {
      const [from, to] = positionsIn(keys, range);
      return sum + (to - from === keys.length ? delta : sumOfDeltas(changes.slice(from, to)));
    }, 0);
  }

  followedBy(later: ChangeList): ChangeList {
    if (this.length === 0) return later;
    const additions = later.slice();
    const chunks: Chunk[] = [];
    let next = 0;
    for (const [at, chunk] of this.chunks.entries()) {
      const end = this.firstKeys.at(at + 1);
      const from = next;
      while (next < additions.length && (end === undefined || additions[next].key < end)) next++;
      if (next === from) chunks.push(chunk);
      else chunks.push(...ChangeList.from([...chunk.changes, ...additions.slice(from, next)]).chunks);
    }
    return new ChangeList(chunks);
  }

  private chunksIn({ start, end }: KeyRange): Chunk[] {
    const last = end === undefined ? this.chunks.length : partFor(this.firstKeys, end);
    return this.chunks.slice(partFor(this.firstKeys, start), last + 1);
  }
}
