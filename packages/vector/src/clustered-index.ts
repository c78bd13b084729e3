import type { PlainObject } from '@varve/document';
import {
  type Attach,
  type CollectionView,
  type IndexRecord,
  type IndexWriter,
  type RankedIndex,
  type Ranking,
  rankedSearch,
} from '@varve/engine';
import type { Batch, View } from '@varve/storage';
import { kernelKind } from './kernels/kernels';
import { PENDING, PLACE } from './layout';
import type { PendingList, Supply, VectorRead, VectorStatus } from './messages';
import { problemIn } from './problem';
import { nearest } from './search/nearest';
import type { Settings } from './settings';
import { Source } from './source';
import { StoredIndex } from './stored-index';
import { listPending, storeSupplied } from './supplied';
import { moveCodes } from './training/move';
import { isDue, train } from './training/train';
import { VectorWriter } from './writer';

/** An inverted-file index: each vector has a short code in the list of its nearest centroid. */
export class ClusteredIndex implements RankedIndex {
  readonly search = rankedSearch;
  private readonly source: Source;

  constructor(
    readonly record: IndexRecord,
    private readonly settings: Settings,
  ) {
    this.source = new Source(settings);
  }

  writer(collection: CollectionView, batch: Batch): IndexWriter {
    return new VectorWriter(this.at(collection), batch);
  }

  validate(document: PlainObject): void {
    this.source.validate(document);
  }

  problem(collection: CollectionView): Promise<string | undefined> {
    return problemIn(this.at(collection));
  }

  async rank(collection: CollectionView, input: unknown, options: PlainObject): Promise<Ranking> {
    return nearest(this.at(collection), input, options);
  }

  async read(collection: CollectionView, request: unknown): Promise<VectorStatus | PendingList> {
    const index = this.at(collection);
    const read = request as VectorRead;
    if (read.ask === 'pending') return listPending(index, read.start, read.limit);
    const [state, vectors, pending] = await Promise.all([index.state(), index.count(PLACE), index.count(PENDING)]);
    return {
      vectors,
      pending,
      centroids: state.generation === 0 ? 0 : (await index.coder(state.generation)).size,
      isTraining: state.movedTo !== null || isDue(this.settings, state, vectors),
      kernels: kernelKind(),
    };
  }

  write(collection: CollectionView, request: unknown, attach: Attach): Promise<number> {
    return storeSupplied(this.at(collection), attach, request as readonly Supply[]);
  }

  async upkeep(collection: CollectionView): Promise<((latest: CollectionView) => Promise<View>) | undefined> {
    const index = this.at(collection);
    const state = await index.state();
    if (state.movedTo !== null) return (latest) => moveCodes(this.at(latest));
    if (!isDue(this.settings, state, await index.count(PLACE))) return undefined;
    const adopt = await train(index, state);
    return adopt && ((latest) => adopt(this.at(latest)));
  }

  private at(collection: CollectionView): StoredIndex {
    return new StoredIndex(collection, this.record, this.settings, this.source);
  }
}
