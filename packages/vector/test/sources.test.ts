import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { pendingVectors, vectorStatus } from 'varve/vector';
import { expect, test } from 'vitest';
import { expectSound, found, openPoints, trained } from './points';

function openNotes(argument: { model?: string; revision?: number; shouts?: boolean }, name = uniqueName()) {
  return testDatabase(
    ({ v, collection, defineSchema, vectorIndex }, { model = 'first', revision, shouts }) => {
      const Note = v.object({ id: v.number(), body: v.string(), stars: v.optional(v.number()) });
      const shout = (note) => (note.id === 1 ? { ...note, body: note.body.toUpperCase() } : note);
      const notes = shouts ? collection(Note).version(2, Note, shout) : collection(Note);
      return defineSchema({
        notes: notes.use(vectorIndex('body', { dimensions: 2, metric: 'euclidean', model, revision })),
      });
    },
    { argument, name },
  );
}

const NOTES = ['a', 'bb', 'ccc', 'dddd', 'eeeee'].map((body, at) => ({ id: at + 1, body }));

/** Answers for every pending note, and gives their ids. */
async function embedAll(db): Promise<number[]> {
  const ids = [];
  for await (const batch of pendingVectors(db.notes, 'body', { size: 2 })) {
    for (const [at, { id, body }] of batch.documents.entries()) {
      ids.push(id);
      batch.set(at, [body.length, 0]);
    }
    await batch.finish();
  }
  return ids;
}

test('the page sets, clears and skips vectors, and one for a changed document is discarded', async () => {
  const db = openNotes({});
  await db.notes.insertMany(NOTES);
  const live = record(db.notes.nearest('body', [0, 0]).observe());
  for await (const batch of pendingVectors(db.notes, 'body')) {
    expect(batch.documents).toEqual(NOTES);
    await db.notes.update(4, { body: 'changed' });
    await db.notes.delete(5);
    for (const at of [0, 3, 4]) batch.set(at, Float32Array.of(1, 0));
    batch.clear(1);
    expect((await failure(batch.finish())).message).toContain('position 2');
    batch.skip(2);
    expect(await batch.finish()).toEqual({ stored: 2, discarded: 2 });
  }
  await expect.poll(() => live.last).toEqual([NOTES[0]]);
  expect((await db.notes.all().withMeta().first()).$meta.revision).toBe(1);
  expect(await vectorStatus(db.notes, 'body')).toMatchObject({ vectors: 1, pending: 2 });
  await expectSound(db);
  expect(await embedAll(db)).toEqual([3, 4]);
  await db.notes.put({ ...NOTES[0], stars: 3 });
  await db.notes.update(3, { body: 'c' });
  expect(await db.notes.nearest('body', [0, 0]).ids()).toEqual([1, 4]);
  expect(await embedAll(db)).toEqual([3]);
  await expectSound(db);
});

test('supplied vectors survive a rebuild, but not a change of their source or their model', async () => {
  const name = uniqueName();
  const releases = [
    [{}, [1, 2, 3, 4, 5]],
    [{ revision: 1 }, []],
    [{ revision: 1, shouts: true }, [1]],
    [{ revision: 2, shouts: true, model: 'second' }, [1, 2, 3, 4, 5]],
  ];
  for (const [at, [release, pending]] of releases.entries()) {
    const db = openNotes(release, name);
    if (at === 0) await db.notes.insertMany(NOTES);
    expect(await embedAll(db)).toEqual(pending);
    expect(await db.notes.nearest('body', [9, 0]).ids()).toEqual([5, 4, 3, 2, 1]);
    expect(await db.notes.versions()).toEqual({ 1: 5 });
    await expectSound(db);
    await db.close();
  }
});

test('misuse of a batch is refused', async () => {
  const db = openNotes({});
  await db.notes.insertMany(NOTES);
  const pass = pendingVectors(db.notes, 'body', { size: 1 });
  const { value: batch } = await pass.next();
  expect((await failure(() => batch.set(0, [1]))).code).toBe('invalid-document');
  expect((await failure(() => batch.set(1, [1, 2]))).code).toBe('invalid-argument');
  expect((await failure(pass.next())).message).toContain('needs finish()');
  expect((await failure(pendingVectors(db.notes, 'body', { size: 0 }).next())).code).toBe('invalid-argument');
  expect((await failure(pendingVectors(db, 'body').next())).code).toBe('invalid-argument');
  expect((await failure(pendingVectors(openPoints({ dimensions: 2 }).points, 'at').next())).code).toBe('invalid-query');
});

test('computed vectors stay out of documents, and $verify notices a function that changed', async () => {
  const name = uniqueName();
  const open = (argument) =>
    testDatabase(
      ({ v, collection, defineSchema, vectorIndex }, scale) => {
        const compute = ({ x }) => (x === 13 ? x.y.z : x === 14 ? [x] : x < 0 ? null : [scale * x, 0]);
        const index = vectorIndex('place', { dimensions: 2, metric: 'euclidean', trainAt: 3, compute });
        return defineSchema({ spots: collection(v.object({ id: v.number(), x: v.number() })).use(index) });
      },
      { argument, name },
    );
  const db = open(1);
  await db.spots.insertMany([5, -1, 2, 9].map((x, id) => ({ id, x })));
  await trained(db.spots, 'place');
  await db.spots.update(3, { x: 1 });
  for (const x of [13, 14]) expect((await failure(db.spots.put({ id: 0, x }))).code).toBe('invalid-document');
  expect(await db.spots.nearest('place', [0, 0]).limit(1).toArray()).toEqual([{ id: 3, x: 1 }]);
  await expectSound(db);
  await db.close();
  const changed = open(2);
  expect((await changed.$verify({ repair: true })).problems).toMatchObject([{ index: 'vector:place' }]);
  expect(await found(changed.spots.nearest('place', [0, 0]).limit(1))).toEqual([{ id: 3, distance: 2 }]);
  await expectSound(changed);
});

test('a search sees vectors as a migration makes them, and leaves out what cannot migrate', async () => {
  const name = uniqueName();
  const old = openPoints({ dimensions: 2, metric: 'euclidean' }, { name });
  await old.points.insertMany([1, 2, 3].map((id) => ({ id, at: [id, 0] })));
  await old.close();
  const db = testDatabase(
    ({ v, collection, defineSchema, vectorIndex }) => {
      const Point = v.object({ id: v.number(), group: v.optional(v.number()), at: v.optional(v.any()) });
      const mirror = (point) => (point.id === 2 ? null : { ...point, at: [10 - point.at[0], 0] });
      const index = vectorIndex('at', { dimensions: 2, metric: 'euclidean' });
      return defineSchema({ points: collection(Point).version(2, Point, mirror).use(index) });
    },
    { name },
  );
  record(db.status$);
  expect(await db.points.nearest('at', [0, 0]).ids()).toEqual([3, 1]);
  expect(await db.points.versions()).toEqual({ 1: 3 });
  await db.points.put({ id: 2, at: [0, 0] });
  await db.points.delete(3);
  expect(await db.points.nearest('at', [0, 0]).ids()).toEqual([2, 1]);
  await expectSound(db);
});
