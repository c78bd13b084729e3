import { wearOutDecodersAt } from '@varve/testkit/worn-decoder';
import { expect, test } from 'vitest';
import { linesOf } from './backup/lines';
import { textOf } from './files/decode';

const WORN_AT = 5_000_000;
/** An odd length, so that chunks end inside characters. */
const CHUNK = 65_537;

async function* chunksOf(bytes) {
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
}

async function joined(texts) {
  let all = '';
  for await (const text of texts) all += text;
  return all;
}

test.each([
  ['ASCII', 'utf8', 'plain text'],
  ['UTF-8', 'utf8', '😀é€\ufeff😀'],
  ['UTF-8 with what looks like a mark everywhere', 'utf8', '\ufeff'],
  ['UTF-16', 'utf16le', '😀é\ufeff😀'],
])('a file and a backup in %s are read whole when a decoder wears out', async (_, encoding, piece) => {
  wearOutDecodersAt(WORN_AT);
  const text = `a${piece.repeat((2 * WORN_AT) / Buffer.byteLength(piece, encoding))}z`;
  const bytes = Buffer.from(encoding === 'utf8' ? text : `\ufeff${text}`, encoding);
  // A failed `toBe` would print megabytes.
  expect(
    (await joined(textOf(chunksOf(bytes), encoding === 'utf8' && piece > '~' ? 'utf-8' : undefined))) === text,
  ).toBe(true);
  expect((await joined(linesOf(chunksOf(bytes)))) === text).toBe(true);
});
