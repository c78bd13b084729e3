import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { commitCount } from '@varve/testkit/raw-storage';
import { observable } from 'mobx';
import { limits } from 'varve';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { library } from './fixtures/library';

describe('values', () => {
  test('all plain data comes back exactly, from memory, the log and pages', async () => {
    const value = {
      nested: { list: [1, [2, { deep: null }], undefined], missing: undefined },
      numbers: [-0, Number.NaN, Infinity, -Infinity, 5e-324, 2n ** 200n],
      times: [new Date(0), new Date(Number.NaN)],
      map: new Map([[{ key: 1 }, new Set([1n, Uint8Array.of(9)])]]),
      binary: [
        Float32Array.of(1.5),
        BigInt64Array.of(-1n),
        Uint8Array.of(1, 2, 3).buffer,
        new DataView(new ArrayBuffer(2)),
      ],
      tagLike: { $: 'Date', v: 1 },
      odd: JSON.parse('{"__proto__": {"a": 1}, "constructor": 2, "toJSON": 3, "": "\\ud800"}'),
      pattern: /a.b/giu,
    };
    const db = testDatabase(library);
    const check = async () => {
      const stored = (await db.things.get('a')).value;
      expect(stored).toEqual(value);
      expect(Object.keys(stored.odd)).toEqual(Object.keys(value.odd));
      expect(Object.keys(stored.nested)).toContain('missing');
      await db.close();
      await db.open();
    };
    await db.things.put({ id: 'a', value });
    await check();
    await check();
    await db.things.put({ id: 'b', value: new Uint8Array(3_000_000) });
    await check();
    await check();
  });

  test('documents that one patch changed share nothing', async () => {
    const { things } = testDatabase(library);
    await things.insertMany([{ id: 'a' }, { id: 'b' }]);
    await things.all().update({ value: [] });
    const [a, b] = await things.all().toArray();
    expect(a.value).not.toBe(b.value);
  });

  test('only the bytes in view of a typed array are stored', async () => {
    const { things } = testDatabase(library);
    await things.put({ id: 'a', value: new Uint8Array(50_000_000).subarray(10, 14) });
    expect((await things.get('a')).value.buffer.byteLength).toBe(4);
  });

  test.each([
    ['Vue', reactive],
    ['MobX', observable],
    [
      'nested proxies',
      function proxied(value) {
        const isPlain = Array.isArray(value) || value?.constructor === Object;
        return isPlain ? new Proxy(value, { get: (target, key) => proxied(target[key]) }) : value;
      },
    ],
  ])('%s state can be saved and filtered by, and is copied at the call', async (_, wrap) => {
    const { things } = testDatabase(library);
    const plain = () => ({
      id: 'a',
      value: { tags: ['x'], map: new Map([['k', { n: 1 }]]), set: new Set([1]), at: new Date(1) },
    });
    const [state, filter] = [wrap(plain()), wrap({ 'value.tags': { $in: ['x'] } })];
    const saved = things.put(state);
    const query = things.where(filter);
    state.value.tags.push('later');
    filter['value.tags'].$in[0] = 'later';
    await saved;
    expect(await query.toArray()).toEqual([plain()]);
  });

  class Secret {
    #value = 1;
    get value() {
      return this.#value;
    }
  }
  const cycle = { list: [] };
  cycle.list.push(cycle);
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);
  const doubled = Array.from({ length: 60 }).reduce((inner) => [inner, inner], 0);

  test.each(
    [
      ['a function', { run: () => 1 }, 'invalid-document', 'value.run'],
      ['a symbol', [Symbol('s')], 'invalid-document', 'value.0'],
      ['a cycle', cycle, 'invalid-document', 'value.list.0'],
      ['an instance with private fields', { 'a.b': new Secret() }, 'invalid-document', 'value.a\\.b'],
      [
        'a getter that throws',
        {
          get broken() {
            throw new Error('no');
          },
        },
        'invalid-document',
        expect.stringMatching(/^value/),
      ],
      ['too much nesting', nested(100_000), 'limit-exceeded', expect.stringMatching(/^value(\.0)+$/)],
      ['too much text', 'x'.repeat(limits.documentSize), 'limit-exceeded', 'value'],
      ['shared references that multiply', doubled, 'limit-exceeded', expect.stringMatching(/^value/)],
      ['a huge sparse array', new Array(2 ** 32 - 1), 'limit-exceeded', expect.stringMatching(/^value/)],
    ].map(([label, value, code, path]) => [label, () => value, code, path]),
  )('%s is refused with its path', async (_, value, code, path) => {
    const name = uniqueName();
    const db = testDatabase(library, { name });
    await db.open();
    const commits = await commitCount(name);
    expect(await failure(db.things.put({ id: 'a', value: value() }))).toMatchObject({
      code,
      details: { collection: 'things', path },
    });
    expect(await commitCount(name)).toBe(commits);
  });

  test('the limits hold at their edges, for patches too', async () => {
    const { things } = testDatabase(library);
    await things.put({ id: 'i'.repeat(limits.idLength), value: nested(limits.documentDepth - 1) });
    await things.put({ id: 'a', value: 'long indexed text '.repeat(100_000) });
    expect((await failure(things.put({ id: 'i'.repeat(limits.idLength + 1) }))).code).toBe('limit-exceeded');
    expect((await failure(things.update('a', { value: nested(limits.documentDepth) }))).code).toBe('limit-exceeded');
    expect(await things.where({ value: { $startsWith: 'long indexed' } }).ids()).toEqual(['a']);
  });
});

describe('comparisons', () => {
  test('booleans, nulls and missing values give the same rows and order with and without the index', async () => {
    const { things } = testDatabase(library);
    const values = { a: 1, b: null, d: false, e: true, f: false, g: 'text', h: Number.NaN, i: 2n };
    await things.insertMany([{ id: 'c' }, ...Object.entries(values).map(([id, value]) => ({ id, value }))]);
    for (const hint of ['value', null]) {
      const all = things.all().hint(hint);
      expect(await all.where({ value: false }).ids()).toEqual(['d', 'f']);
      expect(await all.where({ value: null }).ids()).toEqual(['b', 'c']);
      expect(await all.where({ value: { $lt: 5 } }).ids()).toEqual(['a', 'i']);
      expect((await all.orderBy('value').ids()).join('')).toBe('bcdfehaig');
      expect((await all.orderBy('value', 'desc').ids()).join('')).toBe('giahefdcb');
      expect((await all.orderBy('value').explain()).index).toBe(hint);
    }
  });

  test('an empty range and a limit of 0 are empty, and undefined is an error', async () => {
    const { books } = testDatabase(library);
    await books.insert({ id: 1, title: 'A', pages: 5 });
    expect(await books.where({ pages: { $gte: 5, $lt: 5 } }).toArray()).toEqual([]);
    expect(await books.where({ pages: { $gt: 9, $lt: 1 } }).count()).toBe(0);
    expect([await books.all().limit(0).toArray(), await books.all().limit(0).first()]).toEqual([[], undefined]);
    for (const pages of [undefined, { $gt: undefined }, { $in: [Number.NaN] }]) {
      const error = await failure(books.where({ pages }).delete());
      expect([error.code, error.details.path]).toEqual(['invalid-query', expect.stringMatching(/^pages/)]);
    }
    expect(await books.count()).toBe(1);
  });
});
