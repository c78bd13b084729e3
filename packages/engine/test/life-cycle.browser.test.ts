import { testDatabase, uniqueName } from '@varve/testkit/database';
import { scriptUrl } from '@varve/testkit/environment';
import { failure, record } from '@varve/testkit/expectations';
import { observable } from 'mobx';
import { connect } from 'varve';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';

const notes = ({ v, collection, defineSchema }) =>
  defineSchema({ notes: collection(v.object({ id: v.number(), text: v.string() })) });
const note = (id) => ({ id, text: `note ${id}` });

describe('opening and closing', () => {
  test('nothing starts until first use, and handing db around makes no call', async () => {
    let workers = 0;
    const db = testDatabase(notes, { onWorker: () => workers++ });
    const passed = await (async () => db)();
    const collection = await (async () => db.notes)();
    const query = await (async () => db.notes.where({ id: 1 }))();
    query.observe();
    expect([passed === db, collection === db.notes, typeof db, JSON.stringify(db.notes), String(db)]).toEqual([
      true,
      true,
      'object',
      '{}',
      '[object Object]',
    ]);
    await db.close();
    expect(workers).toBe(0);
  });

  test('db, a collection and a query work from inside reactive state', async () => {
    const db = testDatabase(notes);
    await db.notes.put(note(1));
    for (const wrap of [reactive, observable]) {
      const state = wrap({ db, notes: db.notes, query: db.notes.all(), mapped: db.notes.all().map(({ id }) => id) });
      expect(
        await Promise.all([state.db.notes, state.notes, state.query, state.mapped].map((each) => each.count())),
      ).toEqual([1, 1, 1, 1]);
    }
  });

  test('open, close and open work without awaiting, and close lets writes finish', async () => {
    const db = testDatabase(notes);
    const calls = [
      db.open(),
      db.notes.putMany(Array.from({ length: 20_000 }, (_, id) => note(id))),
      db.close(),
      db.open(),
      db.notes.count(),
    ];
    expect((await Promise.all(calls)).at(-1)).toBe(20_000);
  });

  test('a closed database refuses calls and completes its Observables until it is opened again', async () => {
    const db = testDatabase(notes);
    const [status, live] = [record(db.status$), record(db.notes.observe(1))];
    await db.notes.put(note(1));
    await db.close();
    expect([live.isComplete, (await failure(db.notes.get(1))).code, record(db.notes.observe(1)).error.code]).toEqual([
      true,
      'closed',
      'closed',
    ]);
    await db.open();
    expect(await db.notes.get(1)).toEqual(note(1));
    expect(status.values.map(({ state }) => state).filter((state, at, all) => state !== all[at - 1])).toEqual([
      'opening',
      'ready',
      'closed',
      'opening',
      'ready',
    ]);
  });

  test('a hot reload can connect again while the old handle lives', async () => {
    const name = uniqueName();
    const handles = Array.from({ length: 4 }, () => testDatabase(notes, { name }));
    await Promise.all(handles.map((db, id) => db.notes.put(note(id))));
    expect(await Promise.all(handles.map((db) => db.notes.count()))).toEqual([4, 4, 4, 4]);
  });

  test.each(['open', 'closed', 'never opened'])('destroy deletes a database that is %s', async (state) => {
    const name = uniqueName();
    const first = testDatabase(notes, { name });
    await first.notes.put(note(1));
    if (state !== 'open') await first.close();
    await (state === 'never opened' ? testDatabase(notes, { name }) : first).destroy();
    expect((await indexedDB.databases()).filter((each) => each.name.includes(name))).toEqual([]);
    await first.open();
    expect(await first.notes.count()).toBe(0);
  });

  test('10,000 subscriptions come and go without a trace', async () => {
    const emissions = [];
    const db = testDatabase(notes, {
      onWorker: (worker) =>
        worker.addEventListener('message', ({ data }) => data.varve === 'next' && emissions.push(data)),
    });
    await db.open();
    for (let round = 0; round < 100; round++) {
      const subscriptions = Array.from({ length: 100 }, (_, at) =>
        db.notes
          .where({ id: { $lt: at + 5 } })
          .observe()
          .subscribe(),
      );
      if (round % 2) await db.notes.count();
      for (const subscription of subscriptions) subscription.unsubscribe();
    }
    const kept = record(db.notes.observe(1));
    await expect.poll(() => kept.values).toHaveLength(1);
    emissions.length = 0;
    await db.notes.put(note(1));
    await expect.poll(() => kept.last).toEqual(note(1));
    expect(emissions).toHaveLength(1);
  });
});

describe('what cannot work says so', () => {
  test.each([
    ['is missing', () => Object.defineProperty(self, 'indexedDB', { value: undefined })],
    [
      'throws',
      () => {
        IDBFactory.prototype.open = () => {
          throw new DOMException('Denied', 'SecurityError');
        };
      },
    ],
    [
      'never answers',
      () => {
        IDBFactory.prototype.open = () => Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype);
      },
    ],
  ])('storage-unavailable when IndexedDB %s', async (_, before) => {
    const db = testDatabase(notes, { before });
    const [status, live] = [record(db.status$), record(db.notes.observe(1))];
    const errors = await Promise.all([db.open(), db.notes.put(note(1))].map(failure));
    expect([...errors, live.error, status.last.error].map(({ code }) => code)).toEqual(
      Array(4).fill('storage-unavailable'),
    );
    expect([status.last.state, errors[1].details.outcome]).toEqual(['failed', undefined]);
  });

  test('a worker that throws on load fails with the cause, and the next call tries again', async () => {
    let workers = 0;
    const db = testDatabase(notes, {
      before: () => {
        throw new Error('no config');
      },
      onWorker: () => workers++,
    });
    expect(await failure(db.notes.get(1))).toMatchObject({
      code: 'worker-failed',
      message: expect.stringContaining('no config'),
    });
    await failure(db.open());
    expect(workers).toBe(2);
  });

  test('an invalid schema reaches the page as invalid-schema', async () => {
    const db = testDatabase(({ v, collection, defineSchema }) =>
      defineSchema({ notes: collection(v.object({})).index('titel') }),
    );
    expect(await failure(db.open())).toMatchObject({
      code: 'invalid-schema',
      message: expect.stringMatching(/"notes".*"titel"/),
    });
  });

  test('a worker from another release is outdated', async () => {
    const db = connect({
      name: uniqueName(),
      worker: () => new Worker(scriptUrl("postMessage({ varve: 'ready', protocol: 0 })")),
    });
    expect((await failure(db.open())).code).toBe('outdated');
  });

  test('a collection that is not in the schema is named', async () => {
    const db = testDatabase(notes);
    expect((await failure(db.ntoes.count())).message).toMatch(/"ntoes".*notes/);
    const live = record(db.ntoes.all().observe());
    await expect.poll(() => live.error?.code).toBe('invalid-query');
  });

  test.each([
    () => connect(),
    () => connect({ name: '', worker: () => undefined }),
    () => connect({ name: 'a', worker: 'db.worker.js' }),
    () => connect({ name: 'a', worker: () => undefined, pasword: 'x' }),
    () => testDatabase(notes).notes.putMany(note(1)),
    () => testDatabase(notes).notes.put(note(1), { ifRevison: 1 }),
    () => testDatabase(notes).transaction('notes'),
  ])('%s is invalid-argument', async (call) => {
    expect((await failure(call)).code).toBe('invalid-argument');
  });
});
