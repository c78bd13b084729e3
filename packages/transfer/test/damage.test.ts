import { checkpoint, damagePage, flipBit } from '@varve/testkit/damage';
import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { randomKey, suitePassword } from '@varve/testkit/password';
import { withRawStorage } from '@varve/testkit/raw-storage';
import { copyOfStorage } from '@varve/testkit/stored-copy';
import { discardDamaged, exportDatabase, importDatabase } from 'varve/transfer';
import { describe, expect, test } from 'vitest';

const app = ({ v, collection, defineSchema }, { release = 1 } = {}) => {
  const Book = v.object({ id: v.number(), title: v.string(), cover: v.optional(v.blob()) });
  const books = collection(Book).index('title', { unique: true });
  return defineSchema({
    books: release === 1 ? books : books.version(2, Book, undefined, { id: 'title' }),
    notes: collection(v.object({ id: v.number(), bookId: v.optional(v.number()) })),
    ...(release === 1 && {
      loans: collection(v.object({ id: v.number(), bookId: v.number() })).link('book', {
        path: 'bookId',
        to: 'books',
        onDelete: 'cascade',
      }),
    }),
  });
};

const SIZES = { ...TINY_SIZES, logLimits: { commits: 100, changes: 200, size: 20_000 }, batch: 20 };
const ids = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
const book = (id) => ({ id, title: `Book ${id}`, ...(id % 20 === 0 && { cover: new Blob([`cover ${id}`]) }) });
const headOf = (name) => withRawStorage(name, (raw) => raw.get('meta', 'head'));

async function backupOf(db, options?) {
  const parts = [];
  for (const reader = exportDatabase(db, options).getReader(); ; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts);
    parts.push(value);
  }
}

/** 40 books and their loans in pages, and then books 41, 42 and 43 in a commit each. */
async function library(given = suitePassword) {
  const [name, password] = [uniqueName(), given ?? undefined];
  const open = (options?) => testDatabase(app, { name, password, sizes: SIZES, ...options });
  const first = open();
  await first.books.putMany(ids(1, 40).map(book));
  await first.loans.putMany(ids(1, 40).map((id) => ({ id, bookId: id })));
  await first.close();
  await checkpoint(name, given);
  await first.open();
  for (const id of [41, 42, 43]) await first.books.put(book(id));
  const backup = await backupOf(first);
  await first.close();
  return { name, open, backup, password };
}

/** What an export that accepts damage has, as a sound database sees it, and what it says is missing. */
async function rescued(db, password = suitePassword) {
  const losses = [];
  const copy = testDatabase(app, { password });
  await importDatabase(copy, await backupOf(db, { onDamaged: (error) => losses.push(error) }));
  return { copy, losses, books: await copy.books.all().ids() };
}

const ALL = ids(1, 43);
const remove = (name, store, key) => withRawStorage(name, (raw) => raw.delete(store, key));
const damages = [
  [
    'a flipped bit in the log',
    async ({ name }) => flipBit(name, 'log', (await headOf(name)).commit - 1),
    [...ids(1, 41), 43],
    /Commit \d+ is unreadable/,
  ],
  [
    'a lost last commit',
    async ({ name }) => remove(name, 'log', (await headOf(name)).commit),
    ids(1, 42),
    /Commit \d+ is unreadable/,
  ],
  ['a lost head', ({ name }) => remove(name, 'meta', 'head'), ALL, /head record is lost/],
  [
    'a head that is not one',
    ({ name }) => withRawStorage(name, (raw) => raw.put('meta', 'nonsense', 'head')),
    ALL,
    /head record is lost/,
  ],
  ['damaged roots', ({ name }) => flipBit(name, 'meta', 'roots'), ALL, /roots is unreadable/],
  [
    'a damaged catalog',
    ({ name, password }) => damagePage(name, undefined, { password, key: 'collection/books' }),
    ALL,
    /catalog is damaged/,
  ],
];

describe.each([
  ['plain', async () => suitePassword],
  ['encrypted', randomKey],
])('a database, %s, that cannot be opened', (_, passwordOf) => {
  test.each(damages)('for %s gives what is readable, and takes a restore', async (_, damage, left, message) => {
    const stored = await library(await passwordOf());
    await damage(stored);
    const [db, before] = [stored.open(), await copyOfStorage(stored.name)];
    expect([(await failure(db.books.count())).code, (await failure(backupOf(db))).code]).toEqual([
      'corrupt',
      'corrupt',
    ]);
    const { copy, losses, books } = await rescued(db, stored.password);
    expect([books, await copy.loans.count(), await (await copy.books.get(20)).cover.text()]).toEqual([
      left,
      40,
      'cover 20',
    ]);
    expect([losses, await copyOfStorage(stored.name)]).toMatchObject([
      [{ code: 'corrupt', message: expect.stringMatching(message) }],
      before,
    ]);

    const told = [];
    await importDatabase(db, stored.backup, { mode: 'replace', onDamaged: (error) => told.push(error.code) });
    await db.books.put(book(44));
    expect([told, await db.books.all().ids(), await db.$verify()]).toEqual([
      ['corrupt'],
      ids(1, 44),
      { documents: 84, problems: [] },
    ]);
    expect(await (await stored.open().books.get(40)).cover.text()).toBe('cover 40');
  });
});

test.each(damages)('discardDamaged keeps what %s has left', async (_, damage, left, message) => {
  const stored = await library();
  await damage(stored);
  const db = stored.open();
  expect(await discardDamaged(db)).toMatchObject([{ message: expect.stringMatching(message) }]);
  expect([
    await db.books.all().ids(),
    await db.books.count(),
    await db.books.where({ title: 'Book 42' }).count(),
  ]).toEqual([left, left.length, Number(left.includes(42))]);
  expect([await db.$verify(), await discardDamaged(db)]).toEqual([{ documents: left.length + 40, problems: [] }, []]);
});

test('any one commit of a young database can be lost, the first too', async () => {
  const name = uniqueName();
  const db = testDatabase(app, { name });
  await db.notes.put({ id: 1 });
  await db.books.put(book(1));
  await db.transaction((tx) => Promise.all([tx.loans.put({ id: 2, bookId: 2 }), tx.notes.put({ id: 2, bookId: 2 })]));
  await db.close();
  const counts = [];
  for (const commit of ids(1, 4)) {
    await flipBit(name, 'log', commit);
    const { copy } = await rescued(testDatabase(app, { name }));
    counts.push(await Promise.all([copy.notes.count(), copy.books.count(), copy.loans.count()]));
    await flipBit(name, 'log', commit);
  }
  expect(counts).toEqual([
    [2, 1, 1],
    [1, 1, 1],
    [2, 0, 1],
    [1, 1, 0],
  ]);
});

test('a salvage accepts no record that was not sealed for its place, and needs the password', async () => {
  const [stored, plain] = [await library(await randomKey()), await library(null)];
  const { commit } = await headOf(stored.name);
  const forged = await withRawStorage(plain.name, async (raw) => raw.get('log', (await headOf(plain.name)).commit));
  await withRawStorage(stored.name, async (raw) => {
    await raw.put('log', await raw.get('log', commit - 1), commit - 2);
    await raw.put('log', forged, commit);
    await raw.delete('meta', 'head');
  });
  expect((await rescued(stored.open(), stored.password)).books).toEqual([...ids(1, 40), 42]);
  for (const password of [undefined, await randomKey()]) {
    const db = stored.open({ password });
    const calls = [
      backupOf(db, { onDamaged: () => undefined }),
      importDatabase(db, plain.backup, { mode: 'replace' }),
      discardDamaged(db),
    ];
    expect((await Promise.all(calls.map(failure))).map(({ code }) => code)).toEqual(calls.map(() => 'wrong-password'));
  }
});

test('a database that has lost its key takes a restore, and stays encrypted', async () => {
  const stored = await library(await randomKey());
  await remove(stored.name, 'meta', 'key');
  const db = stored.open();
  await importDatabase(db, stored.backup, { mode: 'replace', onDamaged: () => undefined });
  expect([await db.books.all().ids(), (await failure(stored.open({ password: undefined }).open())).code]).toEqual([
    ALL,
    'wrong-password',
  ]);
});

test('a tab that is open when the head is lost follows the restore', async () => {
  const { name, open, backup } = await library();
  const [db, other] = [open(), open()];
  await db.books.clear();
  const live = record(other.books.all().observeCount());
  await expect.poll(() => live.last).toBe(0);
  await remove(name, 'meta', 'head');
  await importDatabase(db, backup, { mode: 'replace', onDamaged: () => undefined });
  await expect.poll(() => live.last).toBe(43);
});

describe('a damaged page', () => {
  async function damaged(choice = { id: 10 }, collection = 'books') {
    const stored = await library();
    const keys = await damagePage(stored.name, collection, choice);
    return { ...stored, db: stored.open(), lost: keys.length };
  }

  test('stops no checkpoint, though the log has a change that belongs in it', async () => {
    const { name, open } = await library();
    const first = open();
    await first.books.update(10, { title: 'Changed' });
    await first.close();
    await damagePage(name, 'books', { id: 10 });
    const db = open();
    for (const id of ids(1, 250)) await db.notes.put({ id });
    expect(await withRawStorage(name, (raw) => raw.count('log'))).toBeLessThan(110);
    await db.close();
    expect([(await open().books.get(10)).title, await open().notes.count()]).toEqual(['Changed', 250]);
  });

  test('is named by an export, and costs only its own documents', async () => {
    const { db, lost } = await damaged();
    const { losses, books } = await rescued(db);
    const { from, before } = losses[0].details;
    expect([losses.length, before - from, books]).toEqual([1, lost, ALL.filter((id) => id < from || id >= before)]);
    expect(await discardDamaged(db)).toMatchObject([{ details: { collection: 'books', from, before, count: lost } }]);
    expect([await db.books.all().ids(), await db.loans.count(), (await db.$verify()).problems]).toEqual([
      books,
      40,
      [],
    ]);
    await db.books.put(book(10));
  });

  test('is still told from a lost snapshot when a checkpoint comes during the export', async () => {
    const { db } = await damaged({ id: 30 });
    const losses = [];
    const stream = exportDatabase(db, { onDamaged: (error) => losses.push(error.code) });
    await db.notes.putMany(ids(1, 300).map((id) => ({ id })));
    await new Response(stream).blob();
    expect(losses).toEqual(['corrupt']);
  });

  test('that only leads to others costs none', async () => {
    const { db, open } = await damaged({ id: 10, height: 1 });
    expect(await rescued(db)).toMatchObject({ losses: [], books: ALL });
    // An encrypted database takes no page on trust unless it is asked to.
    if (suitePassword) await discardDamaged(db);
    expect(await open().books.all().ids()).toEqual(ALL);
  });

  test('does not stop clear(), whose cascade reaches the links into it', async () => {
    const { db } = await damaged();
    await db.loans.put({ id: 99, bookId: 99 });
    await db.books.clear();
    expect([await db.loans.all().ids(), await db.$verify()]).toEqual([[99], { documents: 1, problems: [] }]);
  });

  test('is named where a cascade meets it', async () => {
    const { db } = await damaged({ id: 10 }, 'loans');
    expect(await failure(db.books.delete(10))).toMatchObject({
      code: 'corrupt',
      details: { collection: 'loans', from: 9 },
    });
  });

  test.each(
    ['merge', 'replace'].flatMap((mode) =>
      [{ id: 10 }, { part: 'blobs' }, { part: 'title' }].map((choice) => [mode, choice]),
    ),
  )('does not stop a restore: %s, %o', async (mode, choice) => {
    const { db, backup } = await damaged(choice);
    await importDatabase(db, backup, { mode, onDamaged: () => undefined });
    expect(await db.books.where({ title: 'Book 1' }).ids()).toEqual([1]);
    expect([await db.$verify(), await (await db.books.get(20)).cover.text()]).toEqual([
      { documents: 83, problems: [] },
      'cover 20',
    ]);
  });

  test('that keeps documents from their new ids does not stop a restore', async () => {
    const { open, backup } = await damaged();
    const db = open({ argument: { release: 2 } });
    expect((await failure(db.books.count())).code).toBe('corrupt');
    await importDatabase(db, backup, { mode: 'replace', collections: ['books'] });
    expect([await db.books.count(), (await db.books.get('Book 10')).id]).toEqual([43, 10]);
  });
});

test('a checkpoint mends a damaged catalog from its spare copy', async () => {
  const { name, open } = await library();
  await damagePage(name, undefined, { key: 'collection/books' });
  await checkpoint(name);
  expect(await open().$verify()).toEqual({ documents: 83, problems: [] });
});

test('a restore mends a damaged blob', async () => {
  const { name, open, backup } = await library();
  for (const key of await withRawStorage(name, (raw) => raw.getAllKeys('blobs'))) await flipBit(name, 'blobs', key);
  const db = open();
  expect((await failure(db.books.get(20))).code).toBe('corrupt');
  await importDatabase(db, backup, { mode: 'replace' });
  expect(await (await db.books.get(20)).cover.text()).toBe('cover 20');
});
