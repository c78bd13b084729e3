import { failure } from '@varve/testkit/expectations';
import { describe, expect, test } from 'vitest';
import { item, stocked } from './fixtures/shop';

describe('writes by query', () => {
  test('honour sort and limit', async () => {
    const { items } = await stocked(10);
    expect(
      await items
        .orderBy('price', 'desc')
        .limit(2)
        .update({ $set: { kind: 'dear' } }),
    ).toBe(2);
    expect(await items.where({ kind: 'dear' }).ids()).toEqual([1, 2]);
    expect(await items.orderBy('price').offset(1).limit(3).delete()).toBe(3);
    expect(await items.all().ids()).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  test('are atomic, and patch each document once even as it moves along the index', async () => {
    const { items } = await stocked(3000);
    const total = await items.all().sum('price');
    expect(await failure(items.orderBy('price', 'desc').update({ $inc: { price: -1 } }))).toMatchObject({
      code: 'invalid-document',
      details: { path: 'price', id: 2000 },
    });
    expect(
      await items
        .where({ price: { $gte: 0 } })
        .hint('price')
        .update({ $inc: { price: 500 } }),
    ).toBe(3000);
    expect(await items.all().sum('price')).toBe(total + 3000 * 500);
  });
});

test('an expected revision guards put, update and delete', async () => {
  const { items } = await stocked(1);
  await items.update(0, { price: 1 }, { ifRevision: 1 });
  for (const call of [
    items.put(item(0), { ifRevision: 1 }),
    items.update(0, {}, { ifRevision: 1 }),
    items.delete(0, { ifRevision: 1 }),
  ].map(failure)) {
    expect(await call).toMatchObject({ code: 'conflict', details: { id: 0, expected: 1, actual: 2 } });
  }
  await items.delete(0, { ifRevision: 2 });
  await items.put(item(0), { ifRevision: 0 });
  expect((await failure(items.put(item(0), { ifRevision: 0 }))).code).toBe('conflict');
});

test('a patch cannot change the id by any route', async () => {
  const { items } = await stocked(2);
  const patches = [
    { id: 5 },
    { $inc: { id: 1 } },
    { $unset: { id: true } },
    { $rename: { price: 'id' } },
    { $mergePatch: { id: null } },
    { $jsonPatch: [{ op: 'replace', path: '', value: item(5) }] },
  ];
  for (const patch of patches) expect((await failure(items.update(1, patch))).message).toMatch(/cannot change the id/);
  expect(await items.update(1, item(1))).toEqual(item(1));
});
