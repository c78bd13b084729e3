import { encodeKey, type PlainObject } from '@varve/document';
import type { IndexSpec } from '@varve/schema';
import type { IndexRecord } from '../catalog/records';
import { ValueIndex } from '../indexes/value-index';
import { expiryOf, type Row } from '../row';

/** No schema declares it. A collection gets it with its first document that expires. */
export const EXPIRY_SPEC: IndexSpec = {
  kind: 'expiry',
  name: '$expiry',
  paths: ['$meta.expiresAt'],
  unique: false,
  onConflict: 'error',
  caseSensitive: true,
  hash: false,
  isComputed: false,
  revision: 0,
};

/** Holds only the documents that expire, soonest first. */
export class ExpiryIndex extends ValueIndex {
  constructor(record: IndexRecord) {
    super(record, 'error', () => undefined);
  }

  override prefixes(_: PlainObject, row: Row): string[] {
    const time = expiryOf(row);
    return time === undefined ? [] : [encodeKey(time)];
  }
}
