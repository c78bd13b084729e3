import {
  clip,
  encodeKey,
  equalityKey,
  foldValue,
  hashKey,
  isClipped,
  isPosition,
  type PlainObject,
  parsePath,
  pathReader,
  Rank,
  type Reader,
  rankOf,
  type Segments,
  someAt,
  tagFor,
} from '@varve/document';
import type { Batch } from '@varve/storage';
import type { IndexRecord } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import type { Row } from '../row';
import { EntryWriter } from './entries';
import type { Index, IndexWriter } from './index-kind';

/** Kinds of value that rule out a shortcut once an index path has held one. Part of the stored format. */
export const Trait = {
  /** A document may have several entries. */
  arrays: 1,
  /** Some keys are hashes, which have no order. */
  hashed: 2,
  /** Some keys are cut short, so equal keys may be unequal values. */
  clipped: 4,
  /** A string stood alone, outside an array. */
  text: 8,
  /** A document had too many combinations to index, so the index is incomplete. */
  overflow: 16,
  /** A number in the path was also a key inside an array. Filters reach that value, and the index lacks it. */
  numberedKeys: 32,
} as const;

/** The most entries that several arrays in one compound index may multiply to. */
export const MAX_COMBINATIONS = 65_536;

/** Stands for an array with nothing in it, so that the document is still in the index. */
const NOTHING = Symbol('nothing');

export interface UniqueValue {
  readonly prefix: string;
  /** Equal exactly when the values are, which a hashed or clipped prefix is not. */
  readonly signature: string;
  readonly values: readonly unknown[];
}

function hasNumberedKeys(document: PlainObject, segments: Segments): boolean {
  let more = 0;
  someAt(document, segments, () => ++more < 0, true);
  someAt(document, segments, () => --more < 0);
  return more > 0;
}

/**
 * Turns documents into index entries. An entry's key is a prefix made of the indexed values, then the
 * document's key. Its value is the length of the latter.
 */
export class ValueIndex implements Index {
  private readonly segments: readonly Segments[];
  private readonly readers: readonly Reader<Row>[];
  private readonly isVirtual: readonly boolean[];
  readonly hasPositions: boolean;

  constructor(
    readonly record: IndexRecord,
    readonly onConflict: 'error' | 'replace',
    virtual: (path: string) => Reader<Row> | undefined,
    /** The same index in this code's names. Null if it is on values that this code does not have. */
    readonly own: IndexRecord | null = record,
  ) {
    this.segments = record.paths.map(parsePath);
    this.readers = record.paths.map((path, at) => virtual(path) ?? pathReader(this.segments[at]));
    this.isVirtual = record.paths.map((path) => virtual(path) !== undefined);
    this.hasPositions = !record.isComputed && this.segments.some((path) => path.slice(1).some(isPosition));
  }

  writer(collection: CollectionView, batch: Batch): IndexWriter {
    return new EntryWriter(this, collection, batch);
  }

  /** The value as this index sees it. */
  normalize(value: unknown): unknown {
    return this.record.caseSensitive ? value : foldValue(value);
  }

  keyOf(value: unknown): string {
    if (value === NOTHING) return `${tagFor(Rank.array)} `;
    const normal = this.normalize(value);
    return this.record.hash ? hashKey(normal) : encodeKey(clip(normal));
  }

  /** The prefixes of a document's entries, each once. What it meets is added to `traits`. */
  prefixes(document: PlainObject, row: Row, traits: number[] = []): string[] {
    let prefixes = [''];
    for (let at = 0; at < this.readers.length; at++) {
      const value = this.readers[at](document, row);
      if (this.hasPositions && hasNumberedKeys(document, this.segments[at])) traits[at] |= Trait.numberedKeys;
      if (!Array.isArray(value)) {
        const key = this.keyOf(value);
        traits[at] |= this.traitOf(value) | (typeof value === 'string' ? Trait.text : 0);
        for (let each = 0; each < prefixes.length; each++) prefixes[each] += key;
        continue;
      }
      const reached = this.reached(at, document, value);
      traits[at] |= Trait.arrays | (reached.some((item) => typeof item === 'string') ? Trait.text : 0);
      const keys = [...new Set(this.members(reached, true).map((item) => this.keyOf(item)))];
      if (prefixes.length > 1 && keys.length > 1 && prefixes.length * keys.length > MAX_COMBINATIONS) {
        traits[at] |= Trait.overflow;
        return [];
      }
      prefixes = prefixes.flatMap((prefix) => keys.map((key) => prefix + key));
    }
    return prefixes;
  }

  /** The values that no other document may hold. One with a null or missing part is not among them. */
  uniqueValues(document: PlainObject, row: Row): UniqueValue[] {
    let combinations: unknown[][] = [[]];
    for (const [at, read] of this.readers.entries()) {
      const value = read(document, row);
      const members = Array.isArray(value) ? this.members(this.reached(at, document, value), false) : [value];
      const present = members.filter((item) => item !== NOTHING && item !== null && item !== undefined);
      if (combinations.length > 1 && present.length > 1 && combinations.length * present.length > MAX_COMBINATIONS)
        return [];
      combinations = combinations.flatMap((values) => present.map((item) => [...values, item]));
    }
    return combinations.map((values) => {
      const prefix = values.map((value) => this.keyOf(value)).join('');
      const isLossy = this.record.hash || values.some((value) => this.traitOf(value) !== 0);
      return { prefix, values, signature: isLossy ? prefix + equalityKey(this.normalize(values)) : prefix };
    });
  }

  hasMissingPart(prefix: string): boolean {
    return [null, NOTHING].some((value) => ` ${prefix}`.includes(` ${this.keyOf(value)}`));
  }

  private traitOf(value: unknown): number {
    if (rankOf(value) > Rank.string) return Trait.hashed;
    return isClipped(this.normalize(value)) ? Trait.clipped : 0;
  }

  /** The values that a filter on this path would test. */
  private reached(at: number, document: PlainObject, value: unknown[]): unknown[] {
    if (this.isVirtual[at]) return [value];
    const reached: unknown[] = [];
    someAt(document, this.segments[at], (item) => reached.push(item) < 0);
    return reached;
  }

  private members(reached: readonly unknown[], withInnerArrays: boolean): unknown[] {
    const members = reached.flatMap((value) => {
      if (!Array.isArray(value)) return [value];
      // An array operand also equals an element that is an array.
      return this.record.hash === true ? [value, ...(withInnerArrays ? value.filter(Array.isArray) : [])] : value;
    });
    return members.length > 0 ? members : [NOTHING];
  }
}
