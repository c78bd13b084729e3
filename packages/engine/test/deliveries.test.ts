import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { TestClock } from '@varve/testkit/probes';
import { firstValueFrom, Subject, switchMap } from 'rxjs';
import { describe, expect, test } from 'vitest';

const board = ({ v, collection, defineSchema }) => {
  // It takes a millisecond for each document, from when it sees -1 until it sees -2.
  let isSlow = false;
  const $slow = (value) => {
    if (value < 0) isSlow = value === -1;
    for (const end = performance.now() + Number(isSlow); performance.now() < end; );
    return true;
  };
  return defineSchema(
    {
      columns: collection(v.object({ id: v.string(), name: v.string() })),
      cards: collection(
        v.object({ id: v.number(), columnId: v.string(), n: v.optional(v.number()), file: v.optional(v.blob()) }),
      ).link('column', { path: 'columnId', to: 'columns' }),
      notes: collection(v.object({ id: v.number() })),
    },
    { operators: { $slow } },
  );
};

async function setUp(options = {}, cards = 6) {
  const name = uniqueName();
  const db = testDatabase(board, { name, ...options });
  await db.columns.insertMany(['a', 'b'].map((id) => ({ id, name: id })));
  await db.cards.insertMany(Array.from({ length: cards }, (_, id) => ({ id, columnId: 'a', n: id })));
  return { db, name };
}

const ids = (list) => list?.map(({ id }) => id).join('');
const now = (source) => record(source).last;

describe('a commit', () => {
  test('reaches all live queries in one message, from this tab or another', async () => {
    const sizes = [];
    const { db, name } = await setUp({ onEvent: ({ emissions }) => emissions && sizes.push(emissions.length) });
    const lives = [
      db.cards.where({ columnId: 'a' }).offset(1).observe(),
      db.cards.where({ columnId: 'b' }).include('column').observe(),
      db.cards.where({ columnId: 'b' }).observeSum('n'),
      db.cards.observe(3),
    ].map(record);
    await expect.poll(() => lives.map(({ values }) => values.length)).toEqual([1, 1, 1, 1]);
    sizes.length = 0;
    await db.cards.update(3, { columnId: 'b' });
    await testDatabase(board, { name }).cards.update(3, { columnId: 'a' });
    await expect.poll(() => sizes).toEqual([4, 4]);
  });

  test('is in every live result once its promise resolves, even one that has only just begun', async () => {
    const { db } = await setUp();
    const window = record(db.cards.orderBy('n').offset(2).limit(1).observe());
    const included = record(db.cards.where({ id: 2 }).include('column').observe());
    const total = record(db.$observe((tx) => tx.cards.all().sum('n')));
    for (let round = 1; round <= 20; round++) {
      await db.cards.update(2, { n: 2 + round / 32 });
      expect([window.last[0].n, total.last]).toEqual([2 + round / 32, 15 + round / 32]);
      await db.transaction((tx) => tx.columns.update('a', { name: `a${round}` }));
      expect(included.last[0].column.name).toBe(`a${round}`);
    }
  });

  test('is not held up by a slow live query, which catches up by itself', async () => {
    const { db } = await setUp({}, 30_000);
    const query = db.cards.where({ n: { $slow: true } });
    const [slow, quick] = [record(query.observeMax('n')), record(db.cards.observe(0))];
    record(db.notes.where({ id: { $slow: true } }).observe());
    await expect.poll(() => slow.last).toBe(29_999);
    await db.notes.put({ id: -1 });
    for (const n of [30_001, 30_002, 30_003]) {
      await db.cards.update(0, { n });
      expect([quick.last.n, slow.values]).toEqual([n, [29_999]]);
    }
    const latecomer = record(query.observeMax('n'));
    await db.notes.put({ id: -2 });
    await expect.poll(() => [slow.last, latecomer.last]).toEqual([30_003, 30_003]);
  });
});

test('an unchanged document keeps its identity when the window moves, with a blob or a converter too', async () => {
  const { db } = await setUp();
  await db.cards.update(2, { file: new Blob(['x']) });
  const converter = { toDocument: ({ card }) => card, fromDocument: (card) => ({ id: card.id, card }) };
  for (const cards of [db.cards, db.cards.withConverter(converter)]) {
    const offsets = new Subject<number>();
    const live = record(offsets.pipe(switchMap((offset) => cards.all().offset(offset).limit(4).observe())));
    offsets.next(0);
    await expect.poll(() => ids(live.last)).toBe('0123');
    const before = live.last;
    void db.cards.update(3, { $inc: { n: 1 } });
    for (const offset of [5, 1]) offsets.next(offset);
    await expect.poll(() => ids(live.last)).toBe('1234');
    await db.notes.put({ id: 1 });
    expect(live.last.map((card) => before.includes(card))).toEqual([true, true, false, false]);
    live.stop();
  }
});

describe('keepAlive', () => {
  test('keeps a result up to date for a while, and gives it at once', async () => {
    const { db } = await setUp({ keepAlive: 1500 });
    const query = db.cards.where({ columnId: 'a' });
    await firstValueFrom(query.observe());
    await db.cards.delete(0);
    const next = record(query.observe());
    expect(ids(next.last)).toBe('12345');
    next.stop();
    await sleep(1600);
    expect(now(query.observe())).toBeUndefined();
  });

  test('keeps the last 100 results, 8 MiB in all, and nothing past a close', async () => {
    const { db } = await setUp({ keepAlive: 60_000 });
    for (let id = 0; id <= 100; id++) await firstValueFrom(db.cards.where({ id }).observeCount());
    expect([0, 1].map((id) => now(db.cards.where({ id }).observeCount()))).toEqual([undefined, 1]);
    await firstValueFrom(db.columns.observe('a'));
    await db.columns.update('a', { name: 'x'.repeat(9_000_000) });
    expect([now(db.columns.observe('a')), now(db.cards.where({ id: 5 }).observeCount())]).toEqual([undefined, 1]);
    await db.destroy();
    await db.open();
    expect(now(db.cards.where({ id: 4 }).observeCount())).toBeUndefined();
  });

  test('is off by default', async () => {
    const { db } = await setUp();
    await firstValueFrom(db.cards.observe(1));
    expect(now(db.cards.observe(1))).toBeUndefined();
  });
});

describe('$observe', () => {
  const summary = (runs) => async (tx) => {
    runs.push(1);
    const inA = await tx.cards.where({ columnId: 'a' }).count();
    await sleep(1);
    return [inA, await tx.cards.where({ columnId: 'b' }).count()];
  };

  test('reads on one snapshot while another tab writes', async () => {
    const { db, name } = await setUp();
    const [live, other] = [record(db.$observe(summary([]))), testDatabase(board, { name })];
    for (let id = 0; id < 6; id++) await other.cards.update(id, { columnId: 'b' });
    await expect.poll(() => live.last).toEqual([0, 6]);
    expect(live.values.filter(([a, b]) => a + b !== 6)).toEqual([]);
  });

  test('runs again only when an answer would differ', async () => {
    const { db } = await setUp();
    const runs = [];
    const live = record(db.$observe(summary(runs)));
    await expect.poll(() => live.last).toEqual([6, 0]);
    await db.cards.update(1, { n: 9 });
    await db.notes.put({ id: 1 });
    await db.cards.delete(1);
    await expect
      .poll(() => live.values)
      .toEqual([
        [6, 0],
        [5, 0],
      ]);
    expect(runs).toHaveLength(2);
  });

  test('follows what each run reads, through links and as documents expire', async () => {
    const clock = new TestClock();
    const { db } = await setUp({ clock });
    const live = record(
      db.$observe(async (tx) => ((await tx.notes.get(1)) ? (await tx.cards.getLinked(0, 'column')).name : 'none')),
    );
    await expect.poll(() => live.last).toBe('none');
    await db.notes.put({ id: 1 }, { expiresAt: new Date(Date.now() + 3_600_000) });
    await expect.poll(() => live.last).toBe('a');
    await db.columns.update('a', { name: 'first' });
    await expect.poll(() => live.last).toBe('first');
    clock.travel(3_600_001);
    await db.cards.delete(5);
    await expect.poll(() => live.values).toEqual(['none', 'a', 'first', 'none']);
  });

  test('refuses writes, passes errors on, and completes at a close', async () => {
    const { db } = await setUp();
    const first = (callback) => firstValueFrom(db.$observe(callback));
    expect((await failure(first((tx) => tx.notes.put({ id: 1 })))).code).toBe('invalid-query');
    expect((await failure(first('all'))).code).toBe('invalid-argument');
    await expect(first(() => Promise.reject(new RangeError('own')))).rejects.toThrow('own');
    expect([await first(() => 7), await db.notes.count()]).toEqual([7, 0]);
    const lives = [record(db.$observe((tx) => tx.notes.count())), record(db.$observe(() => sleep(50)))];
    await db.close();
    expect(lives.map(({ isComplete, error }) => error ?? isComplete)).toEqual([true, true]);
  });
});
