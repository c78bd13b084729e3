import type { PlainObject, Reader } from '@varve/document';
import type { Meta } from '@varve/schema';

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
];

export function versionOf(row: Row): number {
  return row[1];
}

export function revisionOf(row: Row | undefined): number {
  return row?.[2] ?? 0;
}

export function metaOf([, , revision, createdAt, updatedAfter]: Row): Meta {
  return { revision, createdAt: new Date(createdAt), updatedAt: new Date(createdAt + updatedAfter) };
}

/** The row that a write stores over `previous`. */
export function nextRow(document: PlainObject, version: number, previous: Row | undefined, now: number): Row {
  return previous
    ? [document, version, previous[2] + 1, previous[3], now - previous[3]]
    : [document, version, 1, now, 0];
}

/** The same revision of a document, in a newer version's shape. */
export function upgradedRow(document: PlainObject, version: number, [, , ...meta]: Row): Row {
  return [document, version, ...meta];
}

export const metaReaders: ReadonlyMap<string, Reader<Row>> = new Map<string, Reader<Row>>([
  ['$meta.revision', (_, row) => row[2]],
  ['$meta.createdAt', (_, row) => new Date(row[3])],
  ['$meta.updatedAt', (_, row) => new Date(row[3] + row[4])],
]);
