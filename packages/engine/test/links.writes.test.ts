import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { commitCount } from '@varve/testkit/raw-storage';
import { describe, expect, test } from 'vitest';
import { library, setUp } from './fixtures/linked-library';

describe('$new', () => {
  test('saves linked documents with their parent in one commit', async () => {
    const name = uniqueName();
    const db = await setUp(undefined, name);
    const commits = await commitCount(name);
    const id = await db.books.insert({
      title: 'Orlando',
      tagIds: ['odd'],
      $new: {
        author: { name: 'Woolf', $new: { pupils: [{ name: 'Cunningham' }] } },
        tags: [{ label: 'A' }, { label: 'B' }],
        reviews: [{ stars: 3 }],
      },
    });
    expect(await commitCount(name)).toBe(commits + 1);
    const query = db.books.where({ id }).include('tags').include('reviews');
    expect(await query.include('author', (author) => author.include('pupils')).first()).toMatchObject({
      author: { name: 'Woolf', pupils: [{ name: 'Cunningham' }] },
      tags: [{ label: 'ODD' }, { label: 'A' }, { label: 'B' }],
      reviews: [{ stars: 3 }],
    });
  });

  test('stores nothing if any of them is wrong', async () => {
    const db = await setUp();
    const insert = ($new) => failure(db.books.insert({ title: 'x', authorId: null, $new }));
    expect((await insert({ author: { name: 'x' }, reviews: [{ stars: 'many' }] })).details).toMatchObject({
      collection: 'reviews',
      path: 'stars',
    });
    for (const $new of [5, { editor: {} }, { author: [] }, { tags: {} }])
      expect((await insert($new)).code).toBe('invalid-document');
    expect([await db.authors.count(), await db.books.count()]).toEqual([3, 4]);
  });

  test('does not make a transaction run again when another tab writes elsewhere', async () => {
    const name = uniqueName();
    const [db, other] = [await setUp(undefined, name), testDatabase(library, { name })];
    let runs = 0;
    await db.transaction(async (tx) => {
      runs++;
      await tx.tags.insert({ label: 'x', $new: { books: [{ title: 'x', authorId: null }] } });
      await other.authors.update(1, { name: 'Jane' });
    });
    expect(runs).toBe(1);
  });
});

describe('on delete', () => {
  test('leave keeps the id', async () => {
    const db = await setUp('leave');
    await db.authors.delete(1);
    expect(await db.books.all().include('author').first()).toMatchObject({ authorId: 1, author: undefined });
  });

  test('restrict refuses every kind of deletion, unless the holder goes too', async () => {
    const db = await setUp('restrict');
    for (const deleting of [() => db.authors.delete(2), () => db.authors.all().delete(), () => db.authors.clear()])
      expect((await failure(deleting)).code).toBe('still-linked');
    expect((await failure(db.tags.delete('new'))).details).toEqual({
      collection: 'tags',
      id: 'new',
      link: 'tags',
      from: 'books',
      holder: 10,
    });
    await db.books.delete(12);
    await db.authors.deleteMany([2, 3]);
    expect(await db.authors.all().ids()).toEqual([1]);
  });

  test('cascade follows chains and cycles in one commit', async () => {
    const db = await setUp('cascade');
    await db.authors.update(1, { mentorId: 3 });
    const changes = record(db.changes$);
    await db.authors.delete(2);
    await expect.poll(() => changes.values.length).toBe(1);
    const deleted = Object.entries(changes.last.collections).map(([name, change]) => [name, change.deleted.sort()]);
    expect(Object.fromEntries(deleted)).toEqual({ authors: [1, 2, 3], books: [10, 11, 12], reviews: [0, 1, 2] });
  });

  test('a document that a unique index replaces cascades too', async () => {
    const db = await setUp();
    await db.books.insert({ title: 'Persuasion', authorId: null });
    expect(await db.reviews.all().ids()).toEqual([2]);
  });

  test('unlink nulls, removes or pulls the id', async () => {
    const db = await setUp('unlink');
    await db.authors.delete(1);
    await db.tags.clear();
    expect(await db.authors.get(2)).toStrictEqual({ id: 2, name: 'Brontë' });
    expect(await db.books.get(11)).toEqual({ id: 11, title: 'Emma', authorId: null, tagIds: ['lost'] });
  });

  test.each(['restrict', 'cascade'])('expiry ignores %s, and an expired holder restricts nothing', async (onDelete) => {
    const db = await setUp(onDelete);
    const changes = record(db.authors.changes$);
    await db.authors.setExpiry(1, new Date(0));
    expect(await db.books.getLinked(10, 'author')).toBeUndefined();
    await expect.poll(() => changes.last?.deleted).toEqual([1]);
    expect(await db.books.count()).toBe(4);
    await db.transaction(async (tx) => {
      await tx.books.setExpiry(10, new Date(0));
      await tx.tags.delete('new');
    });
    expect(await db.tags.count()).toBe(2);
  });
});
