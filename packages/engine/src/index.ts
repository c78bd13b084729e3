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
export type { Model } from './model';
export { NotReady } from './not-ready';
export { indexNamed } from './query/ranked';
export { attachedTo, type Row } from './row';
export { serveWith } from './serve';
export type { Sizes } from './sizes';
export { Table } from './table';
export { type Effect, netEffects } from './write/effects';
export { Mutation } from './write/mutation';
export type { RowChange } from './write/unique';
