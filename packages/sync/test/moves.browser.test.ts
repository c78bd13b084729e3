import { uniqueName } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { released } from '@varve/testkit/released';
import { resetSync, syncProblems } from 'varve/sync';
import { describe, expect, test } from 'vitest';
import { newServer, syncInTurn } from './devices';

const NO_PROBLEMS = { held: [], rejected: [], conflicts: [] };

const app = ({ v, collection, defineSchema, synced }, { name = 'notes', merge, changesId } = {}) => {
  const Note = v.looseObject({ id: v.string(), text: v.string() });
  const notes = (changesId ? collection(Note).version(2, Note, undefined, { id: 'text' }) : collection(Note)).use(
    synced(merge && { merge }),
  );
  return defineSchema({ [name]: notes }, name === 'notes' ? {} : { renamed: { notes: name } });
};

const textsOf = async (collection) =>
  Object.fromEntries((await collection.all().toArray()).map(({ id, text }) => [id, text]));
const put = (collection, texts) => collection.putMany(Object.entries(texts).map(([id, text]) => ({ id, text })));

describe('after resetSync', () => {
  const moves = [
    ['a replica of the server', (old, next) => old.replicateTo(next)],
    ['an empty server', () => undefined],
    ['a backup from before the last edits', (_, next, backup) => backup.replicateTo(next)],
  ];

  test.each(moves.flatMap(([where, move]) => ['ab', 'ba'].map((order) => [where, order, move])))(
    'on %s, in the order %s, no stale copy wins, and what is missing is sent',
    async (_, order, move) => {
      const [old, next, backup] = [await newServer(), await newServer(), await newServer()];
      const [a, b] = [0, 1].map(() => old.device({ define: app, argument: { merge: { n: 'counter' } } }));
      // B's clock is ahead, so its stale copies look like the later edits.
      await b.setClock(3_600_000);
      await put(b.notes, { edited: 'stale', deleted: 'stale', same: 'same', unsent: 'stale' });
      await b.notes.put({ id: 'counted', text: 'n', n: 10 });
      await syncInTurn(b, a);
      await old.replicateTo(backup);
      await put(a.notes, { edited: 'new', added: 'new' });
      await a.notes.delete('deleted');
      await a.notes.update('counted', { $inc: { n: 5 } });
      await a.sync();
      await put(b.notes, { unsent: 'new' });
      await b.notes.update('counted', { $inc: { n: 1 } });
      await move(old, next, backup);
      await Promise.all([resetSync(a.notes), resetSync(b.notes)]);
      for (const which of order + order) await { a, b }[which].sync({ url: next.url });
      const fresh = next.device({ define: app });
      await fresh.sync();
      for (const { notes } of [a, b, fresh]) {
        expect(await textsOf(notes)).toEqual({
          edited: 'new',
          added: 'new',
          same: 'same',
          unsent: 'new',
          counted: 'n',
        });
        const { conflicts, ...others } = await syncProblems(notes);
        expect([others, conflicts.filter(({ id }) => id !== 'counted')]).toEqual([{ held: [], rejected: [] }, []]);
      }
      const lost = (await Promise.all([a, b].map(({ notes }) => syncProblems(notes)))).flatMap(({ conflicts }) =>
        conflicts.map((each) => each.lost),
      );
      expect([[16], [11, 15]]).toContainEqual([(await fresh.notes.get('counted')).n, ...lost].sort());
    },
  );

  test("another client's newer edit and deletion win too", async () => {
    const [old, next] = [await newServer(), await newServer()];
    const a = old.device({ define: app });
    await put(a.notes, { edited: 'stale', deleted: 'stale' });
    await a.sync();
    await old.call('notes:edited', 'PUT', { _rev: (await old.call('notes:edited'))._rev, text: 'new' });
    await old.call(`notes:deleted?rev=${(await old.call('notes:deleted'))._rev}`, 'DELETE');
    await old.replicateTo(next);
    await resetSync(a.notes);
    await a.sync({ url: next.url });
    expect([await textsOf(a.notes), await syncProblems(a.notes)]).toEqual([{ edited: 'new' }, NO_PROBLEMS]);
  });
});

describe('a renamed collection', () => {
  const renamed = { define: app, argument: { name: 'memos' } };

  test('keeps its name on the server, so new devices and both releases see it all', async () => {
    const { device, call } = await newServer();
    const name = uniqueName();
    const [before, old] = [device({ define: app, name }), device({ define: app })];
    await put(before.notes, { one: 'first', two: 'first' });
    await syncInTurn(before, old);
    await before.db.close();
    const [upgraded, fresh] = [device({ ...renamed, name }), device(renamed)];
    await put(upgraded.db.memos, { one: 'new release', three: 'new release' });
    await old.notes.delete('two');
    await syncInTurn(upgraded, old, upgraded, fresh);
    for (const collection of [upgraded.db.memos, fresh.db.memos, old.notes])
      expect(await textsOf(collection)).toEqual({ one: 'new release', three: 'new release' });
    expect((await call('_all_docs')).rows.map(({ id }) => id)).toEqual(['notes:one', 'notes:three']);
  });

  test('that the released code has written under both names becomes whole, for every release', async () => {
    const { device } = await newServer();
    const name = uniqueName();
    const [before, old] = [device({ define: app, on: released, name }), device({ define: app, on: released })];
    await put(before.notes, { older: 'first', edited: 'first', theirs: 'first', dropped: 'first' });
    await syncInTurn(before, old);
    await before.db.close();
    const [split, stays] = [device({ ...renamed, on: released, name }), device({ ...renamed, on: released })];
    await put(split.db.memos, { edited: 'second', dropped: 'second' });
    await split.db.memos.put({ id: 'newer', text: 'first', file: new Blob(['bytes']) });
    await split.sync();
    await split.db.memos.delete('dropped');
    await put(old.notes, { theirs: 'second' });
    await syncInTurn(split, old);
    await split.db.close();
    const [upgraded, fresh] = [device({ ...renamed, name }), device(renamed)];
    const expectEverywhere = async (texts) => {
      await syncInTurn(old, stays, fresh, upgraded, fresh, old, stays);
      for (const collection of [fresh.db.memos, upgraded.db.memos, old.notes, stays.db.memos])
        expect(await textsOf(collection)).toEqual(texts);
    };
    await expectEverywhere({ older: 'first', edited: 'second', theirs: 'second', newer: 'first' });
    expect(await (await old.notes.get('newer')).file.text()).toBe('bytes');

    await Promise.all([old.notes.update('older', { x: 1 }), stays.db.memos.update('older', { text: 'third' })]);
    await Promise.all([stays.db.memos.delete('theirs'), upgraded.db.memos.delete('newer')]);
    await expectEverywhere({ older: 'third', edited: 'second' });
    expect([(await stays.db.memos.get('older')).x, await syncProblems(fresh.db.memos)]).toEqual([1, NO_PROBLEMS]);
  });

  test('that the server has only under its new name stays there', async () => {
    const { device, call } = await newServer();
    const [first, second] = [device({ ...renamed, on: released }), device(renamed)];
    await Promise.all([put(first.db.memos, { one: '' }), put(second.db.memos, { two: '' })]);
    await syncInTurn(first, second);
    expect((await call('_all_docs')).rows.map(({ id }) => id)).toEqual(['memos:one', 'memos:two']);
  });
});

test('a version that changes the id is refused once the collection has synced, and nothing changes', async () => {
  const { device } = await newServer();
  for (const hasSynced of [false, true]) {
    const name = uniqueName();
    const before = device({ define: app, name });
    await put(before.notes, { one: 'first' });
    if (hasSynced) await before.sync();
    const { db } = device({ define: app, name, argument: { changesId: true } });
    if (hasSynced)
      expect([(await failure(db.open())).code, await before.notes.all().ids()]).toEqual(['invalid-schema', ['one']]);
    else expect(await db.notes.all().ids()).toEqual(['first']);
  }
});

test('a device on the released code and one on this code sync through one server, and can swap releases', async () => {
  const { device } = await newServer();
  const names = [uniqueName(), uniqueName()];
  for (const [round, releases] of [
    [released, undefined],
    [undefined, released],
  ].entries()) {
    const [a, b] = releases.map((on, at) => device({ define: app, on, name: names[at] }));
    await a.notes.put({ id: `n${round}`, text: 'first', $type: 1n, file: new Blob(['bytes']) });
    await put(a.notes, { gone: '' });
    await syncInTurn(a, b);
    await Promise.all([
      a.notes.update(`n${round}`, { text: 'second' }),
      b.notes.update(`n${round}`, { x: 1 }),
      b.notes.delete('gone'),
    ]);
    await syncInTurn(b, a, b);
    for (const { notes, db } of [a, b]) {
      const { file, ...note } = await notes.get(`n${round}`);
      expect([note, await file.text(), await notes.count()]).toEqual([
        { id: `n${round}`, text: 'second', $type: 1n, x: 1 },
        'bytes',
        round + 1,
      ]);
      await db.close();
    }
  }
});
