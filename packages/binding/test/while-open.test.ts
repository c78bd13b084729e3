import { testDatabase } from '@varve/testkit/database';
import { defer, first, NEVER, Observable, of, startWith, throwError } from 'rxjs';
import { connect } from 'varve';
import { whileOpen } from 'varve/observe';
import { optimistic } from 'varve/optimistic';
import { expect, test } from 'vitest';

const open = () =>
  testDatabase(({ v, collection, defineSchema }) => defineSchema({ notes: collection(v.object({ id: v.number() })) }));

function follow(db, source) {
  const seen = [];
  const subscription = whileOpen(db, source).subscribe({
    next: (value) => seen.push(value),
    error: (error) => seen.push(error),
    complete: () => seen.push('complete'),
  });
  return { seen, subscription };
}

test.each([
  ['a query', (db) => db.notes.all().observeCount()],
  ['an optimistic query', (db) => optimistic(db).notes.all().observeCount()],
  ['a live function', (db) => db.$observe((tx) => tx.notes.count())],
])('%s goes on after a close, and after a destroy', async (_, sourceOf) => {
  const db = open();
  const { seen } = follow(db, sourceOf(db));
  const emits = (...counts) => expect.poll(() => seen).toEqual(counts);
  await emits(0);
  await db.notes.put({ id: 1 });
  await emits(0, 1);
  await db.close();
  await db.open();
  await emits(0, 1, 1);
  await db.notes.put({ id: 2 });
  await emits(0, 1, 1, 2);
  await db.destroy();
  await db.open();
  await emits(0, 1, 1, 2, 0);
});

test('any source is subscribed to once for each opening, and left at each close', async () => {
  const [db, log] = [open(), []];
  const source = new Observable(() => {
    log.push('start');
    return () => log.push('stop');
  });
  await db.close();
  const { subscription } = follow(db, source);
  expect(log).toEqual([]);
  await Promise.all([db.open(), db.open(), db.close(), db.open()]);
  expect(log).toEqual(['start', 'stop', 'start']);
  subscription.unsubscribe();
  await Promise.all([db.close(), db.open()]);
  expect(log).toEqual(['start', 'stop', 'start', 'stop']);
});

test('it outlives a source that completes or that closing breaks, and ends with any other error', async () => {
  const [db, error] = [open(), new Error('mine')];
  const followed = [of(1), db.notes.changes$.pipe(first()), throwError(() => error)].map((each) => follow(db, each));
  await db.close();
  await db.open();
  expect(followed.map(({ seen }) => seen)).toEqual([[1, 1], [], [error]]);
  expect(followed.map(({ subscription }) => subscription.closed)).toEqual([false, false, true]);
});

test('a source that closes the database as it starts is left at once', async () => {
  const db = open();
  const source = defer(() => {
    void db.close();
    return of(1);
  });
  expect(follow(db, source).seen).toEqual([]);
});

test('when a failed database is tried again, only a source that has ended is subscribed to again', async () => {
  const worker = () => {
    throw new Error('Not today.');
  };
  const db = connect({ name: 'notes', worker });
  const [ended, running] = [of(1), NEVER.pipe(startWith(1))].map((source) => follow(db, source));
  for (let tries = 0; tries < 3; tries++) {
    await expect(db.notes.count()).rejects.toMatchObject({ code: 'worker-failed' });
    await new Promise((resolve) => setTimeout(resolve));
  }
  expect([ended.seen, running.seen]).toEqual([[1, 1, 1], [1]]);
});

test('it needs a database and an Observable', () => {
  const db = open();
  expect(() => whileOpen({}, NEVER)).toThrow('whileOpen needs the result of connect');
  expect(() => whileOpen(db, db.notes.all())).toThrow('whileOpen needs an Observable');
});
