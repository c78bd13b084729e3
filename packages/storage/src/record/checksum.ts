function mix(sum: number, word: number): number {
  const mixed = Math.imul(sum ^ word, 0x9e3779b1);
  return (mixed << 15) | (mixed >>> 17);
}

/**
 * Catches damage that would still parse, such as a changed digit. It takes four bytes at a step, and each
 * step is reversible, so damage within one word always shows. It is part of the stored format.
 */
export function checksum(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wordsEnd = bytes.length - (bytes.length % 4);
  let sum = bytes.length | 0;
  for (let at = 0; at < wordsEnd; at += 4) sum = mix(sum, view.getInt32(at, true));
  for (let at = wordsEnd; at < bytes.length; at++) sum = mix(sum, bytes[at]);
  return sum >>> 0;
}
