import { getOwn, type PlainObject, type Reader } from '@varve/document';
import type { Row } from '@varve/protocol';
import type { Meta } from '@varve/schema';
import type { Change } from '@varve/storage';

export type { Row };

/** A new row, or a deletion when `value` is undefined, with the row that it replaces. */
export interface RowChange extends Change {
  readonly value: Row | undefined;
  readonly stored: Row | undefined;
}

export function rowChange(key: string, stored: Row | undefined, value: Row | undefined): RowChange {
  return { key, value, delta: Number(!!value) - Number(!!stored), stored };
}

export function versionOf(row: Row): number {
  return row[1];
}

export function revisionOf(row: Row | undefined): number {
  return row?.[2] ?? 0;
}

export function expiryOf(row: Row): number | undefined {
  // Reading past the end of an array is slow, and this runs for every row of a scan.
  return row.length > 5 ? (row[5] ?? undefined) : undefined;
}

export function metaOf([, , revision, createdAt, updatedAfter, expiresAt]: Row): Meta {
  const meta = { revision, createdAt: new Date(createdAt), updatedAt: new Date(createdAt + updatedAfter) };
  return typeof expiresAt === 'number' ? { ...meta, expiresAt: new Date(expiresAt) } : meta;
}

/** The row that a write stores over `previous`. A null `expiresAt` is never, and without one the expiry is kept. */
export function nextRow(
  document: PlainObject,
  version: number,
  previous: Row | undefined,
  now: number,
  expiresAt: number | null = previous?.[5] ?? null,
): Row {
  const row = previous
    ? ([document, version, previous[2] + 1, previous[3], now - previous[3]] as const)
    : ([document, version, 1, now, 0] as const);
  if (previous?.[6]) return [...row, expiresAt, previous[6]];
  return expiresAt === null ? row : [...row, expiresAt];
}

export function attachedTo(row: Row, name: string): unknown {
  return row.length > 6 ? getOwn(row[6] as PlainObject, name) : undefined;
}

/** The same revision of a document, with a value attached, or with none if it is undefined. */
export function withAttached(row: Row, name: string, value: unknown): Row {
  const [document, version, revision, createdAt, updatedAfter, expiresAt = null, attached] = row;
  const entries = Object.entries({ ...attached, [name]: value }).filter(([, each]) => each !== undefined);
  return [document, version, revision, createdAt, updatedAfter, expiresAt, Object.fromEntries(entries)];
}

/** The same revision of a document, in a newer version's shape. */
export function upgradedRow(document: PlainObject, version: number, [, , ...meta]: Row): Row {
  return [document, version, ...meta];
}

export function withRevision([document, version, , ...meta]: Row, revision: number): Row {
  return [document, version, revision, ...meta];
}

export const metaReaders: ReadonlyMap<string, Reader<Row>> = new Map<string, Reader<Row>>([
  ['$meta.revision', (_, row) => row[2]],
  ['$meta.createdAt', (_, row) => new Date(row[3])],
  ['$meta.updatedAt', (_, row) => new Date(row[3] + row[4])],
  ['$meta.expiresAt', (_, row) => metaOf(row).expiresAt],
]);
