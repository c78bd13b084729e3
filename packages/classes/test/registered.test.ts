import { testDatabase } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { isSameQuery } from 'varve';
import { withConverters } from 'varve/classes';
import { optimistic } from 'varve/optimistic';
import { undoHistory } from 'varve/undo';
import { expect, test } from 'vitest';

const library = ({ v, collection, defineSchema }) =>
  defineSchema({
    authors: collection(v.object({ id: v.number(), name: v.string() }), { subcollections: true }),
    books: collection(v.object({ id: v.number(), authorId: v.number() })).link('author', {
      path: 'authorId',
      to: 'authors',
      backlink: 'books',
    }),
  });

class Author {
  #name;
  constructor(id, name) {
    this.id = id;
    this.#name = name;
  }
  get name() {
    return this.#name;
  }
}

const authors = {
  toDocument: ({ id, name }) => ({ id, name }),
  fromDocument: ({ id, name }) => new Author(id, name),
};

async function stocked() {
  const plain = testDatabase(library);
  const db = withConverters(plain, { authors });
  await db.transaction(async (tx) => {
    await tx.authors.put(new Author(1, 'Woolf'));
    await tx.books.putMany([1, 9].map((authorId, id) => ({ id, authorId })));
  });
  return { plain, db };
}

test('a converter applies in transactions, live functions, undo and optimistic writes, and not to the plain db', async () => {
  const { plain, db } = await stocked();
  const read = (tx) => tx.authors.get(1);
  const live = record(db.$observe(read));
  const shown = record(optimistic(db).authors.observe(1));
  await db.authors.subcollection('old').put(new Author(1, 'Homer'));
  await expect.poll(() => live.last && shown.last).toBeDefined();
  const found = [
    await read(db),
    await db.transaction(read),
    await optimistic(db).transaction(read),
    await undoHistory(db).record('read', read),
    await db.authors.subcollection('old').get(1),
    live.last,
    shown.last,
  ];
  expect(found.map((each) => each instanceof Author)).toEqual(found.map(() => true));
  expect([await read(plain), await optimistic(plain).transaction(read)]).toStrictEqual(
    Array(2).fill({ id: 1, name: 'Woolf' }),
  );
  expect(Object.is(optimistic(db), optimistic(db))).toBe(true);
  expect(isSameQuery(db.$observe(read), db.$observe(read))).toBe(true);
});

test('included documents are converted at any depth, unless they are projected', async () => {
  const { db } = await stocked();
  const books = db.books.orderBy('id').include('author');
  const [book, orphan] = await books.toArray();
  const { books: own } = await db.authors
    .all()
    .include('books', (each) => each.include('author'))
    .first();
  const projected = await db.books.all().select('id').include('author').first();
  const found = [book.author, own[0].author, projected.author, await db.books.getLinked(0, 'author')];
  expect([found.map((each) => each instanceof Author), orphan.author]).toEqual([found.map(() => true), undefined]);
  expect(await db.books.getLinked(0, 'author', (each) => each.select('name'))).toStrictEqual({ name: 'Woolf' });
  await db.books.put(book);
  expect(await books.startAfter(book).ids()).toEqual([1]);

  const live = record(books.observe());
  await db.$caughtUp();
  await db.books.put({ id: 2, authorId: 1 });
  expect([live.last[0].author.name, live.last[0] === live.values[0][0]]).toEqual(['Woolf', true]);
  await db.authors.put(new Author(1, 'Eliot'));
  expect(live.last[0].author.name).toBe('Eliot');
});

test('misuse is refused', async () => {
  const { plain, db } = await stocked();
  for (const call of [
    () => withConverters(plain, { authors: {} }),
    () => withConverters(db, {}),
    () => withConverters({}, {}),
  ])
    expect((await failure(call)).code).toBe('invalid-argument');
});
