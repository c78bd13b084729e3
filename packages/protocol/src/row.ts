import type { PlainObject } from '@varve/document';

/**
 * A document as stored, with what is kept beside it. Times are in milliseconds. The second counts from the
 * first, which makes it short to store.
 */
export type Row = readonly [
  document: PlainObject,
  version: number,
  revision: number,
  createdAt: number,
  updatedAfter: number,
  expiresAt?: number | null,
  /** What the app has supplied for indexes, by their names. It is data, since it cannot be worked out again. */
  attached?: PlainObject,
];
