import type { Row } from './row';

/** Names a document in any collection. */
export interface Address {
  readonly collection: string;
  readonly id: unknown;
}

/** A document as it is, or as it should become. Its row is in the newest version, and is missing if there is none. */
export interface DocumentState extends Address {
  readonly row?: Row;
}

/** What a commit did to a document. */
export interface DocumentChange extends DocumentState {
  readonly before?: Row;
}
