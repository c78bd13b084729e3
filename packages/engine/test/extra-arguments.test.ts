import { testDatabase } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { firstValueFrom } from 'rxjs';
import { expect, test } from 'vitest';

const notes = ({ v, collection, defineSchema }) =>
  defineSchema({ notes: collection(v.object({ id: v.number(), n: v.number() })) });

async function stocked() {
  const db = testDatabase(notes);
  await db.notes.putMany([1, 2].map((id) => ({ id, n: id })));
  return db.notes;
}

test.each([
  ['clear', (all) => all.clear({ n: 1 })],
  ['count', (all) => all.count({ n: 1 })],
  ['all', (all) => all.all({ n: 1 }).delete()],
  ['where', (all) => all.where({ n: 1 }, { n: 2 }).toArray()],
  ['get', (all) => all.get(1, 2)],
  ['delete', (all) => all.all().delete({ n: 1 })],
  ['limit', (all) => all.all().limit(1, 1).toArray()],
  ['sum', (all) => all.all().sum('n', 'id')],
  ['groupBy', (all) => all.all().groupBy('n', {}, {}, {})],
  ['observe', (all) => firstValueFrom(all.observe(1, 2))],
  ['observeCount', (all) => firstValueFrom(all.all().observeCount({ n: 1 }))],
  ['first', (all) => all.all().filter(Boolean).first(2)],
])('%s refuses an argument that it does not take', async (name, call) => {
  const all = await stocked();
  expect(await failure(call(all))).toMatchObject({ code: 'invalid-query', details: { path: name } });
  expect(await all.count()).toBe(2);
});

test('a bound method still serves as a callback or a listener', async () => {
  const all = await stocked();
  expect(await Promise.all([2, 1].map(all.get.bind(all)))).toMatchObject([{ n: 2 }, { n: 1 }]);
  expect([await all.count(undefined), await all.count(new Event('click'))]).toEqual([2, 2]);
});
