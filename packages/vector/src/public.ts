/**
 * Vector indexes.
 *
 * @module varve/vector
 */

export type { VectorStatus } from './messages';
export { type PendingOptions, pendingVectors } from './page/pending-vectors';
export type { BatchOutcome, VectorBatch } from './page/vector-batch';
export { vectorStatus } from './page/vector-status';
export type { Encoding, Metric, VectorIndexOptions } from './settings';
export type { Vector } from './vector';
export { vectorIndex } from './vector-index';
