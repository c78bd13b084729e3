import * as v from 'valibot';
import type { Database } from 'varve';
import { withConverters } from 'varve/classes';
import { runQuery } from 'varve/document';
import { optimistic } from 'varve/optimistic';
import { collection, defineSchema } from 'varve/schema';
import { expectTypeOf, test } from 'vitest';

const schema = defineSchema({
  authors: collection(v.object({ id: v.number(), name: v.string() })),
  books: collection(v.object({ id: v.number(), authorId: v.number() })).link('author', {
    path: 'authorId',
    to: 'authors',
  }),
});
declare const plain: Database<typeof schema>;
declare class Author {
  constructor(name: string);
  greet(): string;
}

test('registered converters type every way to a document', async () => {
  const authors = {
    toDocument: (author: Author) => ({ name: author.greet() }),
    fromDocument: ({ name }: { name: string }) => new Author(name),
  };
  const db = withConverters(plain, { authors });
  expectTypeOf(await optimistic(db).authors.get(1)).toEqualTypeOf<Author | undefined>();
  expectTypeOf(await db.transaction((tx) => tx.authors.where({ name: 'x' }).toArray())).toEqualTypeOf<Author[]>();
  expectTypeOf((await db.books.all().include('author').toArray())[0].author).toEqualTypeOf<Author | undefined>();
  expectTypeOf(await db.books.get(1)).toEqualTypeOf(await plain.books.get(1));
  // @ts-expect-error It takes instances.
  await db.authors.put({ id: 1, name: 'x' });
  // @ts-expect-error There is no such collection.
  withConverters(plain, { authors, writers: authors });
});

test('runQuery types its aggregates and groups', () => {
  const sales = [{ country: 'DE', price: 1 }];
  expectTypeOf(runQuery(sales, { aggregate: { total: { $sum: 'price' } } }).total).toEqualTypeOf<number>();
  expectTypeOf(runQuery(sales, { groupBy: ['country', 'price'] })[0].key).toEqualTypeOf<[string, number]>();
  expectTypeOf(runQuery(sales, { where: { price: 1 } })).toEqualTypeOf(sales);
});
