import { failure } from '@varve/testkit/expectations';
import * as v from 'valibot';
import { connectInline } from 'varve/inline';
import { collection, defineSchema } from 'varve/schema';
import { expect, test } from 'vitest';

const schema = defineSchema({ notes: collection(v.object({ id: v.number() })) });

test('without IndexedDB it fails and says what to use, and never falls back to memory', async () => {
  expect(await failure(connectInline(schema, { name: 'a' }).notes.count())).toMatchObject({
    code: 'storage-unavailable',
    message: expect.stringContaining("storage: 'memory'"),
  });
});

test('a database in memory belongs to one connection, until that is closed', async () => {
  const [db, other] = [0, 1].map(() => connectInline(schema, { name: 'a', storage: 'memory' }));
  await db.notes.put({ id: 1 });
  expect([await db.notes.count(), await other.notes.count()]).toEqual([1, 0]);
  await db.close();
  await db.open();
  expect(await db.notes.count()).toBe(0);
});

test.each([
  [schema, undefined, 'invalid-argument'],
  [schema, { name: 'a', storage: 'disk' }, 'invalid-argument'],
  [schema, { name: 'a', worker: () => 1 }, 'invalid-argument'],
  [schema, { name: 'a', migrations: {} }, 'invalid-schema'],
  [{}, { name: 'a' }, 'invalid-schema'],
])('bad arguments are refused at once (%#)', async (given, options, code) => {
  expect((await failure(() => connectInline(given, options))).code).toBe(code);
});
