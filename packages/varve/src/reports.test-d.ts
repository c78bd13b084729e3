import * as v from 'valibot';
import type { Database } from 'varve';
import { runQuery } from 'varve/document';
import { collection, defineSchema } from 'varve/schema';
import { expectTypeOf, test } from 'vitest';

const Line = v.object({ n: v.number(), marks: v.array(v.number()) });
const Sale = v.object({
  id: v.number(),
  country: v.string(),
  at: v.date(),
  tags: v.array(v.string()),
  lines: v.array(Line),
});
const schema = defineSchema(
  { sales: collection(Sale) },
  { operators: { $mod: (value: number, by: number) => value % by === 0 } },
);
declare const db: Database<typeof schema>;

test('groups are typed by their keys and aggregates', async () => {
  const [group] = await db.sales.all().groupBy(
    ['country', 'tags'],
    {
      total: { $sum: { $multiply: ['id', { $add: ['id', 1] }] } },
      days: { $countDistinct: 'at' },
      top: { $documents: 1 },
    },
    { elements: true, having: { total: { $gt: 1 } }, orderBy: [{ path: 'key.0' }] },
  );
  expectTypeOf(group.key).toEqualTypeOf<[string, string]>();
  expectTypeOf([group.total, group.days]).toEqualTypeOf<number[]>();
  expectTypeOf(group.top[0].at).toEqualTypeOf<Date>();
  // @ts-expect-error A group has no such field.
  db.sales.all().groupBy('country', {}, { orderBy: [{ path: 'total' }] });
  // @ts-expect-error It is not a number.
  db.sales.all().groupBy('country', { total: { $sum: { $add: ['country', 1] } } });
});

test('groups can be used where they are made, without a variable', async () => {
  const total = { total: { $sum: 'id' } } as const;
  expectTypeOf((await db.sales.all().groupBy('country', total)).map((group) => group.total)).toEqualTypeOf<number[]>();
  expectTypeOf((await db.sales.all().groupBy('country')).map(({ key }) => key)).toEqualTypeOf<string[]>();
  db.sales
    .all()
    .observeGroupBy('country', total)
    .subscribe((groups) => expectTypeOf(groups.map((group) => group.total)).toEqualTypeOf<number[]>());
  const sales = await db.sales.all().toArray();
  expectTypeOf(runQuery(sales, { groupBy: 'country', aggregate: total }).map(({ key }) => key)).toEqualTypeOf<
    string[]
  >();
});

test('positional paths are typed', () => {
  db.sales.update(1, { $inc: { 'lines.$[].n': 1 }, $set: { 'tags.$': 'a', 'lines.$[a].marks.$[b]': 1 } });
  db.sales.update(1, { $pop: { 'lines.$.marks': 1 }, $currentDate: { at: true }, $pullAll: { tags: ['a'] } });
  db.sales.where({ id: { $mod: 2 }, country: { $length: { $lt: 3 } } });
  // @ts-expect-error It is a number.
  db.sales.update(1, { $set: { 'lines.$[].n': 'a' } });
  // @ts-expect-error It is a string.
  db.sales.update(1, { $set: { 'tags.$[a]': 1 } });
  // @ts-expect-error It is not a Date.
  db.sales.update(1, { $currentDate: { country: true } });
});

const music = defineSchema({
  artists: collection(v.object({ id: v.number(), name: v.string() })),
  albums: collection(v.object({ id: v.number(), year: v.number(), artistId: v.number() })).link('artist', {
    path: 'artistId',
    to: 'artists',
    backlink: 'albums',
  }),
  tracks: collection(v.object({ id: v.number(), albumId: v.number() })).link('album', {
    path: 'albumId',
    to: 'albums',
  }),
});
declare const shop: Database<typeof music>;

test('paths through links are typed', async () => {
  const tracks = shop.tracks.where({ 'album.artist.name': 'a' }).orderBy('album.year');
  expectTypeOf(await tracks.pluck('album.artist.name')).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(await tracks.sum('album.year')).toEqualTypeOf<number>();
  expectTypeOf((await tracks.groupBy('album.artist.name'))[0].key).toEqualTypeOf<string | null>();
  expectTypeOf((await tracks.select('id', 'album.year').toArray())[0].album?.year).toEqualTypeOf<number | undefined>();
  const [bare] = await tracks.include('album').omit('album.year').toArray();
  expectTypeOf<NonNullable<typeof bare.album>>().not.toHaveProperty('year');
  shop.artists.where({ 'albums.year': { $gt: 1 } });
  // @ts-expect-error A year is a number.
  shop.tracks.where({ 'album.year': 'a' });
  // @ts-expect-error It is a to-many link.
  shop.artists.orderBy('albums.year');
});
