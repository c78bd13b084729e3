import { platformOf } from '@varve/testkit/environment';
import { failure } from '@varve/testkit/expectations';
import { randomKey } from '@varve/testkit/password';
import { allRecords, placesShowing, withRawStorage } from '@varve/testkit/raw-storage';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Batch } from '../src/changes';
import { openKey } from '../src/encryption/key-record';
import { unseal } from '../src/encryption/seal';
import { Store } from '../src/store';

const SECRET = 'classified';
const key = await randomKey();
const chunk = new TextEncoder().encode(`${SECRET} chunk`);
const uniqueName = () => `sealed-${Math.random()}`;

function open(name, password?, options = {}) {
  const store = new Store({
    name,
    ...platformOf(name),
    secrets: password && [{ password }],
    pageLimits: { size: 400, entries: 4 },
    logLimits: { commits: 1000, changes: 40, size: 4000 },
    stageSize: 1500,
    ...options,
  });
  onTestFinished(() => store.close());
  return store;
}

function add(store, from, count, tree = 'd1') {
  return store.write(async (view) => {
    const batch = new Batch();
    for (let at = from; at < from + count; at++) batch.insert(tree, `${SECRET} ${at}`, `${SECRET} value`);
    return { draft: view.with(batch.finish()), result: undefined, note: SECRET };
  });
}

function countByReading(store) {
  return store.read(async (view) => {
    let count = 0;
    for (const tree of ['d1', 'i1']) for await (const { keys } of view.tree(tree).scan()) count += keys.length;
    return count;
  });
}

/** 152 entries in every kind of record: pages of both stores, roots, two small commits and chunks. */
async function filled(password?, chunks = 2) {
  const name = uniqueName();
  const store = open(name, password);
  await add(store, 0, 100);
  await add(store, 0, 50, 'i1');
  await add(store, 100, 1);
  await add(store, 101, 1);
  await Promise.all(Array.from({ length: chunks }, (_, at) => store.chunks.write('blob', at, chunk, 'relaxed')));
  return { name, store };
}

async function readEverything(store) {
  return [await countByReading(store), await store.chunks.read('blob', 0), await store.chunks.read('blob', 1)];
}

const EVERYTHING = [152, chunk, chunk];
const codeOf = async (call) => (await failure(call)).code;

/** Calls `onPut` ahead of every write to IndexedDB. */
function watchPuts(onPut) {
  const { put } = IDBObjectStore.prototype;
  const spy = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, place) {
    onPut(place, this, value);
    return put.call(this, value, place);
  });
  onTestFinished(() => spy.mockRestore());
  return () => spy.mockRestore();
}

test('no key, value, note or chunk is readable in storage', async () => {
  const stores = (places) => [...new Set(places.map((place) => place.split('/')[0]))];
  expect(stores(await placesShowing((await filled()).name, SECRET))).toEqual(['blobs', 'documents', 'indexes', 'log']);
  const { name } = await filled(key);
  expect(await placesShowing(name, SECRET)).toEqual([]);
  expect(await readEverything(open(name, key))).toEqual(EVERYTHING);
});

describe('tampering gives corrupt', () => {
  const swap = (store) => async (raw) => {
    const keys = (await raw.getAllKeys(store)).slice(-2);
    const values = await Promise.all(keys.map((each) => raw.get(store, each)));
    await Promise.all(keys.map((each, at) => raw.put(store, values[1 - at], each)));
  };
  const flip = (store) => async (raw) => {
    const last = (await raw.getAllKeys(store)).at(-1);
    const bytes = await raw.get(store, last);
    bytes[20] ^= 1;
    await raw.put(store, bytes, last);
  };
  const editHead = (edit) => async (raw) => raw.put('meta', { ...(await raw.get('meta', 'head')), ...edit }, 'head');
  const downgrade = (store) => async (raw) => {
    const last = (await raw.getAllKeys(store)).at(-1);
    const dataKey = await openKey(await raw.get('meta', 'key'), [{ password: key }]);
    await raw.put(store, await unseal(dataKey.key, await raw.get(store, last), `${store}/${last}`), last);
  };

  test.each([
    ...['documents', 'indexes', 'log', 'blobs'].flatMap((store) => [
      [`a changed bit in ${store}`, flip(store)],
      [`swapped records in ${store}`, swap(store)],
      [`a plain record in ${store}`, downgrade(store)],
    ]),
    ['a head that skips a commit', editHead({ checkpoint: 3 })],
    ['a head that drops the last commit', (raw) => Promise.all([editHead({ commit: 3 })(raw), raw.delete('log', 4)])],
    ['a head without its seal', editHead({ seal: undefined })],
    ['a head without its key', editHead({ key: undefined })],
    ['a lost head', (raw) => raw.delete('meta', 'head')],
    ['a lost key record', (raw) => raw.delete('meta', 'key')],
    [
      'all signs of a key removed',
      (raw) => Promise.all([editHead({ key: undefined })(raw), raw.delete('meta', 'key')]),
    ],
    ['a forged order to encrypt', (raw) => raw.put('meta', new Uint8Array(64), 'encrypting')],
    [
      'an endless derivation',
      async (raw) => raw.put('meta', { ...(await raw.get('meta', 'key')), iterations: 4e9 }, 'key'),
    ],
  ])('%s', async (_, tamper) => {
    const { name, store } = await filled(key);
    await store.close();
    await withRawStorage(name, tamper);
    const before = await allRecords(name);
    expect(await codeOf(readEverything(open(name, key)))).toBe('corrupt');
    expect(await allRecords(name)).toEqual(before);
  });

  test('the roots of an earlier checkpoint', async () => {
    const { name, store } = await filled(key);
    const roots = await withRawStorage(name, (raw) => raw.get('meta', 'roots'));
    await store.checkpoint();
    await withRawStorage(name, (raw) => raw.put('meta', roots, 'roots'));
    expect(await codeOf(open(name, key).latest())).toBe('corrupt');
  });
});

describe('adding a password', () => {
  test('a failure at any step of encrypting loses nothing, and the next open finishes', async () => {
    for (let failAt = 1, hasFailed = true; hasFailed; failAt++) {
      const { name, store } = await filled(undefined, 300);
      await store.close();
      let steps = 0;
      const stop = watchPuts((place) => {
        if ((place === 'encrypting' || place === 'head') && ++steps === failAt) throw new Error('Injected');
      });
      const first = open(name, key);
      hasFailed = (await first.latest().catch(() => undefined)) === undefined;
      await first.close();
      stop();
      const plain = open(name);
      if (failAt > 2) expect(await codeOf(plain.latest())).toBe('wrong-password');
      else expect(await readEverything(plain)).toEqual(EVERYTHING);
      // Left open, a store would make an idle checkpoint, and use up a later round's fault.
      await plain.close();
      const second = open(name, key);
      expect([await readEverything(second), await second.chunks.read('blob', 299)]).toEqual([EVERYTHING, chunk]);
      expect(await placesShowing(name, SECRET)).toEqual([]);
      await second.close();
      if (!hasFailed) expect(failAt).toBeGreaterThan(8);
    }
  });

  test('large chunks are encrypted a few at a time', async () => {
    const name = uniqueName();
    const plain = open(name);
    const large = new Uint8Array(1024 * 1024).fill(7);
    for (let at = 0; at < 12; at++) await plain.chunks.write('large', at, large, 'relaxed');
    const sizes = new Map();
    watchPuts((_, { transaction }, value) =>
      sizes.set(transaction, (sizes.get(transaction) ?? 0) + (value.length ?? 0)),
    );
    expect((await open(name, key).chunks.read('large', 11)).every((byte) => byte === 7)).toBe(true);
    expect(Math.max(...sizes.values())).toBeLessThan(3.1 * large.length);
  });

  test.each([
    ['an empty', async () => uniqueName(), 3],
    ['a plain', async () => (await filled()).name, 155],
  ])('connections that encrypt %s database at once agree on one key', async (_, make, count) => {
    const name = await make();
    await Promise.all([0, 1, 2].map((at) => add(open(name, key), 200 + at, 1)));
    expect(await countByReading(open(name, key))).toBe(count);
    expect(await placesShowing(name, SECRET)).toEqual([]);
  });

  test('of two different passwords at once, one wins', async () => {
    const { name } = await filled();
    const stores = [open(name, key), open(name, await randomKey())];
    const outcomes = await Promise.all(stores.map((store) => countByReading(store).catch(({ code }) => code)));
    expect(outcomes.sort()).toEqual([152, 'wrong-password']);
  });

  test.each([
    ['a small commit', (store) => add(store, 500, 1, 'd2')],
    ['staged pages', (store) => add(store, 500, 300, 'd2')],
    ['a checkpoint', (store) => store.checkpoint()],
    ['a chunk', (store) => store.chunks.write('late', 0, chunk, 'relaxed')],
    ['removing chunks', (store) => store.chunks.remove('blob')],
    ['reading a chunk', (store) => store.chunks.read('blob', 0)],
    ['reading a page', (store) => store.view.tree('d1').get(`${SECRET} 5`)],
  ])('a plain connection that is still open gets wrong-password and stores nothing: %s', async (_, act) => {
    const { name, store } = await filled();
    store.cache.clear();
    await open(name, key).latest();
    const written = [];
    watchPuts((place) => written.push(place));
    expect(await codeOf(act(store))).toBe('wrong-password');
    expect(written).toEqual([]);
    expect(await readEverything(open(name, key))).toEqual(EVERYTHING);
  });

  test('a busy plain connection keeps exactly its acknowledged writes', async () => {
    const { name, store } = await filled();
    let added = 0;
    const writing = (async () => {
      for (;;) {
        await Promise.all([
          add(store, 1000 + added, 60).then(() => (added += 60)),
          store.chunks.write('busy', added, chunk, 'relaxed'),
        ]);
      }
    })().catch(({ code }) => code);
    await expect.poll(() => added).toBeGreaterThan(0);
    const encrypted = open(name, key);
    await encrypted.latest();
    expect(await writing).toBe('wrong-password');
    await store.close();
    expect(await countByReading(encrypted)).toBe(152 + added);
    expect(await placesShowing(name, SECRET)).toEqual([]);
  });
});

describe('after a wipe', () => {
  test.each([
    ['a commit', (store) => add(store, 0, 1), 1],
    ['a chunk', (store) => store.chunks.write('late', 0, chunk, 'relaxed'), 0],
  ])('an open connection goes on encrypting: %s', async (_, act, count) => {
    const { name, store } = await filled(key);
    await platformOf(name).backend.destroy();
    await act(store);
    expect(await placesShowing(name, SECRET)).toEqual([]);
    expect(await codeOf(open(name).latest())).toBe('wrong-password');
    expect(await countByReading(open(name, key))).toBe(count);
  });

  test('it takes up the key that another connection made', async () => {
    const { name, store } = await filled(key);
    await platformOf(name).backend.destroy();
    await add(open(name, key), 0, 60);
    expect(await countByReading(store)).toBe(60);
  });

  test('it does not take in a plain database', async () => {
    const { name, store } = await filled(key);
    await platformOf(name).backend.destroy();
    await add(open(name), 0, 1);
    expect(await codeOf(add(store, 1, 1))).toBe('wrong-password');
    expect(await countByReading(open(name))).toBe(1);
  });
});

test('the key record is written with strict durability, and derived at full strength', async () => {
  const durabilities = [];
  watchPuts((place, { transaction }) => place === 'key' && durabilities.push(transaction.durability));
  const store = open(uniqueName(), key);
  const before = await store.keyring.record();
  await store.keyring.change({ password: key }, { password: 'words' });
  expect(await store.keyring.record()).toMatchObject({ id: before.id, iterations: 600_000 });
  expect(durabilities).toEqual(['strict', 'strict']);
  expect(await open(uniqueName()).keyring.record()).toBeUndefined();
});
