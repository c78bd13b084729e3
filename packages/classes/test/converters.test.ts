import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { classConverter, ignored, renamed } from 'varve/classes';
import { expect, test } from 'vitest';

class Task {
  isOpen = false;
  constructor(
    public id?: number,
    public title = '',
  ) {}
}
const task = classConverter(Task, { title: renamed('name'), isOpen: ignored() });

const define = ({ v, collection, defineSchema, renameField }, version = 2) => {
  const first = collection(v.object({ id: v.number(), text: v.string() }));
  const Second = v.object({ id: v.number(), name: v.string() });
  return defineSchema({
    tasks: version === 1 ? first : first.version(2, Second, [renameField('text', 'name')]).index('name'),
  });
};
const [a, b, c] = [new Task(1, 'a'), new Task(2, 'b'), new Task(3, 'c')];

test('every read of whole documents gives instances, old ones too, and the rest give plain data', async () => {
  const name = uniqueName();
  await testDatabase(define, { name, argument: 1 }).tasks.put({ id: 1, text: 'a' });
  const db = testDatabase(define, { name });
  const tasks = db.tasks.withConverter(task);
  expect(await tasks.insertMany([b, new Task(undefined, 'c')])).toEqual([2, 3]);
  expect(await db.tasks.get(2)).toStrictEqual({ id: 2, name: 'b' });
  expect(await tasks.getMany([1, 9])).toStrictEqual([a, undefined]);
  const sorted = tasks.orderBy('name');
  for (const query of [sorted, sorted.hint(null)]) expect(await query.toArray()).toStrictEqual([a, b, c]);
  expect([await sorted.first(), await sorted.last()]).toStrictEqual([a, c]);
  const pages = [];
  for await (const page of sorted.pages(2)) pages.push(page);
  expect(pages).toStrictEqual([[a, b], [c]]);
  expect(await sorted.filter(({ title }) => title === 'b').toArray()).toStrictEqual([b]);
  expect(await sorted.select('name').first()).toStrictEqual({ name: 'a' });
  expect(await sorted.omit('name').limit(1).toArray()).toStrictEqual([{ id: 1 }]);
  expect([await sorted.pluck('name'), await sorted.ids()]).toEqual([[...'abc'], [1, 2, 3]]);
  expect(await sorted.limit(1).groupBy('name')).toEqual([{ key: 'a', count: 1 }]);
  expect(await tasks.update(3, { name: 'd' })).toStrictEqual(new Task(3, 'd'));

  expect(await sorted.startAfter(a).endAt(b).ids()).toEqual([2]);
  expect(await sorted.startAfter('a').endAt({ id: 2, name: 'b' }).ids()).toEqual([2]);
  const newest = await tasks.orderBy('$meta.revision', 'desc').withMeta().first();
  expect([newest instanceof Task, newest.$meta.revision]).toEqual([true, 2]);
  expect(await tasks.orderBy('$meta.revision', 'desc').startAfter(newest).ids()).toEqual([2, 1]);
  await tasks.put(newest, { ifRevision: newest.$meta.revision });
  expect(await db.tasks.get(3)).toStrictEqual({ id: 3, name: 'd' });

  const plain = db.tasks.withConverter({
    fromDocument: ({ id, name }) => ({ key: id, label: name }),
    toDocument: ({ key, label }) => ({ id: key, name: label }),
  });
  expect(
    await plain
      .orderBy('name')
      .startAfter(await plain.get(2))
      .ids(),
  ).toEqual([3]);
});

test('live queries follow another tab’s transaction, and keep the instances that did not change', async () => {
  const name = uniqueName();
  const [db, other] = [testDatabase(define, { name }), testDatabase(define, { name })];
  const tasks = db.tasks.withConverter(task);
  await tasks.putMany([a, b, c]);
  const [all, one, none] = [tasks.all().observe(), tasks.observe(2), tasks.observe(9)].map(record);
  const [names, count] = [tasks.all().select('name').observe(), tasks.all().observeCount()].map(record);
  await expect.poll(() => all.last).toStrictEqual([a, b, c]);
  const before = all.last;
  before[0].isOpen = true;
  before[2].title = 'altered on the page';
  await other.transaction(async (tx) => {
    const inside = tx.tasks.withConverter(task);
    await inside.put(Object.assign(await inside.get(2), { title: 'B' }));
    expect(await inside.get(2)).toStrictEqual(new Task(2, 'B'));
  });
  await expect.poll(() => all.last.map(({ title }) => title)).toEqual(['a', 'B', 'c']);
  expect(all.last[0]).toBe(before[0]);
  await expect.poll(() => one.last).toStrictEqual(new Task(2, 'B'));
  await expect.poll(() => names.last).toStrictEqual([{ name: 'a' }, { name: 'B' }, { name: 'c' }]);
  expect([none.values, count.last]).toEqual([[undefined], 3]);
});

test('a converter that fails stores nothing, and rejects or ends whatever was waiting', async () => {
  const db = testDatabase(define);
  const tasks = db.tasks.withConverter(task);
  const cause = new Error('no');
  const refuse = () => {
    throw cause;
  };
  const broken = db.tasks.withConverter({ toDocument: refuse, fromDocument: refuse });
  expect(await failure(tasks.putMany([a, { id: 2, title: 'plain' }]))).toMatchObject({
    code: 'invalid-document',
    details: { collection: 'tasks', position: 1 },
  });
  expect((await failure(broken.putMany([a, b]))).cause).toBe(cause);
  await failure(db.tasks.withConverter({ ...task, toDocument: async (each) => task.toDocument(each) }).put(a));
  await failure(
    db.transaction(async (tx) => {
      await tx.tasks.withConverter(task).put(a);
      await tx.tasks.withConverter({ ...task, fromDocument: refuse }).update(1, { name: 'x' });
    }),
  );
  expect(await db.tasks.count()).toBe(0);

  await tasks.put(a);
  await failure(broken.get(1));
  await failure(broken.orderBy('name').startAt(a).count());
  const live = record(broken.all().observe());
  await expect.poll(() => live.error?.code).toBe('invalid-document');
  const readOnly = record(db.tasks.withConverter({ ...task, toDocument: refuse }).observe(1));
  await expect.poll(() => readOnly.last).toStrictEqual(a);
  expect((await failure(broken.update(1, { name: 'x' }))).details.outcome).toBe('applied');
  expect((await failure(() => db.tasks.withConverter({}))).code).toBe('invalid-argument');
});
