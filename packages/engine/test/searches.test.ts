import { testDatabase, uniqueName } from '@varve/testkit/database';
import { record } from '@varve/testkit/expectations';
import { randomKey } from '@varve/testkit/password';
import { placesShowing } from '@varve/testkit/raw-storage';
import { exportDatabase, importDatabase } from 'varve/transfer';
import { pendingVectors, vectorStatus } from 'varve/vector';
import { expect, test } from 'vitest';

const atlas = ({ v, collection, defineSchema, textIndex, vectorIndex }) =>
  defineSchema({
    places: collection(v.looseObject({ id: v.number(), about: v.string(), at: v.array(v.number()) }))
      .use(textIndex('about'))
      .use(vectorIndex('at', { dimensions: 2, metric: 'euclidean' }))
      .use(vectorIndex(['about'], { name: 'meaning', dimensions: 2, metric: 'euclidean', model: 'any' })),
  });

async function setUp(options?) {
  const db = testDatabase(atlas, options);
  const texts = ['hill', 'lake on a hill', 'town', 'lake', 'town by a large lake'];
  await db.places.insertMany(texts.map((about, id) => ({ id, about, at: [id, 0] })));
  return db;
}

test('text narrows a search by distance, with a filter and live', async () => {
  const { places } = await setUp();
  const query = places.search('lake').nearest('at', [5, 0]).limit(2);
  expect(await query.withMeta().toArray()).toMatchObject([
    { id: 4, $meta: { distance: 1, matches: [{ start: 16 }] } },
    { id: 3, $meta: { distance: 2, score: expect.any(Number) } },
  ]);
  const live = record(query.where({ id: { $ne: 3 } }).observe());
  await expect.poll(() => live.last?.map(({ id }) => id)).toEqual([4, 1]);
  await places.update(2, { about: 'lake town' });
  await expect.poll(() => live.last.map(({ id }) => id)).toEqual([4, 2]);
});

test('fusion unites the best of both by their ranks', async () => {
  const { places } = await setUp();
  // By text: 3, 1. By distance: 0, 1.
  const found = await places.search('lake').nearest('at', [0, 0]).fuse(2).withMeta().toArray();
  expect(found.map(({ id, $meta }) => [id, $meta.score])).toEqual([
    [1, 2 / 62],
    [0, 1 / 61],
    [3, 1 / 61],
  ]);
});

test('a backup keeps the vectors that the app supplied', async () => {
  const [db, copy] = [await setUp(), testDatabase(atlas)];
  for await (const batch of pendingVectors(db.places, 'meaning')) {
    for (const [at, { about }] of batch.documents.entries()) batch.set(at, [about.length, 0]);
    await batch.finish();
  }
  await importDatabase(copy, exportDatabase(db), { mode: 'replace' });
  expect(await copy.places.nearest('meaning', [99, 0]).limit(2).ids()).toEqual([4, 1]);
  expect(await vectorStatus(copy.places, 'meaning')).toMatchObject({ vectors: 5, pending: 0 });
  expect(await copy.places.search('hill').ids()).toEqual([0, 1]);
});

test('no word, vector or blob is readable in an encrypted database', async () => {
  const shown = async (password) => {
    const name = uniqueName();
    const { places } = await setUp({ name, password });
    await places.put({ id: 9, about: 'HIDEOUT', at: [123456.5, 0], photo: new Blob(['snapshot']) });
    return Promise.all(
      ['hideout', '123456.5', 'snapshot'].map(async (text) => (await placesShowing(name, text)).length),
    );
  };
  expect(await shown(await randomKey())).toEqual([0, 0, 0]);
  expect(await shown(undefined)).not.toContain(0);
});
