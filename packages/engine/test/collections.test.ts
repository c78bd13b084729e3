import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { Observable } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { library } from './fixtures/library';

describe('reads and writes', () => {
  test('insert, get, put, update, delete and clear', async () => {
    const { books } = testDatabase(library);
    expect(await books.insert({ id: 1, title: ' Emma ' })).toBe(1);
    expect(await books.get(1)).toEqual({ id: 1, title: 'Emma', pages: 0 });
    expect(
      await books.putMany([
        { id: 2, title: 'B' },
        { id: 1, title: 'A', pages: 5 },
      ]),
    ).toEqual([2, 1]);
    expect(await books.update(1, { $inc: { pages: 2 } })).toEqual({ id: 1, title: 'A', pages: 7 });
    expect(await books.getMany([2, 9, 1])).toEqual([
      { id: 2, title: 'B', pages: 0 },
      undefined,
      { id: 1, title: 'A', pages: 7 },
    ]);
    await books.delete(2);
    await books.delete(2);
    expect(await books.all().ids()).toEqual([1]);
    await books.insertMany([
      { id: 3, title: 'C' },
      { id: 4, title: 'D' },
    ]);
    await books.deleteMany([1, 3, 99]);
    expect(await books.count()).toBe(1);
    await books.clear();
    expect([await books.count(), await books.where({ pages: 0 }).count(), await books.versions()]).toEqual([0, 0, {}]);
    expect(await failure(books.update(4, { pages: 1 }))).toMatchObject({
      code: 'not-found',
      details: { collection: 'books', id: 4 },
    });
  });

  test('calls take effect in the order that they were made, awaited or not', async () => {
    const { books } = testDatabase(library);
    const many = Array.from({ length: 30_000 }, (_, id) => ({ id, title: 'bulk' }));
    const [, , book, all] = await Promise.all([
      books.putMany(many),
      books.update(7, { title: 'later' }),
      books.get(7),
      books.all().toArray(),
    ]);
    expect(book.title).toBe('later');
    expect(all.map(({ id }) => id)).toEqual(many.map(({ id }) => id));
  });

  test('an iterator is read bit by bit, in its turn, and stored whole or not at all', async () => {
    const db = testDatabase(library);
    const { books } = db;
    let taken = 0;
    function* many(count, last = () => []) {
      for (taken = 0; taken < count; taken++) yield { id: taken, title: 'bulk' };
      yield* last();
    }
    const thrown = new Error('the source broke');
    const broken = () => {
      throw thrown;
    };
    await expect(books.insertMany(many(9000, broken))).rejects.toBe(thrown);
    for (const title of [5, () => 1]) {
      expect(await failure(books.insertMany(many(9000, () => [{ id: -1, title }])))).toMatchObject({
        code: 'invalid-document',
        details: { collection: 'books', position: 9000 },
      });
    }
    for (const wrong of ['text', new Set(), null, { next: 1 }, (async function* () {})()])
      expect((await failure(books.putMany(wrong))).code).toBe('invalid-argument');
    expect(await books.putMany([].values())).toEqual([]);
    expect(await books.count()).toBe(0);

    taken = 0;
    const calls = [books.insertMany(many(9000)), books.delete(8999), books.count()];
    expect(taken).toBe(0);
    expect(await Promise.all(calls)).toEqual([[...Array(9000).keys()], undefined, 8999]);
    expect(await db.transaction((tx) => tx.books.putMany(many(3)))).toEqual([0, 1, 2]);
  });

  test('a duplicate id is one error, and a bulk write is all or nothing', async () => {
    const { books } = testDatabase(library);
    await books.insert({ id: 1, title: 'A' });
    const error = await failure(
      books.insertMany([
        { id: 2, title: 'B' },
        { id: 1, title: 'C' },
      ]),
    );
    expect(error).toMatchObject({
      code: 'duplicate-key',
      details: { collection: 'books', index: '$id', key: 1, position: 1 },
    });
    expect(error.message).toMatch(/"books".*id 1/);
    expect(
      (
        await failure(
          books.insertMany([
            { id: 5, title: 'B' },
            { id: 5, title: 'C' },
          ]),
        )
      ).code,
    ).toBe('duplicate-key');
    expect(
      await failure(
        books.putMany([
          { id: 3, title: 'B' },
          { id: 4, title: 4 },
        ]),
      ),
    ).toMatchObject({
      code: 'invalid-document',
      details: { path: 'title', id: 4, position: 1 },
    });
    expect(await books.all().toArray()).toEqual([{ id: 1, title: 'A', pages: 0 }]);
  });

  test('a write that travels in chunks names the position of a bad document, and generates ids among given ones', async () => {
    const { books } = testDatabase(library);
    const many = Array.from({ length: 9000 }, (_, at) => ({ title: ' a ', ...(at % 2 && { id: at }) }));
    const error = await failure(books.insertMany(many.with(7001, { id: 7001, title: 5 })));
    expect([error.details, await books.count()]).toMatchObject([{ position: 7001, id: 7001, path: 'title' }, 0]);
    expect(await books.insertMany(many)).toEqual(many.map(({ id }, at) => id ?? 9000 + at / 2));
    expect(await books.all().distinct('title').pluck('title')).toEqual(['a']);
  });

  test('revision and times are kept beside the document', async () => {
    const { books } = testDatabase(library);
    await books.insert({ id: 1, title: 'A' });
    const first = await books.all().withMeta().first();
    await sleep(5);
    await books.put(first);
    const { $meta } = await books.all().withMeta().first();
    expect(first.$meta).toEqual({ revision: 1, createdAt: first.$meta.updatedAt, updatedAt: expect.any(Date) });
    expect([$meta.revision, $meta.createdAt, $meta.updatedAt > $meta.createdAt]).toEqual([
      2,
      first.$meta.createdAt,
      true,
    ]);
    expect(await books.where({ '$meta.updatedAt': { $gt: $meta.createdAt } }).toArray()).toEqual([
      { id: 1, title: 'A', pages: 0 },
    ]);
  });

  test('another tab reads a write as soon as it is acknowledged', async () => {
    const name = uniqueName();
    const tabs = [testDatabase(library, { name }), testDatabase(library, { name })];
    for (let pages = 1; pages <= 40; pages++) {
      await tabs[pages % 2].books.put({ id: 1, title: 'A', pages });
      expect(await tabs[1 - (pages % 2)].books.where({ pages }).count()).toBe(1);
    }
  });

  test('a document and a query are observed as RxJS Observables', async () => {
    const { books } = testDatabase(library);
    const query = books
      .where({ pages: { $gte: 10 } })
      .orderBy('pages', 'desc')
      .limit(2)
      .observe();
    expect(query).toBeInstanceOf(Observable);
    const [one, top] = [record(books.observe(1)), record(query)];
    await expect.poll(() => [one.values, top.values]).toEqual([[undefined], [[]]]);
    await books.putMany([10, 5, 30, 20].map((pages, at) => ({ id: at + 1, title: 'T', pages })));
    await expect.poll(() => [one.last?.pages, top.last.map(({ id }) => id)]).toEqual([10, [3, 4]]);
    await books.deleteMany([1, 3]);
    await expect.poll(() => [one.values.length, one.last, top.last.map(({ id }) => id)]).toEqual([3, undefined, [4]]);
  });
});
