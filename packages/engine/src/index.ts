export { digestOf } from './blobs/chunking';
export { holdBlobs } from './blobs/hold';
export type { IndexRecord } from './catalog/records';
export type { Engine, Service } from './engine';
export {
  covers,
  type Hit,
  type Index,
  type Indexed,
  type IndexWriter,
  type Mending,
  type OpenIndex,
  type Ranking,
} from './indexes/index-kind';
export { listIn } from './list-in';
export type { Model } from './model';
export { NotReady } from './not-ready';
export { indexNamed } from './query/ranked';
export { attachedTo, type Row } from './row';
export { serveWith } from './serve';
export type { Sizes } from './sizes';
export { Table } from './table';
export { Contest } from './write/contest';
export { type Effect, netEffects, touchOf } from './write/effects';
export { Mutation } from './write/mutation';
export type { RowChange } from './write/unique';
