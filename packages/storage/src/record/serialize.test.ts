import { Random } from '@varve/testkit/random';
import { QueryMaker } from '@varve/testkit/random-queries';
import { wearOutDecodersAt } from '@varve/testkit/worn-decoder';
import { expect, test } from 'vitest';
import { fromBytes, toBytes } from './serialize';

test('random values come back exactly', () => {
  const maker = new QueryMaker(new Random(1));
  for (let round = 0; round < 300; round++) {
    const value = [maker.document(round), maker.document(round), maker.filter()];
    expect(fromBytes(toBytes(value))).toStrictEqual(value);
  }
});

test('the stored form of a record does not change', () => {
  const bytes = toBytes([{ a: 1, b: [2n] }, { a: new Date(5), b: Uint8Array.of(33) }, {}]);
  expect([...bytes.subarray(0, 8)]).toMatchInlineSnapshot(`
    [
      132,
      29,
      223,
      217,
      81,
      0,
      0,
      0,
    ]
  `);
  expect(new TextDecoder().decode(bytes.subarray(8))).toMatchInlineSnapshot(
    `"[[["a","b"],[]],[0,[1,1,[0,["bigint","2"]]],[1,["Date",5],["Uint8Array",1]],[2]]]!"`,
  );
});

test('any changed bit, and any truncation, is noticed', () => {
  const bytes = toBytes({ text: 'some text', number: 12_345, binary: new Uint8Array(6) });
  for (let at = 0; at < bytes.length; at++) {
    expect(() => fromBytes(bytes.slice(0, at))).toThrow(/checksum/);
    for (let bit = 1; bit < 256; bit <<= 1)
      expect(() => fromBytes(bytes.with(at, bytes[at] ^ bit))).toThrow(/checksum/);
  }
});

test('records are still read when a decoder wears out', () => {
  wearOutDecodersAt(1000);
  const bytes = toBytes('é'.repeat(100));
  for (let round = 0; round < 20; round++) expect(fromBytes(bytes)).toBe('é'.repeat(100));
});
