import { platformOf } from '@varve/testkit/environment';
import { withRawStorage } from '@varve/testkit/raw-storage';
import { expect, test, vi } from 'vitest';
import { numbered, open, scan, uniqueName, write } from './stores';

const cacheSize = 20_000;

/** A new connection to an index that fits the cache, and documents that fill it many times over. */
async function coldStore() {
  const name = uniqueName();
  const writer = open(name, { pageLimits: { size: 2000, entries: 100 } });
  const fill = (tree, count) =>
    write(
      writer,
      tree,
      numbered(count, () => 'x'.repeat(200)),
    );
  await fill('i1', 30);
  await fill('d1', 2000);
  await writer.checkpoint();
  const platform = platformOf(name);
  const reads = vi.spyOn(platform.backend, 'read');
  const store = open(name, { cacheSize, ...platform });
  const pagesRead = async (...query) => {
    const before = store.cache.pagesRead;
    await scan(store, ...query);
    return store.cache.pagesRead - before;
  };
  return { store, pagesRead, reads };
}

test('an index stays cached while a cacheful of documents is read, but not for ever', async () => {
  const { store, pagesRead } = await coldStore();
  const indexPages = await pagesRead('i1');
  expect(indexPages).toBeGreaterThan(3);
  await pagesRead('d1', { start: '', end: '000100' });
  expect(await pagesRead('i1')).toBe(0);
  await pagesRead('d1');
  expect(await pagesRead('i1')).toBe(indexPages);
  expect(store.cache.size).toBeLessThanOrEqual(cacheSize);
});

test('a scan that is to be read whole fetches its leaves in one read', async () => {
  const { store, reads } = await coldStore();
  expect(await scan(store, 'i1', undefined, { isWhole: true })).toHaveLength(30);
  const [forRoot, forLeaves] = [1, 1];
  expect(reads.mock.calls.filter(([[first]]) => first.store === 'indexes')).toHaveLength(forRoot + forLeaves);
});

test('pages of binary values are kept small', async () => {
  const name = uniqueName();
  const store = open(name);
  await write(
    store,
    'd1',
    numbered(100, () => new Float32Array(384)),
  );
  await store.checkpoint();
  const sizes = await withRawStorage(name, async (raw) => (await raw.getAll('documents')).map(({ length }) => length));
  expect(Math.max(...sizes)).toBeGreaterThan(8 * 1024);
  expect(Math.max(...sizes)).toBeLessThan(16 * 1024);
});
