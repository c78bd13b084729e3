import { testDatabase } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { runQuery } from 'varve/document';
import { optimistic } from 'varve/optimistic';
import { expect, test } from 'vitest';

const music = ({ v, collection, defineSchema }) => {
  const [id, held] = [v.number(), v.nullable(v.number())];
  return defineSchema({
    artists: collection(v.object({ id, name: v.optional(v.string()) })).index('name'),
    albums: collection(v.object({ id, year: v.number(), artistId: held })).link('artist', {
      path: 'artistId',
      to: 'artists',
      backlink: 'albums',
    }),
    tracks: collection(v.object({ id, price: v.number(), albumId: held }))
      .index('price')
      .link('album', { path: 'albumId', to: 'albums', backlink: 'tracks' }),
  });
};

const NAME = 'album.artist.name';

async function stocked() {
  const db = testDatabase(music);
  await db.artists.putMany([
    { id: 1, name: 'Bach' },
    { id: 2, name: 'Abba' },
  ]);
  await db.albums.putMany([
    { id: 1, year: 1720, artistId: 1 },
    { id: 2, year: 1976, artistId: 2 },
  ]);
  await db.tracks.putMany([1, 2, 2, null, 9].map((albumId, at) => ({ id: at + 1, price: at + 1, albumId })));
  return db;
}

test('sorts, groups, aggregates and projections read the linked value', async () => {
  const { tracks, albums } = await stocked();
  expect(await tracks.orderBy(NAME).ids()).toEqual([4, 5, 2, 3, 1]);
  expect(
    await tracks
      .orderBy(NAME)
      .startAfter(await tracks.get(2))
      .pluck('album.year'),
  ).toEqual([1976, 1720]);
  expect([await tracks.all().sum('album.year'), await tracks.all().min(NAME)]).toEqual([5672, 'Abba']);
  const best = { orderBy: [{ path: 'takings', direction: 'desc' }], having: { key: { $ne: null } } };
  expect(
    await tracks.all().groupBy(NAME, { takings: { $sum: 'price' }, year: { $max: { $add: ['album.year', 1] } } }, best),
  ).toEqual([
    { key: 'Abba', count: 2, takings: 5, year: 1977 },
    { key: 'Bach', count: 1, takings: 1, year: 1721 },
  ]);
  expect(
    await tracks
      .where({ id: { $in: [1, 4] } })
      .select(NAME, 'album.year')
      .toArray(),
  ).toEqual([{ album: { year: 1720, artist: { name: 'Bach' } } }, { album: undefined }]);
  expect(await albums.getLinked(2, 'tracks', (own) => own.orderBy(NAME, 'desc').select('id'))).toEqual([
    { id: 3 },
    { id: 2 },
  ]);
  expect(await tracks.orderBy(NAME, 'desc').limit(1).delete()).toBe(1);
  expect(await tracks.get(1)).toBeUndefined();
});

test('omit reaches into included documents, live and optimistically too', async () => {
  const db = await stocked();
  const withArtist = (albums) => albums.select('year').include('artist');
  const first = (on) => on.tracks.where({ id: 1 }).include('album', withArtist).omit(NAME, 'album.year', 'albumId');
  const expected = { id: 1, price: 1, album: { artist: { id: 1 } } };
  expect(await first(db).toArray()).toEqual([expected]);
  const quick = optimistic(db);
  const seen = record(first(quick).observe());
  await db.$caughtUp();
  await quick.tracks.update(1, { price: 7 });
  expect(seen.values).toEqual([[expected], [{ ...expected, price: 7 }]]);
  expect((await failure(db.albums.all().include('tracks').omit('tracks.price').toArray())).code).toBe('invalid-query');
});

test('a path through a to-many link filters as $some, and is refused elsewhere', async () => {
  const { artists, tracks } = await stocked();
  expect(await artists.where({ 'albums.tracks.price': 3 }).ids()).toEqual([2]);
  expect(await tracks.where({ 'album.tracks': { $count: 2 } }).ids()).toEqual([2, 3]);
  const calls = [
    artists.orderBy('albums.year').ids(),
    artists.all().sum('albums.year'),
    artists.all().select('albums.year').toArray(),
    tracks.all().groupBy('album.tracks.price'),
    tracks.orderBy('album').ids(),
    tracks.where({ 'album.year': { $near: 1 } }).ids(),
  ];
  for (const { code } of await Promise.all(calls.map(failure))) expect(code).toBe('invalid-query');
});

test('an optimistic write keeps a selected linked value on screen', async () => {
  const { tracks } = optimistic(await stocked());
  const [whole, live] = [
    record(tracks.observe(1)),
    record(tracks.where({ id: 1 }).select('id', 'price', NAME).observe()),
  ];
  await expect.poll(() => whole.last && live.last).toBeDefined();
  const saving = tracks.put({ id: 1, price: 7, albumId: 1 });
  expect(live.last[0]).toEqual({ id: 1, price: 7, album: { artist: { name: 'Bach' } } });
  await saving;
  expect(live.last).toEqual([{ id: 1, price: 7, album: { artist: { name: 'Bach' } } }]);
});

test.for(seeds(4))('queries agree with documents that hold what they link to, also live, seed %i', async (seed) => {
  const [db, random] = [testDatabase(music), new Random(seed)];
  const held = () => random.pick([null, 0, 1, 2, 3, 4]);
  const draw = {
    artists: () => random.pick([{}, { name: 'a' }, { name: 'b' }, { name: 'c' }]),
    albums: () => ({ year: random.below(3), artistId: held() }),
    tracks: () => ({ price: random.below(3), albumId: held() }),
  };
  const model = { artists: new Map(), albums: new Map(), tracks: new Map() };
  const conditions = ['a', null, { $ne: 'b' }, { $gt: 'a' }, { $exists: false }, { $nin: [null, 'c'] }];
  const queries = conditions.map((condition) => {
    const where = random.pick([{ [NAME]: condition }, { $or: [{ [NAME]: condition }, { 'album.year': 1 }] }]);
    const [path, direction] = [random.pick([NAME, 'album.year', 'price']), random.pick(['asc', 'desc'])];
    const query = db.tracks.where(where).orderBy(path, direction).limit(6);
    return { query, data: { where, orderBy: [{ path, direction }], limit: 6 }, live: record(query.observe()) };
  });
  const sum = record(db.tracks.all().observeSum('album.year'));
  for (let round = 0; round < 40; round++) {
    const name = random.pick(['artists', 'albums', 'tracks', 'tracks']);
    const document = { id: random.below(name === 'tracks' ? 12 : 4), ...draw[name]() };
    if (random.chance(0.15)) await db[name].delete(document.id).then(() => model[name].delete(document.id));
    else await db[name].put(document).then(() => model[name].set(document.id, document));
    const joined = [...model.tracks.values()].map((track) => {
      const album = model.albums.get(track.albumId);
      return { ...track, album: album && { ...album, artist: model.artists.get(album.artistId) } };
    });
    for (const { query, data, live } of queries) {
      const expected = runQuery(joined, data).map(({ album: _, ...track }) => track);
      const paged = [];
      for await (const page of query.pages(2)) paged.push(...page);
      expect([await query.toArray(), paged]).toEqual([expected, expected]);
      await expect.poll(() => live.last).toEqual(expected);
    }
    await expect.poll(() => sum.last).toBe(joined.reduce((total, { album }) => total + (album?.year ?? 0), 0));
  }
});
