export interface ExpiryOptions {
  /** When the document expires, or null for never. Left out, it keeps its expiry, or gets the collection's. */
  readonly expiresAt?: Date | null;
}

export interface WriteOptions {
  /** Fails with `conflict` unless the document has this revision. 0 means that it must not exist. */
  readonly ifRevision?: number;
}

export interface PutOptions extends WriteOptions, ExpiryOptions {
  /** A unique index. A document that already holds the same value is replaced, and keeps its id. */
  readonly by?: string;
}
