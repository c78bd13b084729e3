import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { describe, expect, test } from 'vitest';
import { library, setUp, titles } from './fixtures/linked-library';

describe('include', () => {
  test('gives one document, or a list in its stored order, and leaves out what is missing', async () => {
    const { books } = await setUp();
    const found = await books.all().select('title').include('author').include('tags').toArray();
    expect(found.map(({ author, tags }) => [author?.name, tags.map(({ id }) => id)])).toEqual([
      ['Austen', ['old', 'new']],
      ['Austen', ['old']],
      ['Brontë', []],
      [undefined, []],
    ]);
    expect(found[0].author).not.toBe(found[1].author);
  });

  test('nests, and refines the documents of each parent', async () => {
    const { authors } = await setUp();
    const query = authors.all().include('books', (books) =>
      books
        .where({ reviews: { $some: {} } })
        .select('title')
        .include('reviews', (reviews) => reviews.orderBy('stars').limit(1).select('stars')),
    );
    const expected = [
      [{ title: 'Persuasion', reviews: [{ stars: 4 }] }],
      [{ title: 'Villette', reviews: [{ stars: 1 }] }],
      [],
    ];
    expect((await query.toArray()).map(({ books }) => books)).toEqual(expected);
    const paged = [];
    for await (const [{ books }] of query.pages(1)) paged.push(books);
    expect([paged, (await query.first()).books]).toEqual([expected, expected[0]]);
  });

  test('reads in batches, not once for each row', async () => {
    const name = uniqueName();
    const db = testDatabase(library, { name });
    const ids = Array.from({ length: 9000 }, (_, id) => id);
    await db.authors.insertMany(ids.map((id) => ({ id, name: 'x' })));
    await db.books.insertMany(ids.map((id) => ({ id, title: `${id}`, authorId: (id * 7) % 9000 })));
    let transactions = 0;
    const cold = testDatabase(library, { name, onReport: () => transactions++ });
    const found = await cold.authors
      .all()
      .include('books', (books) => books.include('author'))
      .toArray();
    expect(found.every(({ id, books }) => books.length === 1 && books[0].author.id === id)).toBe(true);
    expect(transactions).toBeLessThan(150);
    expect((await cold.books.where({ authorId: 7 }).explain()).index).toBe('link:author');
  });

  test('can be done later, for one document', async () => {
    const { authors, books } = await setUp();
    expect([await books.getLinked(12, 'author'), await books.getLinked(13, 'author')]).toEqual([
      await authors.get(2),
      undefined,
    ]);
    expect(titles(await authors.getLinked(1, 'books', (all) => all.orderBy('title')))).toEqual(['Emma', 'Persuasion']);
    expect((await failure(books.getLinked(99, 'author'))).code).toBe('not-found');
  });

  test('is not stored when a result is passed back', async () => {
    const { books } = await setUp();
    await books.put({ ...(await books.all().include('author').first()), authorId: 3 });
    expect(await books.get(10)).toEqual({ id: 10, title: 'Persuasion', authorId: 3, tagIds: ['old', 'new'] });
  });

  test('is assigned to the instances of a converter', async () => {
    const db = await setUp();
    const books = db.books.withConverter({
      toDocument: (book) => Object.fromEntries(book),
      fromDocument: ({ id, title }) => new Map(Object.entries({ id, title })),
    });
    const query = books.where({ id: 12 }).include('author');
    const live = record(query.observe());
    await books.setExpiry(12, null);
    await expect.poll(() => live.last?.[0].author.name).toBe('Brontë');
    const book = await query.first();
    expect([book.get('title'), book.author.name]).toEqual(['Villette', 'Brontë']);
  });

  test('has limits on depth and size', async () => {
    const { books } = await setUp();
    await books.putMany(Array.from({ length: 40 }, (_, id) => ({ id, title: `${id}`, authorId: 1 })));
    const siblings = (depth) => (query) =>
      depth === 0
        ? query
        : query.select('id').include('author', (author) => author.include('books', siblings(depth - 1)));
    expect((await failure(siblings(9)(books.all()).toArray())).code).toBe('invalid-query');
    expect((await failure(siblings(7)(books.all()).toArray())).code).toBe('limit-exceeded');
  });
});

test('filters by linked documents', async () => {
  const { authors, books, tags } = await setUp();
  expect(await books.where({ author: { $some: { name: 'Austen' } } }).ids()).toEqual([10, 11]);
  expect(await books.where({ author: { $none: {} } }).ids()).toEqual([13]);
  expect(await books.where({ tags: { $count: 1 } }).ids()).toEqual([11]);
  expect(await books.where({ reviews: { $count: { $gte: 2 }, $matching: { stars: { $gt: 3 } } } }).ids()).toEqual([10]);
  expect(await tags.where({ $or: [{ books: { $count: 0 } }, { label: 'NEW' }] }).ids()).toEqual(['new', 'odd']);
  expect(await authors.where({ books: { $some: { reviews: { $some: { stars: 1 } } } } }).pluck('name')).toEqual([
    'Brontë',
  ]);
  expect(await authors.where({ $not: { pupils: { $some: {} } } }).count()).toBe(1);
  expect(await books.where({ reviews: { $none: {} } }).delete()).toBe(2);
});

test('a misused link is an invalid query', async () => {
  const { books } = await setUp();
  const filters = [
    { author: 1 },
    { author: {} },
    { 'author.name': { $some: {} } },
    { 'author.': 'x' },
    { author: { $some: undefined } },
    { tags: { $count: -1 } },
    { tags: { $matching: {} } },
    { title: { $some: {} } },
  ];
  const queries = [
    ...filters.map((filter) => books.where(filter)),
    books.all().include('title'),
    books.all().include('author', () => 1),
  ];
  for (const query of queries) expect((await failure(query.toArray())).code).toBe('invalid-query');
});

test('composite ids, and ids inside a list of objects', async () => {
  const db = testDatabase(({ v, collection, defineSchema }) => {
    const Seat = v.tuple([v.string(), v.number()]);
    return defineSchema({
      seats: collection(v.object({ row: v.string(), n: v.number() }), { id: ['row', 'n'] }),
      orders: collection(
        v.object({ id: v.number(), best: v.nullable(Seat), lines: v.array(v.object({ seat: v.optional(Seat) })) }),
      )
        .link('favourite', { path: 'best', to: 'seats', onDelete: 'unlink' })
        .link('seats', { path: 'lines.seat', to: 'seats', backlink: 'orders', onDelete: 'unlink' }),
    });
  });
  const seats = [1, 2, 3].map((n) => ({ row: 'A', n }));
  await db.seats.insertMany(seats);
  await db.orders.insert({ id: 1, best: ['A', 1], lines: [{ seat: ['A', 2] }, { seat: ['A', 1] }] });
  expect(await db.orders.all().include('favourite').include('seats').first()).toMatchObject({
    favourite: seats[0],
    seats: [seats[1], seats[0]],
  });
  expect(await db.seats.where({ orders: { $some: {} } }).pluck('n')).toEqual([1, 2]);
  await db.seats.delete(['A', 1]);
  expect(await db.orders.get(1)).toEqual({ id: 1, best: null, lines: [{ seat: ['A', 2] }, {}] });
});

test('a live query follows what it included and filtered on, in another tab, and nothing else', async () => {
  const name = uniqueName();
  const [db, other] = [await setUp(undefined, name), testDatabase(library, { name })];
  const reviewed = other.books.where({ reviews: { $some: { stars: { $gt: 3 } } } });
  const [live, count] = [record(reviewed.include('author').observe()), record(reviewed.observeCount())];
  const shown = () => live.last?.map(({ id, author }) => [id, author?.name]);
  await expect.poll(shown).toEqual([[10, 'Austen']]);
  await db.authors.update(3, { name: 'Italo' });
  await db.authors.update(1, { name: 'Jane' });
  await expect.poll(shown).toEqual([[10, 'Jane']]);
  await db.reviews.update(2, { stars: 5 });
  await expect.poll(() => count.values).toEqual([1, 2]);
  await db.authors.setExpiry(2, new Date(Date.now() + 200));
  await expect.poll(() => shown()[1]).toEqual([12, undefined]);
  expect(live.values).toHaveLength(4);
  expect(live.last[0]).toBe(live.values[1][0]);
});

test('turning a to-one into a to-many is a lazy upgrade', async () => {
  const shelf = ({ v, collection, defineSchema }, isMany) => {
    const books = collection(v.object({ id: v.number(), by: v.number() }));
    const Book = v.object({ id: v.number(), by: v.array(v.number()) });
    return defineSchema({
      people: collection(v.object({ id: v.number() })),
      books: (isMany ? books.version(2, Book, (book) => ({ ...book, by: [book.by, 3] })) : books).link('authors', {
        path: 'by',
        to: 'people',
        backlink: 'books',
        onDelete: 'cascade',
      }),
    });
  };
  const name = uniqueName();
  const old = testDatabase(shelf, { name, argument: false });
  await old.people.insertMany([{ id: 1 }, { id: 2 }, { id: 3 }]);
  await old.books.insertMany([1, 2].map((id) => ({ id, by: id })));
  const db = testDatabase(shelf, { name, argument: true });
  expect(await db.books.getLinked(1, 'authors')).toEqual([{ id: 1 }, { id: 3 }]);
  expect(await db.people.where({ books: { $count: 2 } }).ids()).toEqual([3]);
  expect(await db.books.versions()).toEqual({ 1: 2 });
  expect((await failure(old.people.delete(1))).details.collection).toBe('books');
  await db.people.delete(3);
  expect(await db.books.count()).toBe(0);
});
