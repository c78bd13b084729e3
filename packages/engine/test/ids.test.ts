import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { describe, expect, test } from 'vitest';
import { library } from './fixtures/library';

describe('ids', () => {
  test('a generated string sorts by time', async () => {
    const { notes } = testDatabase(library);
    const ids = [
      await notes.insert({ text: 'a' }),
      await notes.nextId(),
      ...(await notes.insertMany(Array(500).fill({ text: 'b' }))),
    ];
    expect(ids[0]).toMatch(/^[0-9A-Z]{26}$/);
    expect([...new Set(ids)].sort()).toEqual(ids);
    expect(await notes.update(ids[0], { text: 'c' })).toEqual({ id: ids[0], text: 'c' });
  });

  test('a generated number is never reused, by any tab or after a reopening', async () => {
    const name = uniqueName();
    const [a, b] = [testDatabase(library, { name }), testDatabase(library, { name })];
    expect(await a.books.insertMany([{ title: 'A' }, { id: 10, title: 'B' }, { title: 'C' }])).toEqual([11, 10, 12]);
    await a.books.clear();
    expect(await b.books.nextId()).toBe(13);
    await a.close();
    await a.open();
    const ids = await Promise.all(
      [a, b].flatMap(({ books }) => Array.from({ length: 20 }, () => books.insert({ title: 'D' }))),
    );
    expect(ids.sort((x, y) => x - y)).toEqual(Array.from({ length: 40 }, (_, at) => 14 + at));
  });

  test('dates and composite ids', async () => {
    const { days, seats } = testDatabase(library);
    expect(await days.insertMany([5, -5].map((time) => ({ at: new Date(time), note: 'n' })))).toEqual([
      new Date(5),
      new Date(-5),
    ]);
    expect(await days.all().ids()).toEqual([new Date(-5), new Date(5)]);
    await seats.insertMany(
      [
        ['b', 1],
        ['a', 10],
        ['a', 9],
        ['a ', 0],
      ].map(([row, seat]) => ({ place: { row }, seat })),
    );
    expect(await seats.all().ids()).toEqual([
      ['a', 9],
      ['a', 10],
      ['a ', 0],
      ['b', 1],
    ]);
    expect(await seats.get(['a', 10])).toEqual({ place: { row: 'a' }, seat: 10 });
    expect((await failure(seats.get('a'))).code).toBe('invalid-query');
    expect((await failure(seats.nextId())).code).toBe('invalid-query');
    expect((await failure(seats.update(['a', 9], { 'place.row': 'c' }))).message).toMatch(/cannot change the id/);
  });

  test('no two ids collide, and a prefix finds them all', async () => {
    const { things } = testDatabase(library);
    const ids = ['', '\0', '\0\0', ' ', '!', '!P', 'a', 'a\0', 'a😀', 'a\uffffb', 'b', '\ud800', '\ud801', '\ufffd'];
    await things.insertMany(ids.map((id) => ({ id, value: id })));
    expect(await things.all().ids()).toEqual(ids);
    for (const hint of ['value', '$id', null]) {
      const found = await things
        .where({ value: { $startsWith: 'a' }, id: { $startsWith: 'a' } })
        .hint(hint)
        .ids();
      expect(found).toEqual(['a', 'a\0', 'a😀', 'a\uffffb']);
    }
  });

  test.each([[undefined], [null], [Number.NaN], [{}], [true], [new Date(Number.NaN)], [['a']]])(
    '%s is not an id',
    async (id) => {
      const { things } = testDatabase(library);
      for (const call of [things.get(id), things.delete(id), things.update(id, {})].map(failure)) {
        expect(await call).toMatchObject({ code: 'invalid-query', details: { collection: 'things', path: 'id' } });
      }
    },
  );
});
