import type { CompiledQuery, Match } from '@varve/document';
import { definedAs } from '../catalog/subcollections';
import type { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import type { Row } from '../row';
import type { Effect } from '../write/effects';

/** Past this many changed documents, running a query again is cheaper than testing each against it. */
const MAX_DELTAS = 2048;

/** One document before and after some commits. An expired one counts as not there. */
export interface RowDelta {
  readonly key: string;
  readonly before: Row | undefined;
  readonly after: Row | undefined;
}

export function matchOf(
  declared: DeclaredCollection,
  query: CompiledQuery<Row>,
  key: string,
  row: Row | undefined,
): Match<Row> | undefined {
  const document = row && declared.upgrades.readable(key, row);
  return document && query.match(key, document, row);
}

/** The keys that some commits have changed, by collection. */
export class ChangedKeys {
  /** Null where they are not known. */
  private readonly keys = new Map<string, Set<string> | null>();
  private isUnknown = false;

  /** Undefined stands for commits whose effects cannot be told. */
  add(effects: readonly Effect[] | undefined): void {
    this.isUnknown ||= !effects;
    for (const { collection, inserted, updated, deleted, reset } of effects ?? []) {
      const keys = this.keys.has(collection) ? this.keys.get(collection) : new Set<string>();
      const isKnown = keys && !reset && keys.size + inserted.length + updated.length + deleted.length <= MAX_DELTAS;
      for (const key of isKnown ? [...inserted, ...updated, ...deleted] : []) keys?.add(key);
      this.keys.set(collection, isKnown ? keys : null);
      // The list of a collection's subcollections may have changed.
      if (!this.keys.has(definedAs(collection))) this.keys.set(definedAs(collection), new Set());
    }
  }

  has(collection: string): boolean {
    return this.keys.has(collection);
  }

  /** How a collection differs between two moments that only these commits lie between. Undefined if not known. */
  async deltas(earlier: CollectionView, later: CollectionView): Promise<RowDelta[] | undefined> {
    const written = this.keys.get(later.declared.name);
    if (this.isUnknown || written === null) return undefined;
    if (earlier.expiry && earlier.expiry.builtTo !== null) return undefined;
    const expired = earlier.expiry ? await earlier.expiredSince(later.now, MAX_DELTAS) : [];
    if (expired.length >= MAX_DELTAS) return undefined;
    const keys = [...new Set([...(written ?? []), ...expired])];
    const [before, after] = await Promise.all([earlier.rows.getMany(keys), later.rows.getMany(keys)]);
    return keys.map((key, at) => ({ key, before: earlier.alive(before[at]), after: later.alive(after[at]) }));
  }
}
