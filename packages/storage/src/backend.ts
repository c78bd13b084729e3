import type { Durability } from '@varve/document';

export const STORES = ['meta', 'documents', 'indexes', 'log', 'blobs'] as const;
export type StoreName = (typeof STORES)[number];

/** Numbers sort before strings. */
export type RecordKey = string | number;

export interface RecordPlace {
  readonly store: StoreName;
  readonly key: RecordKey;
  /** For a record that is replaced under one key: which one is meant. Encryption refuses any other. */
  readonly edition?: number;
}

/** The records from one key up to, but not including, another. */
export interface RecordRange {
  readonly store: StoreName;
  readonly from?: RecordKey;
  readonly before?: RecordKey;
  readonly limit?: number;
  readonly withValues?: boolean;
}

export interface RecordWrite<Value = unknown> extends RecordPlace {
  readonly value: Value;
}

export type Lookup = RecordPlace | RecordRange;

/** What a range holds, in order. It has values only if they were asked for. */
export interface Listing {
  readonly keys: readonly RecordKey[];
  readonly values: readonly unknown[];
}

/** An answer for each lookup. A missing record is undefined, and one that cannot be read is an `Error`. */
export type Found<Lookups extends readonly Lookup[]> = {
  readonly [At in keyof Lookups]: Lookups[At] extends RecordPlace ? unknown : Listing;
};

/** A write, or else the deletion of a record or a range. */
export type Edit = RecordWrite | Lookup;

export interface Update<Reads extends readonly Lookup[]> {
  /** Every store that it may touch. */
  readonly stores: readonly StoreName[];
  readonly reads: Reads;
  /** They are known before `decide` runs, which gives time to encrypt them. */
  readonly writes?: readonly RecordWrite[];
  /**
   * Gives the edits that follow the writes, or false to change nothing. It sees and gives values as they are stored,
   * never decrypted. It runs again if a lost connection has left it unknown whether the update was stored.
   */
  decide(found: Found<Reads>): readonly Edit[] | false;
  readonly durability?: Durability;
}

export type UpdateStart = Pick<Update<readonly Lookup[]>, 'stores' | 'reads' | 'durability'>;

/** The records of one database. Neither side may alter a value that has passed between them. */
export interface Backend {
  /** Whether it can run out of room, so that some is worth holding back. */
  readonly hasQuota: boolean;
  /** Set by its user. It is told `false` when the connection is lost, and `true` when one is made. */
  onConnected?: (isConnected: boolean) => void;
  /** All answers are of one moment. */
  read<const Lookups extends readonly Lookup[]>(lookups: Lookups): Promise<Found<Lookups>>;
  /** Reads, decides and writes in one step that no other connection can come between. It says whether it wrote. */
  update<const Reads extends readonly Lookup[]>(update: Update<Reads>): Promise<boolean>;
  /** A hint that an update is about to follow with these very `stores` and `reads`. It may start on the reads. */
  expect?(update: UpdateStart): void;
  /** Later calls reject with `closed`. */
  close(): void;
  /** Closes it, and deletes the records for every connection. */
  destroy(): Promise<void>;
}

export function keysUnder(store: StoreName, prefix: string): RecordRange {
  return { store, from: prefix, before: `${prefix}\uffff` };
}
