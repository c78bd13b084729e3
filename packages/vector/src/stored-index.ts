import { VarveError } from '@varve/document';
import type { CollectionView, IndexRecord } from '@varve/engine';
import { pace, type Tree } from '@varve/storage';
import { Coder } from './coder';
import { type Clusters, COMPUTED, clustersKey, STATE, type State, UNTRAINED, under } from './layout';
import type { Settings } from './settings';
import type { Source } from './source';

/** Each row may be on a page of its own, so this bounds the pages in hand at once. */
const ROWS_AT_ONCE = 256;

/** One vector index as of one view. */
export class StoredIndex {
  constructor(
    readonly collection: CollectionView,
    readonly record: IndexRecord,
    readonly settings: Settings,
    readonly source: Source,
  ) {}

  entries<Value>(): Tree<Value> {
    return this.collection.view.tree(this.record.tree);
  }

  /** The value under a prefix for each document. */
  lookUp<Value>(prefix: string, keys: readonly string[]): Promise<(Value | undefined)[]> {
    return this.entries<Value>().getMany(keys.map((key) => prefix + key));
  }

  count(prefix: string): Promise<number> {
    return this.entries().count(under(prefix));
  }

  /** The keys of the first `limit` documents under a prefix, from `start` on. */
  async keysUnder(prefix: string, start: string, limit: number): Promise<string[]> {
    const found: string[] = [];
    for await (const { keys } of this.entries().scan(under(prefix, start))) {
      for (const key of keys) if (found.push(key.slice(prefix.length)) === limit) return found;
    }
    return found;
  }

  async state(): Promise<State> {
    return (await this.entries<State>().get(STATE)) ?? UNTRAINED;
  }

  /** Before any training there is one cluster, around the origin. */
  async coder(generation: number): Promise<Coder> {
    const clusters =
      generation === 0
        ? { centroids: new Float32Array(this.settings.dimensions) }
        : await this.entries<Clusters>().get(clustersKey(generation));
    if (clusters) return new Coder(this.settings, generation, clusters);
    const { name } = this.record;
    throw new VarveError('corrupt', `The index "${name}" lacks its centroids. Repair it with $verify.`, {
      index: name,
    });
  }

  /** Goes through the exact vectors of indexed documents. Only computed ones are in the index; the rest are in rows. */
  async visitVectors(keys: readonly string[], visit: (key: string, vector: Float32Array) => void): Promise<void> {
    for (let from = 0; from < keys.length; from += ROWS_AT_ONCE) {
      const some = keys.slice(from, from + ROWS_AT_ONCE);
      const vectors = this.settings.compute ? await this.lookUp(COMPUTED, some) : await this.contentsOf(some);
      for (const [at, vector] of vectors.entries()) if (vector instanceof Float32Array) visit(some[at], vector);
      await pace();
    }
  }

  private async contentsOf(keys: readonly string[]): Promise<unknown[]> {
    const { rows, declared } = this.collection;
    // A document that does not upgrade has an entry only if the upgrade leaves its fields alone.
    return (await rows.getMany(keys)).map(
      (row, at) => row && this.source.contentOf({ row, document: declared.upgrades.readable(keys[at], row) ?? row[0] }),
    );
  }
}
