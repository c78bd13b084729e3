import { uniqueName } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { released } from '@varve/testkit/released';
import { syncProblems } from 'varve/sync';
import { expect, test } from 'vitest';
import { defineRelease, drawChain, ReleaseModel } from '../../engine/test/fixtures/releases';
import { newServer, syncInTurn } from './devices';

const define = ({ v, collection, defineSchema, synced, renameField, addField }, { release, resolves }) => {
  const V1 = v.object({ id: v.string(), name: v.string(), stops: v.array(v.object({ key: v.string() })) });
  const V2 = v.object({
    id: v.string(),
    title: v.string(),
    stars: v.number(),
    places: v.array(v.object({ code: v.string(), seen: v.boolean() })),
  });
  const steps = [
    renameField('name', 'title'),
    addField('stars', 0),
    renameField('stops', 'places'),
    renameField('places.key', 'places.code'),
    addField('places.seen', false),
  ];
  const resolve = ({ local, remote, merged }) => ({ ...merged, name: `${local.name}+${remote.name}` });
  return defineSchema({
    notes:
      release === 1
        ? collection(V1)
            .index('name')
            .use(synced(resolves ? { resolve } : resolves === false ? {} : { merge: { stops: { list: 'key' } } }))
        : collection(V1)
            .version(2, V2, steps, { reversible: true })
            .index('title')
            .use(synced({ merge: { places: { list: 'code' } } })),
  });
};

const trip = { id: 't', title: 'Trip', stars: 3, places: [{ code: 'a', seen: true }] };

test.for(seeds(3))('old and new code on two devices agree with a model, seed %i', async (seed) => {
  const random = new Random(seed);
  const chain = drawChain(random);
  const [model, { device }] = [new ReleaseModel(chain), await newServer()];
  const sides = [1 + random.below(chain.steps.length), chain.steps.length + 1].map((version) => {
    const own = device({ define: defineRelease, argument: { chain, version, isSynced: true } });
    return { ...own, version, things: own.db.things };
  });
  for (let turn = 0; turn < 8; turn++) {
    const side = sides[turn % 2];
    await side.sync();
    await model.check(side);
    for (let writes = 0; writes < 3; writes++) await model.write(side, random);
    await side.sync();
  }
  for (const { db, things } of sides)
    expect([(await db.$verify()).problems, (await syncProblems(things)).held]).toEqual([[], []]);
});

test.for([undefined, true])(
  'older code merges both sides, with the fields that it cannot see (resolver: %s)',
  async (resolves) => {
    const { device } = await newServer();
    const [old, newer] = [1, 2].map((release) => device({ define, argument: { release, resolves } }));
    await newer.notes.insert(trip);
    await syncInTurn(newer, old);
    await newer.notes.update('t', { $set: { stars: 5 }, $push: { places: { code: 'b', seen: true } } });
    await old.notes.update(
      't',
      resolves ? { name: 'Tour' } : { $set: { name: 'Tour' }, $push: { stops: { key: 'c' } } },
    );
    await syncInTurn(newer, old, newer);
    const { places, ...rest } = await newer.notes.get('t');
    expect([rest, places.map(({ code, seen }) => code + seen).sort()]).toEqual([
      { id: 't', title: resolves ? 'Tour+Trip' : 'Tour', stars: 5 },
      ['atrue', 'btrue', ...(resolves ? [] : ['cfalse'])],
    ]);
  },
);

test('steps from the network are checked, and cannot spoil other documents', async () => {
  const { device, call } = await newServer();
  const name = uniqueName();
  const old = device({ define, name, argument: { release: 1 } });
  await old.notes.insert({ id: 'own', name: 'Mine', stops: [] });
  const rename = (from, path) => ({ kind: 'rename', from, path, known: 0 });
  const post = (id, steps, fields = {}, version = 2) =>
    call(`notes:${id}`, 'PUT', { id, name: 'x', stops: [], ...fields, $varve: { version, steps } });
  const bad = [
    'steps',
    { 2: {} },
    { 2: [{ kind: 'convert', path: 'name' }] },
    { 2: [rename('id', 'key')] },
    { 2: [rename('__proto__.x', 'y')] },
    { 2: [rename('name', '')] },
    { 2: [{ kind: 'add', path: 'big', value: 'x'.repeat(40_000), known: 0, parents: [] }] },
    { 2: Array(101).fill(rename('a', 'b')) },
    { 2: [rename('name', 'missing')] },
  ];
  for (const [at, steps] of bad.entries()) await post(`bad${at}`, steps);
  await post('far', { 2: [] }, {}, 1e9);
  await post('lie', { 2: [rename('name', 'alias')] }, { alias: 'Lie' });
  // The first steps that fit are followed, and CouchDB's shards give changes in no fixed order.
  await old.sync();
  await post('other', { 2: [rename('name', 'label')] }, { label: 'Other' });
  await old.sync();
  const { held } = await syncProblems(old.notes);
  expect([held.length, new Set(held.map(({ reason }) => reason))]).toEqual([11, new Set(['newer-version'])]);
  expect(await old.notes.orderBy('name').pluck('name')).toEqual(['Lie', 'Mine']);
  await old.notes.update('own', { name: 'Still mine' });
  const { db, notes } = device({ define, name, argument: { release: 2 } });
  expect([await notes.orderBy('title').pluck('title'), (await failure(notes.get('lie'))).code]).toEqual([
    ['Still mine'],
    'migration-failed',
  ]);
  expect((await db.$verify()).problems).toEqual([]);
});

test('the released package holds such documents, and refuses a database that has them', async () => {
  const { device } = await newServer();
  const [name, argument] = [uniqueName(), { release: 1, resolves: false }];
  const [newer, old] = [device({ define, argument: { release: 2 } }), device({ define, name, argument })];
  await old.notes.insert({ id: 'own', name: 'Mine', stops: [] });
  const earlier = device({ define, name, argument, on: released });
  expect(await earlier.notes.count()).toBe(1);
  await newer.notes.insert(trip);
  const elsewhere = device({ define, argument, on: released });
  await syncInTurn(newer, old, elsewhere);
  await expect(earlier.notes.count()).rejects.toMatchObject({ code: 'outdated' });
  expect([await elsewhere.notes.all().ids(), await old.notes.all().ids()]).toEqual([['own'], ['own', 't']]);
});
