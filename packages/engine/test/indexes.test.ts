import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { describe, expect, test } from 'vitest';

const withIndexes = ({ v, collection, defineSchema }, { indexes, version = 1 }) => {
  const computes = {
    initial: (user) => user.name[0],
    length: (user) => user.name.length,
    letters: (user) => [...user.name],
  };
  const User = v.looseObject({ id: v.number() });
  const users = version === 1 ? collection(User) : collection(User).version(2, User);
  return defineSchema({
    users: indexes.reduce(
      (each, [paths, options = {}]) =>
        each.index(paths, options.compute ? { ...options, compute: computes[options.compute] } : options),
      users,
    ),
  });
};

const open = (indexes, name = uniqueName(), version = 1) =>
  testDatabase(withIndexes, { name, argument: { indexes, version } });
const ready = (users) =>
  expect
    .poll(async () => (await users.all().explain()) && (await users.indexes()).every(({ state }) => state === 'ready'))
    .toBe(true);

describe('unique', () => {
  test.each([[{}], [{ hash: true }]])(
    'a duplicate is one error that names collection, index and key: %o',
    async (options) => {
      const { users } = open([['email', { unique: true, ...options }]]);
      await users.insertMany([
        { id: 1, email: 'a' },
        { id: 2, email: 'b' },
      ]);
      const attempts = [
        users.insert({ id: 3, email: 'a' }),
        users.update(2, { email: 'a' }),
        users.all().update({ email: 'a' }),
      ];
      for (const error of await Promise.all(attempts.map(failure))) {
        expect(error).toMatchObject({
          code: 'duplicate-key',
          details: { collection: 'users', index: 'email', key: 'a', holder: 1 },
        });
        expect(error.message).toMatch(/"users".*"email".*"a"/);
      }
      expect((await failure(users.insertMany([{ email: 'c' }, { email: 'c' }]))).code).toBe('duplicate-key');
      await users.putMany([
        { id: 1, email: 'b' },
        { id: 2, email: 'a' },
      ]);
      expect(await users.all().pluck('email')).toEqual(['b', 'a']);
    },
  );

  test('two tabs that race for one value cannot both have it', async () => {
    const name = uniqueName();
    const tabs = [0, 1].map(() => open([['email', { unique: true }]], name).users);
    const outcomes = await Promise.allSettled(
      Array.from({ length: 40 }, (_, at) => tabs[at % 2].insert({ email: at >> 1 })),
    );
    expect([
      outcomes.filter(({ status }) => status === 'fulfilled').length,
      await tabs[0].all().distinct('email').count(),
      await tabs[1].count(),
    ]).toEqual([20, 20, 20]);
  });

  test('missing values do not collide, and unequal values never do', async () => {
    const { users } = open([
      ['a', { unique: true }],
      [['b', 'c.d'], { unique: true }],
    ]);
    const long = 'x'.repeat(5000);
    const values = [null, null, [], [], `${long}1`, `${long}2`, { k: 1 }, { k: 2 }, 0, '0', false, ['p', 'p']];
    await users.insertMany([{}, {}, { b: 1 }, { b: 1 }, { b: 1, c: { d: 1 } }, ...values.map((a) => ({ a }))]);
    for (const user of [{ a: `${long}1` }, { a: { k: 1 } }, { a: 0n }, { a: ['q', 'p'] }, { b: 1, c: { d: 1 } }]) {
      expect((await failure(users.insert(user))).code).toBe('duplicate-key');
    }
  });

  test('replace deletes every document in the way, in the same commit', async () => {
    const db = open([
      ['email', { unique: true, onConflict: 'replace' }],
      ['nick', { unique: true, onConflict: 'replace' }],
    ]);
    await db.users.insertMany([
      { id: 1, email: 'a' },
      { id: 2, nick: 'n' },
      { id: 3, email: 'c' },
    ]);
    const changes = record(db.users.changes$);
    await db.users.putMany([
      { id: 4, email: 'a', nick: 'n' },
      { id: 5, email: 'e' },
      { id: 6, email: 'e' },
    ]);
    expect(await db.users.all().ids()).toEqual([3, 4, 6]);
    expect(changes.values).toEqual([{ origin: 'local', inserted: [4, 6], updated: [], deleted: [1, 2], reset: false }]);
    expect((await db.$verify()).problems).toEqual([]);
  });

  test('an upsert by a unique index keeps the existing id', async () => {
    const { users } = open([['email', { unique: true, caseSensitive: false }], ['name']]);
    await users.insert({ id: 7, email: 'a', name: 'old' });
    expect(await users.put({ id: 99, email: 'A', name: 'new' }, { by: 'email' })).toBe(7);
    const ids = await users.putMany(
      [
        { email: 'b', name: 'first' },
        { email: 'B', name: 'second' },
      ],
      { by: 'email' },
    );
    expect(await users.all().toArray()).toEqual([
      { id: 7, email: 'A', name: 'new' },
      { id: ids[0], email: 'B', name: 'second' },
    ]);
    expect(ids[1]).toBe(ids[0]);
    expect((await failure(users.put({ name: 'new' }, { by: 'name' }))).code).toBe('invalid-query');
  });

  test('a collision that a new index uncovers deletes nothing, is reported, and admits no more', async () => {
    const name = uniqueName();
    await open([], name).users.insertMany([
      { id: 1, email: 'a' },
      { id: 2, email: 'a' },
      { id: 3, email: 'b' },
      { id: 4 },
      { id: 5 },
    ]);
    const db = open([['email', { unique: true, onConflict: 'error' }]], name);
    const status = record(db.status$);
    expect((await failure(db.users.update(3, { email: 'a' }))).code).toBe('duplicate-key');
    await expect.poll(() => status.last.collisions).toEqual([{ collection: 'users', index: 'email', ids: [1, 2] }]);
    await db.users.update(1, { note: 'still writable' });
    await db.users.update(2, { email: 'c' });
    await expect.poll(() => status.last.collisions).toEqual([]);
    expect(await db.users.count()).toBe(5);
  });
});

test('one fold serves scans, indexes and uniqueness', async () => {
  const { users } = open([['name', { unique: true, caseSensitive: false }]]);
  await users.insertMany(['straße', 'İstanbul', 'οδοστρωτήρας'].map((name) => ({ name })));
  const conditions = [{ $eq: 'STRASSE' }, { $in: ['istanbul'] }, { $startsWith: 'ΟΔΟΣ' }];
  for (const [at, condition] of conditions.entries()) {
    const query = users.where({ name: { ...condition, $ignoreCase: true } });
    expect([await query.ids(), await query.hint(null).ids(), await users.where({ name: condition }).ids()]).toEqual([
      [at + 1],
      [at + 1],
      [],
    ]);
    expect(await query.explain()).toMatchObject({ index: 'name', examined: 1 });
  }
  for (const name of ['STRASSE', 'istanbul'])
    expect((await failure(users.insert({ name }))).code).toBe('duplicate-key');
});

test('arrays, nested paths and hashes are answered from their indexes', async () => {
  const { users } = open([
    ['tags'],
    [['tags', 'age']],
    ['phones.kind'],
    ['bio', { hash: true }],
    ['path', { hash: true }],
    ['links', { hash: 'elements' }],
  ]);
  await users.insertMany(
    Array.from({ length: 100 }, (_, n) => ({
      age: n,
      tags: [`t${n}`, 'all', 'all'],
      phones: [{ kind: n }],
      bio: { n },
      path: [n, 1],
      links: [`l${n}`],
    })),
  );
  const cases = [
    [{ tags: 't5' }, /tags/],
    [{ tags: { $contains: 't5' } }, /tags/],
    [{ tags: { $all: ['all', 't5'] } }, /tags/],
    [{ tags: 'all', age: 5 }, /^tags\+age$/],
    [{ 'phones.kind': 5 }, /phones.kind/],
    [{ phones: { $elemMatch: { kind: 5 } } }, /phones.kind/],
    [{ bio: { n: 5 } }, /bio/],
    [{ path: [5, 1] }, /path/],
    [{ links: 'l5' }, /links/],
  ];
  for (const [filter, index] of cases)
    expect(await users.where(filter).explain()).toMatchObject({
      index: expect.stringMatching(index),
      examined: 1,
      returned: 1,
    });
  expect([
    await users.where({ tags: { $in: ['all', 't1'] } }).count(),
    await users.where({ tags: 'all' }).count(),
  ]).toEqual([100, 100]);
});

test('arrays that multiply past the limit leave the answer right, and are refused only by a unique index', async () => {
  const list = Array.from({ length: 300 }, (_, at) => at);
  const { users } = open([[['a', 'b']]]);
  await users.insertMany([
    { a: list, b: list },
    { a: 1, b: 2 },
  ]);
  expect(await users.where({ a: 1, b: 2 }).hint('a+b').ids()).toEqual([1, 2]);
  expect((await failure(open([[['a', 'b'], { unique: true }]]).users.insert({ a: list, b: list }))).code).toBe(
    'limit-exceeded',
  );
});

test('a computed index is queried by its name, and stays out of the document', async () => {
  const { users } = open([
    ['size', { compute: 'length' }],
    ['letters', { compute: 'letters' }],
  ]);
  await users.insertMany(['ada', 'bo', 'carla'].map((name) => ({ name })));
  expect(
    await users
      .where({ size: { $gt: 2 } })
      .orderBy('size', 'desc')
      .toArray(),
  ).toEqual([
    { id: 3, name: 'carla' },
    { id: 1, name: 'ada' },
  ]);
  expect(await users.where({ letters: 'o' }).explain()).toMatchObject({ index: 'letters', examined: 1 });
  expect(await failure(users.insert({}))).toMatchObject({ code: 'invalid-document', details: { index: 'size' } });
});

describe('changing indexes', () => {
  test('a definition is compared by content: swapping a field for an array rebuilds it', async () => {
    const name = uniqueName();
    await open([['tag', { name: 'byTag' }]], name).users.insertMany([
      { tag: 'a', tags: ['b', 'c'] },
      { tag: 'b', tags: ['a'] },
    ]);
    const { users } = open([['tags', { name: 'byTag' }]], name);
    expect(await users.where({ tags: 'b' }).hint('byTag').ids()).toEqual([1]);
    await ready(users);
    expect(await users.where({ tags: 'b' }).hint('byTag').explain()).toMatchObject({
      index: 'byTag',
      examined: 1,
      returned: 1,
    });
    expect((await users.indexes()).map(({ paths, entries }) => [paths, entries])).toEqual([
      [['tag'], 2],
      [['tags'], 3],
    ]);
  });

  test('code that lacks an index keeps it up, and only a newer version removes it', async () => {
    const name = uniqueName();
    const [old, newer] = [open([], name).users, open([['age', { unique: true, onConflict: 'replace' }]], name).users];
    await old.count();
    await newer.count();
    await old.insert({ id: 1, age: 5 });
    expect(await newer.where({ age: 5 }).explain()).toMatchObject({ index: 'age', returned: 1 });
    expect((await failure(old.insert({ id: 2, age: 5 }))).code).toBe('duplicate-key');
    expect(await open([], name, 2).users.indexes()).toEqual([]);
  });

  test('a new revision of compute rebuilds, and the code before it may only read', async () => {
    const name = uniqueName();
    const old = open([['key', { compute: 'initial' }]], name).users;
    await old.insert({ name: 'ada' });
    const { users } = open([['key', { compute: 'length', revision: 1 }]], name);
    await ready(users);
    expect(await users.where({ key: 3 }).explain()).toMatchObject({ index: 'key', returned: 1 });
    expect([await old.where({ key: 'a' }).ids(), (await failure(old.insert({ name: 'bo' }))).code]).toEqual([
      [1],
      'outdated',
    ]);
  });
});
