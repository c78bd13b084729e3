import * as v from 'valibot';
import type { Database, DocumentOf } from 'varve';
import { collection, defineSchema } from 'varve/schema';
import { expectTypeOf } from 'vitest';

const schema = defineSchema({
  authors: collection(v.object({ id: v.number(), name: v.string(), mentorId: v.optional(v.number()) })).link('mentor', {
    path: 'mentorId',
    to: 'authors',
  }),
  seats: collection(v.object({ row: v.string(), n: v.number() }), { id: ['row', 'n'] }),
  books: collection(v.object({ title: v.string(), by: v.number(), seat: v.tuple([v.string(), v.number()]) }))
    .link('author', { path: 'by', to: 'authors', backlink: 'books' })
    .link('place', { path: 'seat', to: 'seats' })
    .index('title'),
  films: collection(v.object({ by: v.number() }))
    .link('directors', { path: 'by', to: 'authors', backlink: 'films' })
    .version(2, v.object({ by: v.array(v.number()) }), (film) => ({ by: [film.by] })),
});
type Author = DocumentOf<typeof schema, 'authors'>;
declare const db: Database<typeof schema>;

const [book] = await db.books.all().include('author').include('place').select('title').toArray();
expectTypeOf(book.author).toEqualTypeOf<Author | undefined>();
expectTypeOf(book.place).toEqualTypeOf<DocumentOf<typeof schema, 'seats'> | undefined>();
expectTypeOf(await db.films.getLinked('a', 'directors')).toEqualTypeOf<Author[]>();

const [author] = await db.authors
  .where({ $or: [{ books: { $some: { author: { $none: { name: 'x' } } } } }, { films: { $count: { $gt: 1 } } }] })
  .include('books', (books) => books.select('title').include('author', (by) => by.include('mentor')))
  .toArray();
expectTypeOf(author.books[0].author?.mentor?.name).toEqualTypeOf<string | undefined>();
// @ts-expect-error It was not selected.
author.books[0].by;

await db.authors.insert({ name: 'a', $new: { books: [{ title: 't', seat: ['A', 1] }], mentor: { name: 'b' } } });
await db.books.insert({ title: 't', seat: ['A', 1], $new: { author: { name: 'a' } } });
// @ts-expect-error Nothing fills in the author.
await db.books.insert({ title: 't', seat: ['A', 1] });
// @ts-expect-error A backlink takes an array.
await db.authors.insert({ name: 'a', $new: { books: { title: 't', seat: ['A', 1] } } });
// @ts-expect-error There is no such link.
db.books.all().include('title');
// @ts-expect-error Authors have no title.
db.books.where({ author: { $some: { title: 't' } } });
// @ts-expect-error There is no such path.
collection(v.object({ a: v.number() })).link('b', { path: 'c', to: 'authors' });
