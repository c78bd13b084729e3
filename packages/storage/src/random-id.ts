const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const LENGTH = 12;

/** Every commit needs an id, and asking for randomness costs as much for many as for one. */
let unused = '';

/** 72 random bits as text. `crypto.randomUUID` is missing on plain HTTP. */
export function randomId(): string {
  unused ||= Array.from(crypto.getRandomValues(new Uint8Array(32 * LENGTH)), (byte) => ALPHABET[byte & 63]).join('');
  const id = unused.slice(0, LENGTH);
  unused = unused.slice(LENGTH);
  return id;
}
