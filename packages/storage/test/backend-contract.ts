import { failure } from '@varve/testkit/expectations';
import { randomKey } from '@varve/testkit/password';
import { describe, expect, onTestFinished, test } from 'vitest';
import { keysUnder, STORES } from '../src/backend';
import { encryptedBackend } from '../src/encryption/encrypted-backend';
import { Keyring } from '../src/encryption/keyring';

const bytes = (...values) => Uint8Array.from(values);
const page = (key, value?) => ({ store: 'documents', key, ...(value && { value }) });
const note = (key, value?) => ({ store: 'meta', key, ...(value !== undefined && { value }) });
const write = (backend, ...writes) => backend.update({ stores: STORES, reads: [], writes, decide: () => [] });

/** What every backend must do. `newDatabase` gives the function that makes connections to a database of its own. */
function contract(newDatabase) {
  const connections = async (count = 1) => {
    const connect = await newDatabase();
    const all = Array.from({ length: count }, connect);
    for (const backend of all) onTestFinished(() => backend.close());
    return all;
  };

  test('gives back what was written, in every store and to every connection', async () => {
    const [one, other] = await connections(2);
    const records = STORES.map((store, at) => ({ store, key: 'a', value: bytes(at, 255) }));
    expect(await write(one, ...records, note('plain', { list: [1] }))).toBe(true);
    const places = [...STORES.map((store) => ({ store, key: 'a' })), note('plain'), page('missing')];
    expect(await other.read(places)).toEqual([...records.map(({ value }) => value), { list: [1] }, undefined]);
  });

  test('lists a range in order, numbers before text', async () => {
    const [backend] = await connections();
    await write(backend, ...['b', 10, 'a/2', 9, 'a/1', 'a'].map((key, at) => page(key, bytes(at))));
    const ranges = [
      {},
      { from: 10, before: 'a/2' },
      { from: 'a', limit: 2, withValues: true },
      keysUnder('documents', 'a/'),
      { store: 'log' },
    ];
    expect(await backend.read(ranges.map((range) => ({ store: 'documents', ...range })))).toEqual([
      { keys: [9, 10, 'a', 'a/1', 'a/2', 'b'], values: [] },
      { keys: [10, 'a', 'a/1'], values: [] },
      { keys: ['a', 'a/1'], values: [bytes(5), bytes(4)] },
      { keys: ['a/1', 'a/2'], values: [] },
      { keys: [], values: [] },
    ]);
  });

  test('makes the edits that are decided on, after the writes', async () => {
    const [backend] = await connections();
    await write(backend, note('n/1', 1), note('n/2', 2), ...[1, 2, 3].map((key) => page(key, bytes(key))));
    await backend.update({
      stores: STORES,
      reads: [note('n/1'), { ...keysUnder('meta', 'n/'), withValues: true }],
      writes: [page(4, bytes(4)), page(5, bytes(5))],
      decide: ([first, all]) => [note('seen', [first, all]), page(5), { store: 'documents', before: 3 }],
    });
    expect(await backend.read([note('seen'), { store: 'documents' }])).toEqual([
      [1, { keys: ['n/1', 'n/2'], values: [1, 2] }],
      { keys: [3, 4], values: [] },
    ]);
  });

  test('stores nothing of an update that is refused or throws', async () => {
    const [backend] = await connections();
    const update = (decide) =>
      backend.update({ stores: STORES, reads: [note('n')], writes: [page('a', bytes(1))], decide });
    expect(await update(() => false)).toBe(false);
    await expect(update(() => JSON.parse('{'))).rejects.toThrow();
    expect(await backend.read([page('a')])).toEqual([undefined]);
  });

  test('lets no connection come between a read and its write, nor see half an update', async () => {
    const all = await connections(3);
    const increment = (backend) =>
      backend.update({
        stores: ['meta'],
        reads: [note('a')],
        decide: ([count = 0]) => [note('a', count + 1), note('b', count + 1)],
      });
    const differences = new Set();
    const work = async (backend) => {
      for (let round = 0; round < 20; round++) {
        const [, [a, b]] = await Promise.all([increment(backend), backend.read([note('a'), note('b')])]);
        differences.add((a ?? 0) - (b ?? 0));
      }
    };
    await Promise.all(all.map(work));
    expect([await all[0].read([note('a')]), [...differences]]).toEqual([[60], [0]]);
  });

  test('refuses calls once it is closed, and keeps its records until it is destroyed', async () => {
    const all = await connections(3);
    await write(all[0], page('a', bytes(1)));
    all[0].close();
    for (const call of [all[0].read([page('a')]), write(all[0], page('b', bytes(2)))].map(failure))
      expect((await call).code).toBe('closed');
    expect(await all[1].read([page('a')])).toEqual([bytes(1)]);
    await all[1].destroy();
    expect(await all[2].read([page('a')])).toEqual([undefined]);
    await write(all[2], page('b', bytes(2)));
    expect(await all[2].read([page('b')])).toEqual([bytes(2)]);
  });
}

/** Holds a backend to the contract, as it is and under encryption. */
export function describeBackend(title, newDatabase) {
  describe(title, () => contract(newDatabase));
  describe(`${title}, encrypted`, () =>
    contract(async () => {
      const [connect, secrets] = [newDatabase(), [{ password: await randomKey() }]];
      return () => {
        const inner = connect();
        return encryptedBackend(inner, new Keyring(inner, secrets));
      };
    }));
}
