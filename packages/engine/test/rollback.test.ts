import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { kit } from '@varve/testkit/kit';
import { changesSince } from 'varve/sync';
import { exportDatabase, importDatabase } from 'varve/transfer';
import { undoHistory } from 'varve/undo';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const contacts = (
  { v, collection, defineSchema, renameField, addField, deleteField, textIndex },
  { release, extra },
) => {
  const Phone = v.object({ number: v.string(), ext: v.optional(v.string()) });
  const common = { id: v.number(), photo: v.optional(v.blob()) };
  const V1 = v.object({
    ...common,
    name: v.string(),
    fax: v.string(),
    kind: v.picklist(['friend', 'work']),
    teamId: v.optional(v.number()),
    phones: v.array(Phone),
  });
  const V2 = v.object({
    ...common,
    title: v.pipe(v.string(), v.minLength(extra === 'strict' ? 3 : 0)),
    kind: v.picklist(['friend', 'work', 'family']),
    groupId: v.optional(v.number()),
    phones: v.array(v.object({ number: v.string(), label: v.string() })),
    note: v.optional(v.string()),
    stars: v.optional(v.number(), 0),
  });
  const steps = [
    renameField('name', 'title'),
    renameField('teamId', 'groupId'),
    deleteField('fax', { fallback: '' }),
    deleteField('phones.ext'),
    addField('phones.label', 'home'),
  ];
  const [name, path] = release === 1 ? ['name', 'teamId'] : ['title', 'groupId'];
  let people =
    release === 1 ? collection(V1) : collection(V1).version(2, V2, steps, { reversible: extra !== 'one-way' });
  people = people
    .index(name, { unique: true })
    .index('initial', { compute: (person) => person[name][0] })
    .use(textIndex(name))
    .link('team', { path, to: 'teams', backlink: 'people', onDelete: 'cascade' });
  if (release === 2) people = people.index('stars');
  if (extra === 'computed') people = people.index('size', { compute: ({ phones }) => phones.length });
  return defineSchema({ people, teams: collection(v.object({ id: v.number() })) });
};

const ada = { id: 1, name: 'Ada', fax: '1', kind: 'work', teamId: 7, phones: [{ number: '11', ext: 'x' }] };
const bob = {
  id: 2,
  title: 'Bob',
  kind: 'friend',
  groupId: 7,
  note: 'new',
  stars: 5,
  phones: [
    { number: '21', label: 'a' },
    { number: '22', label: 'b' },
  ],
};
const oldBob = { id: 2, name: 'Bob', fax: '', kind: 'friend', teamId: 7, phones: [{ number: '21' }, { number: '22' }] };

async function setUp(extra?) {
  const name = uniqueName();
  const open = (release, options?) =>
    testDatabase(contacts, { name, argument: { release, extra: release > 1 && extra }, ...options });
  const old = open(1);
  await Promise.all([old.teams.insert({ id: 7 }), old.people.insert(ada)]);
  const newer = open(2);
  await newer.people.insert(bob);
  return { old, newer, open };
}

describe('older code on a reversible version', () => {
  test('reads in its own names, through the current indexes, links and searches', async () => {
    const { old, newer } = await setUp();
    expect(await old.people.all().toArray()).toEqual([ada, oldBob]);
    expect(await old.people.search('bob').toArray()).toEqual([oldBob]);
    expect(await old.people.where({ initial: 'B' }).ids()).toEqual([2]);
    expect((await old.teams.all().include('people').first()).people).toEqual([ada, oldBob]);
    expect(await old.people.where({ name: 'Bob' }).hint('name').explain()).toMatchObject({
      index: 'name',
      examined: 1,
    });
    expect(await newer.people.versions()).toEqual({ 1: 1, 2: 1 });
    await expect
      .poll(() => record(old.status$).last)
      .toMatchObject({ state: 'ready', newer: ['people'], outdated: [] });
    expect(record(newer.status$).last.newer).toEqual([]);
  });

  test('erases nothing that it cannot see, and keeps every index right', async () => {
    const { old, newer } = await setUp();
    await newer.people.update(2, { photo: new Blob(['face']) });
    const { photo } = await old.people.get(2);
    await old.transaction(async (tx) => {
      await tx.people.put({
        ...oldBob,
        photo,
        name: 'Rob',
        phones: [{ number: '23' }, { number: '22' }, { number: '21' }],
      });
      await tx.people.put({ ...ada, id: 9, fax: '2' }, { by: 'name' });
      await tx.people.insert({ ...oldBob, id: 3, name: 'Cy', phones: [] });
    });
    const labels = [{ number: '23', label: 'home' }, bob.phones[1], bob.phones[0]];
    const [first, second, third] = await newer.people.all().toArray();
    expect([first, second, third.stars, await second.photo.text()]).toEqual([
      { id: 1, title: 'Ada', kind: 'work', groupId: 7, stars: 0, phones: [{ number: '11', label: 'home' }] },
      { ...bob, title: 'Rob', photo: expect.anything(), phones: labels },
      0,
      'face',
    ]);
    expect([
      await newer.people.search('rob').ids(),
      await newer.people.where({ stars: 0 }).hint('stars').ids(),
    ]).toEqual([[2], [1, 3]]);
    expect((await failure(old.people.update(3, { name: 'Rob' }))).details).toMatchObject({ index: 'name', holder: 2 });
    await newer.people.update(1, { stars: 1 });
    expect(await old.people.get(1)).toEqual({ ...ada, fax: '2' });
    for (const db of [old, newer]) expect((await db.$verify()).problems).toEqual([]);
  });

  test('undoes a cascade with what it cannot see', async () => {
    const { old, newer } = await setUp();
    const history = undoHistory(old);
    await history.record('delete', (tx) => tx.teams.delete(7));
    expect(await newer.people.count()).toBe(0);
    await history.undo();
    expect([await newer.people.get(2), await old.people.get(1)]).toEqual([bob, ada]);
  });

  test('reports a document that is not of its type, which still holds its unique values', async () => {
    const { old, newer } = await setUp();
    await newer.people.update(2, { kind: 'family' });
    expect(await failure(old.people.get(2))).toMatchObject({
      code: 'migration-failed',
      message: expect.stringContaining('"kind"'),
    });
    expect([await old.people.all().ids(), await old.people.migrationFailures()]).toMatchObject([
      [1],
      [{ id: 2, version: 2 }],
    ]);
    await expect.poll(() => record(old.status$).last.setAside).toEqual({ people: 1 });
    expect((await failure(old.people.update(1, { name: 'Bob' }))).code).toBe('duplicate-key');
    await old.people.put(oldBob);
    expect([await newer.people.get(2), (await newer.$verify()).problems]).toEqual([bob, []]);
  });

  test('finds the documents that the newer release could not upgrade', async () => {
    const name = uniqueName();
    const old = testDatabase(contacts, { name, argument: { release: 1 } });
    await old.people.insert({ ...ada, name: 'Al' });
    const newer = testDatabase(contacts, { name, argument: { release: 2, extra: 'strict' } });
    expect(await newer.people.search('al').ids()).toEqual([]);
    for (const db of [old, testDatabase(contacts, { name, argument: { release: 1 } })])
      expect([await db.people.where({ name: 'Al' }).hint('name').ids(), await db.people.search('al').ids()]).toEqual([
        [1],
        [1],
      ]);
  });

  test('only reads beside an index that it cannot keep, and is locked out without the option', async () => {
    const { old } = await setUp('computed');
    expect([await old.people.get(2), (await failure(old.people.delete(2))).code]).toEqual([oldBob, 'outdated']);
    expect((await failure((await setUp('one-way')).old.people.get(1))).code).toBe('outdated');
  });

  test('refuses a backup of a version that it cannot follow, and changes nothing', async () => {
    const old = testDatabase(contacts, { argument: { release: 1 } });
    await old.people.insert(ada);
    const backup = await new Response(exportDatabase((await setUp('one-way')).newer)).blob();
    expect([(await failure(importDatabase(old, backup))).code, await old.people.all().toArray()]).toEqual([
      'outdated',
      [ada],
    ]);
  });
});

test('a version that older code could not follow exactly is refused', () => {
  const { v, collection, addField, convertField, deleteField, renameField } = kit;
  const One = v.object({ id: v.number(), a: v.string(), b: v.optional(v.string()), list: v.array(v.object({})) });
  const refusals = [
    [(document) => document, /function/],
    [[addField('c', () => 1)], /function/],
    [[convertField('a', String)], /function/],
    [[deleteField('a')], /fallback/],
    [[deleteField('a', { fallback: 1 })], /does not fit/],
    [[renameField('a', 'b')], /overwrites/],
    [[renameField('id', 'key')], /changes the id/],
    [[addField('list.0.c', 1)], /position/],
    [[addField('c', 'x'.repeat(40_000))], /bytes/],
    [[], /transformation/, v.object({ ...One.entries, a: v.pipe(v.string(), v.trim()) })],
  ];
  for (const [steps, message, Two = One] of refusals)
    expect(() => collection(One).version(2, Two, steps, { reversible: true })).toThrow(
      expect.objectContaining({ code: 'invalid-schema', message: expect.stringMatching(message) }),
    );
});

const tickets = ({ v, collection, defineSchema, tracked }, { states = ['open'], longest = 99, idType = 'string' }) =>
  defineSchema({
    tickets: collection(
      v.strictObject({
        id: v[idType](),
        title: v.pipe(v.string(), v.trim(), v.maxLength(longest)),
        state: v.picklist(states),
        history: v.array(v.picklist(states)),
      }),
    ).use(tracked()),
    other: collection(v.object({ id: v.number() })),
  });

test('a change with no version shows under newer, and never blocks an update of another field', async () => {
  const name = uniqueName();
  const old = testDatabase(tickets, { name, argument: {} });
  const status = record(old.status$);
  await old.tickets.insert({ id: 'a', title: 'a long title', state: 'open', history: [] });
  expect(status.last.newer).toEqual([]);
  const stricter = testDatabase(tickets, { name, argument: { longest: 5 } });
  await stricter.tickets.update('a', { $push: { history: 'open' } });
  await expect.poll(() => status.last.newer).toEqual(['tickets']);
  const wider = testDatabase(tickets, { name, argument: { states: ['open', 'held'] } });
  await wider.tickets.update('a', { state: 'held', history: ['open', 'held'] });
  const updated = await old.tickets.update('a', { $set: { title: ' new ' }, $pull: { history: 'open' } });
  expect(updated).toEqual({ id: 'a', title: 'new', state: 'held', history: ['held'] });
  for (const patch of [{ title: 5 }, { state: 'other' }, { $push: { history: 'other' } }, { unknown: 1 }])
    expect((await failure(old.tickets.update('a', patch))).code).toBe('invalid-document');
  expect([record(wider.status$).last.newer, status.last.state]).toEqual([[], 'ready']);
});

test('onSchemaMismatch empties just the collections that do not fit, and says so', async () => {
  const name = uniqueName();
  const first = testDatabase(tickets, { name, argument: {} });
  await Promise.all([
    first.tickets.insert({ id: 'a', title: '', state: 'open', history: [] }),
    first.other.insert({ id: 1 }),
  ]);
  await first.close();
  const argument = { idType: 'number' };
  const refusal = await failure(testDatabase(tickets, { name, argument }).open());
  expect([refusal.code, refusal.message]).toEqual([
    'invalid-schema',
    expect.stringContaining("onSchemaMismatch: 'reset'"),
  ]);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const reset = testDatabase(tickets, { name, argument, onSchemaMismatch: 'reset' });
  expect([await reset.tickets.count(), await reset.other.count(), (await changesSince(reset.tickets)).changes]).toEqual(
    [0, 1, []],
  );
  await reset.tickets.insert({ id: 1, title: '', state: 'open', history: [] });
  expect(await testDatabase(tickets, { name, argument, onSchemaMismatch: 'reset' }).tickets.count()).toBe(1);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"tickets" did not fit')]]);
});
