/** `strict` resolves a write only once it is on disk. */
export type Durability = 'relaxed' | 'strict';

/** What opens an encrypted database. A `CryptoKey` is used as it is. */
export interface Secret {
  readonly password: string | CryptoKey;
  readonly user?: string;
}
