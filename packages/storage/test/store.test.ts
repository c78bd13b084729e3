import { platformOf } from '@varve/testkit/environment';
import { failure } from '@varve/testkit/expectations';
import { randomKey, suitePassword } from '@varve/testkit/password';
import { Random, seeds } from '@varve/testkit/random';
import { storedBytes, withRawStorage } from '@varve/testkit/raw-storage';
import { describe, expect, test } from 'vitest';
import { Batch } from '../src/changes';
import { localPeers } from '../src/peers/local-peers';
import { Store } from '../src/store';
import { numbered, open, scan, secrets, uniqueName, write } from './stores';

const tiny = {
  pageLimits: { size: 400, entries: 4 },
  logLimits: { commits: 7, changes: 40, size: 4000 },
  cacheSize: 3000,
  stageSize: 1500,
};
const pageCount = (name) =>
  withRawStorage(name, async (raw) => (await raw.count('documents')) + (await raw.count('indexes')));

describe.each([
  ['plain', undefined],
  ['encrypted', [{ password: await randomKey() }]],
])('%s', (_, given) => {
  test.each(seeds(4))('two connections agree with a sorted map, seed %i', async (seed) => {
    const random = new Random(seed);
    const name = uniqueName();
    const stores = [open(name, { ...tiny, secrets: given }), open(name, { ...tiny, secrets: given })];
    const models = { d1: new Map(), i2: new Map() };
    const key = () => random.pick(['', 'a', 'b\0', '\ud800', '\uffff']) + random.below(60).toString(36);
    const value = () =>
      random.pick([0, 7, 'text', null, [1n, new Date(5)], 'x'.repeat(random.below(600)), Uint8Array.of(1, 2)]);

    for (let step = 0; step < 150; step++) {
      const side = random.below(2);
      const tree = random.pick(['d1', 'i2']);
      const model = models[tree];
      const action = random.below(20);
      if (action === 0) {
        await stores[side].close();
        stores[side] = open(name, { ...tiny, secrets: given });
      } else if (action === 1) {
        await stores[side].checkpoint();
      } else if (action === 2) {
        await stores[side].write(async (view) => {
          const batch = new Batch();
          batch.clear(tree);
          return { draft: view.with(batch.finish()), result: undefined };
        });
        model.clear();
      } else {
        const entries = new Map(
          action === 3
            ? random.some([...model.keys()], random.pick([0.9, 1])).map((each) => [each, undefined])
            : random.list(random.pick([3, 3, 150]), () => [key(), random.chance(0.3) ? undefined : value()]),
        );
        await write(stores[side], tree, entries);
        for (const [each, item] of entries) item === undefined ? model.delete(each) : model.set(each, item);
      }

      const reader = random.pick(stores);
      const range = { start: random.chance(0.3) ? '' : key(), end: random.chance(0.3) ? undefined : key() };
      const options = { reverse: random.chance(0.5), skip: random.pick([0, 0, 1, 9, 50]) };
      const expected = [...model].filter(
        ([each]) => each >= range.start && (range.end === undefined || each < range.end),
      );
      expected.sort(([a], [b]) => (a < b === options.reverse ? 1 : -1));
      const probes = random.list(6, key);
      expect(await scan(reader, tree, range, options)).toEqual(expected.slice(options.skip));
      expect(await reader.read((view) => view.tree(tree).count(range))).toBe(expected.length);
      expect(await reader.read((view) => view.tree(tree).getMany(probes))).toEqual(
        probes.map((each) => model.get(each)),
      );
      expect(reader.cache.size).toBeLessThanOrEqual(tiny.cacheSize);
    }

    for (const [tree, model] of Object.entries(models))
      await write(stores[0], tree, new Map([...model.keys()].map((each) => [each, undefined])));
    for (const store of stores) await store.checkpoint();
    expect(await scan(stores[1], 'd1')).toEqual([]);
    expect(await pageCount(name)).toBe(0);
  });
});

test('racing connections lose no increment', async () => {
  const name = uniqueName();
  const stores = [open(name, tiny), open(name, tiny), open(name, tiny)];
  const increment = (store) =>
    store.write(async (view) => {
      const count = await view.tree('d1').get('n');
      const batch = new Batch();
      batch.add('d1', { key: 'n', value: (count ?? 0) + 1, delta: count ? 0 : 1 });
      return { draft: view.with(batch.finish()), result: undefined };
    });
  await Promise.all(stores.flatMap((store) => Array.from({ length: 30 }, () => increment(store))));
  expect(await scan(stores[0], 'd1')).toEqual([['n', 90]]);
});

test('deleting most of the data gives most of the space back', async () => {
  const name = uniqueName();
  const store = open(name);
  const entries = numbered(20_000, (at) => `value ${at} `.repeat(10));
  await write(store, 'd1', entries);
  const [fullSize, fullPages] = [await storedBytes(name), await pageCount(name)];
  await write(store, 'd1', new Map([...entries.keys()].filter((_, at) => at % 50 > 0).map((key) => [key, undefined])));
  await store.checkpoint();
  await expect.poll(() => storedBytes(name)).toBeLessThan(fullSize / 30);
  expect(await pageCount(name)).toBeLessThan(fullPages / 10);
});

test('pages that a dead writer had staged are collected by the next checkpoint', async () => {
  const name = uniqueName();
  const { backend } = platformOf(name);
  const update = backend.update.bind(backend);
  // The commit stops after staging.
  backend.update = (step) =>
    step.writes?.some(({ key }) => key === 'roots') ? new Promise(() => undefined) : update(step);
  void write(
    new Store({ name, secrets, backend, peers: localPeers(), ...tiny }),
    'd1',
    numbered(200, () => 'staged'),
  );
  const store = open(name);
  await store.latest();
  await expect.poll(() => pageCount(name)).toBeGreaterThan(30);
  expect(await scan(store, 'd1')).toEqual([]);
  await write(store, 'i1', new Map([['a', 1]]));
  await store.checkpoint();
  expect([await pageCount(name), await withRawStorage(name, (raw) => raw.getAllKeys('meta'))]).toEqual([
    1,
    suitePassword ? ['head', 'key', 'roots'] : ['head', 'roots'],
  ]);
});

test('pages stay under 64 KiB, and an oversized value has its own', async () => {
  const name = uniqueName();
  const store = open(name);
  await write(
    store,
    'd1',
    numbered(3000, (at) => '認'.repeat(at === 1500 ? 200_000 : 300)),
  );
  await store.checkpoint();
  const sizes = await withRawStorage(name, async (raw) => (await raw.getAll('documents')).map((bytes) => bytes.length));
  const oversized = sizes.filter((size) => size >= 64 * 1024);
  expect(oversized).toHaveLength(1);
  expect(oversized[0]).toBeLessThan(600_100);
});

test('a count and a deep skip read only the pages on their edges', async () => {
  const name = uniqueName();
  await write(
    open(name),
    'i1',
    numbered(100_000, () => 1),
  );
  const store = open(name);
  await write(store, 'i1', new Map([['000500x', 1]]));
  const before = store.cache.pagesRead;
  expect(await store.read((view) => view.tree('i1').count({ start: '000100', end: '090000' }))).toBe(89_901);
  const page = await store.read(async (view) => (await view.tree('i1').scan(undefined, { skip: 70_001 }).next()).value);
  expect(page.keys[0]).toBe('070000');
  expect(store.cache.pagesRead - before).toBeLessThanOrEqual(4);
});

test('a read whose pages are freed by another connection starts again', async () => {
  const name = uniqueName();
  const [reader, writer] = [open(name, tiny), open(name, tiny)];
  await write(
    writer,
    'd1',
    numbered(100, () => 'old'),
  );
  let runs = 0;
  const value = await reader.read(async (view) => {
    if (runs++ === 0)
      await write(
        writer,
        'd1',
        numbered(100, () => 'new'),
      );
    return view.tree('d1').get('000050');
  });
  expect([value, runs]).toEqual(['new', 2]);
});

test('other connections get the notes of commits, across a checkpoint too', async () => {
  const name = uniqueName();
  const advances = [];
  const [listener, writer] = [open(name, { onAdvance: (advance) => advances.push(advance.notes) }), open(name)];
  await listener.latest();
  await write(writer, 'd1', new Map([['a', 1]]), 'first');
  await writer.checkpoint();
  await write(writer, 'd1', new Map([['b', 1]]), 'second');
  await listener.latest();
  await write(writer, 'd1', new Map([['c', 1]]), 'x'.repeat(1_000_000));
  await listener.latest();
  expect(advances).toEqual([['first', 'second'].map((note) => ({ note, isLocal: false })), undefined]);
});

test('a commit is hinted to all others, however late its connection joined', async () => {
  const name = uniqueName();
  const hinted = new Set();
  for (let joined = 0; joined < 4; joined++) {
    const store = open(name, {
      onHint: () => void store.latest().then(({ head }) => hinted.add(`${joined} saw ${head.commit}`)),
    });
    await write(store, 'd1', new Map([['a', joined]]));
    const expected = Array.from({ length: joined }, (_, earlier) => `${earlier} saw ${joined + 1}`);
    await expect.poll(() => [...hinted]).toEqual(expect.arrayContaining(expected));
  }
});

test('a database that was wiped and made again is not mistaken for the old one', async () => {
  const name = uniqueName();
  const advances = [];
  const stale = open(name, { onAdvance: (advance) => advances.push(advance.isReplaced) });
  await write(stale, 'd1', new Map([['old', 1]]));
  await platformOf(name).backend.destroy();
  await write(open(name), 'd1', new Map([['new', 1]]));
  await write(stale, 'd1', new Map([['later', 1]]));
  expect((await scan(stale, 'd1')).map(([key]) => key)).toEqual(['later', 'new']);
  expect(advances).toEqual([false, true, false]);
});

test('a newer format is refused and left untouched', async () => {
  const name = uniqueName();
  const store = open(name);
  await write(store, 'd1', new Map([['a', 1]]));
  const head = { format: 2, anything: 'else' };
  await withRawStorage(name, (raw) => raw.put('meta', head, 'head'));
  for (const connection of [store, open(name)]) {
    expect(await failure(write(connection, 'd1', new Map([['b', 1]])))).toMatchObject({
      code: 'outdated',
      details: { format: 2 },
    });
  }
  expect(await withRawStorage(name, async (raw) => [await raw.get('meta', 'head'), await raw.count('log')])).toEqual([
    head,
    1,
  ]);
});

test.each([
  ['a lost head', (raw) => raw.delete('meta', 'head')],
  ['a head that is not one', (raw) => raw.put('meta', 'text', 'head')],
  ['a missing log record', (raw) => raw.delete('log', 3)],
  ['a truncated log record', async (raw) => raw.put('log', (await raw.get('log', 3)).slice(0, -3), 3)],
  ['unreadable roots', (raw) => raw.put('meta', Uint8Array.of(1), 'roots')],
])('%s is corrupt, and nothing is written over it', async (_, damage) => {
  const name = uniqueName();
  const store = open(name);
  await write(store, 'd1', new Map([['a', 1]]));
  await store.checkpoint();
  await write(store, 'd1', new Map([['b', 1]]));
  await store.close();
  await withRawStorage(name, damage);
  const size = await storedBytes(name);
  expect((await failure(write(open(name), 'd1', new Map([['c', 1]])))).code).toBe('corrupt');
  expect(await storedBytes(name)).toBe(size);
});
