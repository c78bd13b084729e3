/**
 * The seam that every stored record passes through, but for the head. `place` names the record's store and
 * key, so that a codec can bind a record to it. `decode` throws on bytes that `encode` did not make.
 */
export interface Codec {
  encode(bytes: Uint8Array, place: string): Uint8Array | Promise<Uint8Array>;
  decode(bytes: Uint8Array, place: string): Uint8Array | Promise<Uint8Array>;
}

export const plainCodec: Codec = { encode: (bytes) => bytes, decode: (bytes) => bytes };
