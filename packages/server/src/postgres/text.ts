import { sha256 } from '@noble/hashes/sha2';
import { toBase64 } from '@varve/document';

/** An entry of an index holds about 2,700 bytes. */
const MAX_KEY_LENGTH = 200;

/** Text as a column can hold it. NUL would be refused, and two different halves of a surrogate pair would become one. */
export function storable(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: NUL is what it must find.
  return /^"|[\p{Cs}\u0000]/u.test(text) ? JSON.stringify(text) : text;
}

export function hashOf(text: string): string {
  return toBase64(sha256(new TextEncoder().encode(text)));
}

/** Text that is short enough for an index, and that differs wherever the given text does. */
export function keyOf(text: string): string {
  return text.length <= MAX_KEY_LENGTH && text[0] !== '#' ? text : `#${hashOf(text)}`;
}
