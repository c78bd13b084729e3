import { EVERY_KEY, type KeyRange, lowerBound, partFor, positionsIn } from './range';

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

function chunksOf(changes: readonly Change[]): Chunk[] {
  const count = Math.ceil(changes.length / CHUNK_LENGTH);
  const boundary = (chunk: number): number => Math.round((chunk * changes.length) / count);
  return Array.from({ length: count }, (_, chunk) => {
    const part = changes.slice(boundary(chunk), boundary(chunk + 1));
    return { keys: part.map((change) => change.key), changes: part, delta: sumOfDeltas(part) };
  });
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

  /** Takes changes in the order that they were made, and sorts them in place. */
  static from(changes: Change[]): ChangeList {
    changes.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
    let length = 0;
    for (const change of changes) {
      if (length > 0 && changes[length - 1].key === change.key)
        changes[length - 1] = followedBy(changes[length - 1], change);
      else changes[length++] = change;
    }
    changes.length = length;
    return new ChangeList(chunksOf(changes));
  }

  get(key: string): Change | undefined {
    if (this.length === 0) return undefined;
    const { keys, changes } = this.chunks[partFor(this.firstKeys, key)];
    const at = lowerBound(keys, key);
    return keys[at] === key ? changes[at] : undefined;
  }

  slice(range: KeyRange = EVERY_KEY): Change[] {
    const found: Change[] = [];
    for (const { keys, changes } of this.chunksIn(range)) found.push(...changes.slice(...positionsIn(keys, range)));
    return found;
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
