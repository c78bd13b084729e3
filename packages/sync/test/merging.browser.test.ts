import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { withRawStorage } from '@varve/testkit/raw-storage';
import { dismissConflicts, observeSyncProblems, syncProblems } from 'varve/sync';
import { describe, expect, test } from 'vitest';
import { newServer, syncInTurn } from './devices';

const conflictsOf = async ({ notes }) => (await syncProblems(notes)).conflicts;

async function inStep(count, note, options?) {
  const server = await newServer();
  const devices = Array.from({ length: count }, () => server.device(options));
  await devices[0].notes.put({ id: 'n', text: 'first', ...note });
  await syncInTurn(...devices);
  return { ...server, devices };
}

/** Adds a branch of one revision, as a replica would. */
function branch(call, root, digit, fields) {
  const id = digit.repeat(32);
  const _revisions = { start: 2, ids: [id, root._rev.slice(2)] };
  return call('_bulk_docs', 'POST', { new_edits: false, docs: [{ ...root, ...fields, _rev: `2-${id}`, _revisions }] });
}

test.each(['012', '210', '120'])(
  'sets, lists and counters keep every change when devices meet in the order %s',
  async (order) => {
    const merge = { tags: 'set', stops: { list: 'id' }, 'stops.photos': 'list', visits: 'counter' };
    const stop = (id, ...photos) => ({ id, name: id, photos: photos.map((text) => new Blob([text])) });
    const { devices } = await inStep(
      3,
      { tags: ['a', 'b'], stops: [stop('Rome'), stop('Pisa')], visits: 10 },
      { argument: { merge } },
    );
    const patches = [
      { $push: { tags: 'c', stops: stop('Bari'), 'stops.0.photos': new Blob(['one']) } },
      { $pull: { tags: 'a' }, $push: { stops: stop('Como'), 'stops.0.photos': new Blob(['two']) } },
      { $set: { 'stops.0.name': 'Roma' }, $push: { tags: 'c' } },
    ];
    for (const [at, { notes }] of devices.entries()) {
      for (const [operator, fields] of Object.entries(patches[at]))
        for (const [path, value] of Object.entries(fields)) await notes.update('n', { [operator]: { [path]: value } });
      await notes.update('n', { $inc: { visits: 1 } });
    }
    await syncInTurn(...[...order, ...order].map((at) => devices[at]));
    const first = await devices[0].notes.get('n');
    const textsOf = ({ stops }) => Promise.all(stops[0].photos.map((photo) => photo.text()));
    expect([
      first.tags,
      first.visits,
      first.stops.map(({ name }) => name).sort(),
      (await textsOf(first)).sort(),
    ]).toEqual([['b', 'c'], 13, ['Bari', 'Como', 'Pisa', 'Roma'], ['one', 'two']]);
    for (const device of devices) {
      const note = await device.notes.get('n');
      expect([note, await textsOf(note), await conflictsOf(device)]).toEqual([first, await textsOf(first), []]);
    }
  },
);

test('a rule that cannot apply is refused', async () => {
  const define = ({ v, collection, defineSchema, synced }, merge) =>
    defineSchema({
      trips: collection(v.object({ n: v.number(), stops: v.array(v.object({ id: v.string(), n: v.number() })) })).use(
        synced({ merge }),
      ),
    });
  for (const merge of [
    { stop: 'list' },
    { n: 'set' },
    { stops: 'counter' },
    { stops: { list: 'key' } },
    { 'stops.n': 'counter' },
    { n: 'sum' },
    [],
  ])
    expect((await failure(testDatabase(define, { argument: merge }).open())).code, JSON.stringify(merge)).toBe(
      'invalid-schema',
    );
  await testDatabase(define, { argument: { stops: { list: 'id' }, 'stops.n': 'counter' } }).open();
});

describe.each([{ adds: true }, { merge: { n: 'counter' } }])('a counter, with %o,', (argument) => {
  test('counts two changes that are alike', async () => {
    const { devices } = await inStep(2, { n: 10 }, { argument });
    for (const { notes } of devices) await notes.update('n', { $inc: { n: 1 } });
    await syncInTurn(...devices);
    expect((await devices[1].notes.get('n')).n).toBe(12);
  });

  test.each(['has it', 'has moved on', 'never had it'])(
    'whose base is compacted away, on a device that %s',
    async (which) => {
      const { devices, call, compact, device } = await inStep(1, { n: 10 }, { argument });
      const root = await call('notes:n');
      if (which === 'has moved on') await devices[0].notes.update('n', { n: 15 }).then(() => devices[0].sync());
      else await branch(call, root, 'a', { n: 15 });
      await branch(call, root, 'b', { n: 11 });
      await compact();
      const merging = which === 'never had it' ? device({ argument }) : devices[0];
      await merging.sync();
      const [{ n }, lost] = [
        await merging.notes.get('n'),
        (await conflictsOf(merging)).map((conflict) => conflict.lost),
      ];
      expect([n, ...lost].sort()).toEqual(which === 'never had it' ? [11, 15] : [16]);
    },
  );
});

test('a file that loses keeps its bytes until the conflict is dismissed, and an app can observe that', async () => {
  const { device } = await newServer();
  const name = uniqueName();
  const [a, b] = [device(), device({ name })];
  const problems = record(observeSyncProblems(device({ name }).notes));
  const chunks = () => withRawStorage(name, (raw) => raw.count('blobs'));
  await a.notes.putMany(['n', 'm'].map((id) => ({ id, text: '' })));
  await syncInTurn(a, b);
  for (const [{ notes }, id, text] of [
    [a, 'm', 'their loser'],
    [b, 'n', 'own loser'],
    [a, 'n', 'winner'],
    [b, 'm', 'winner'],
  ]) {
    await notes.update(id, { file: new File([text], `${text}.txt`) });
    await sleep(3);
  }
  await syncInTurn(a, b);
  await b.notes.clear();
  await b.db.close();
  await b.db.open();
  await expect.poll(() => problems.last?.conflicts.length).toBe(2);
  for (const { conflicts } of [problems.last, await syncProblems(b.notes)])
    expect(
      await Promise.all(conflicts.map(async ({ lost }) => `${lost.name}: ${await lost.text()}`)).then((all) =>
        all.sort(),
      ),
    ).toEqual(['own loser.txt: own loser', 'their loser.txt: their loser']);
  await dismissConflicts(b.notes);
  await expect.poll(async () => [problems.last.conflicts, await chunks()], { interval: 200 }).toEqual([[], 0]);
});

test('150 positions that trade places under a unique index arrive together', async () => {
  const { device } = await newServer();
  const [a, b] = [device(), device()];
  const turned = (by) =>
    Array.from({ length: 150 }, (_, at) => ({ id: `${1000 + at}`, text: '', slug: `${(at + by) % 150}` }));
  for (const by of [0, 1]) {
    await a.notes.putMany(turned(by));
    await syncInTurn(a, b);
  }
  expect([await b.notes.all().toArray(), (await syncProblems(b.notes)).held]).toEqual([turned(1), []]);
});

describe("another client's document", () => {
  const FIELDS =
    '"$schema":"s","big":9007199254740993,"list":[{"$ref":"a"},{"$type":"t","n":-12345678901234567891}],"on":{"$date":"2020-01-01T00:00:00Z"}';

  test('keeps its spelling through edits of other fields, and through a merge of branches', async () => {
    const { device, call, callForText } = await newServer();
    await callForText('notes:n', 'PUT', `{"text":"first",${FIELDS}}`);
    // express-pouchdb rounds large integers itself.
    const before = (await callForText('notes:n')).match(/"\$schema".*Z"}/)[0];
    const a = device();
    await a.sync();
    for (const text of ['second', 'third']) {
      await a.notes.update('n', { text });
      await a.sync();
    }
    expect(await callForText('notes:n')).toContain(`"text":"third",${before}`);
    const { _revisions } = await call('notes:n?revs=true');
    const fork = JSON.stringify({ start: 2, ids: ['0'.repeat(32), _revisions.ids[2]] });
    await callForText(
      '_bulk_docs',
      'POST',
      `{"new_edits":false,"docs":[{"_id":"notes:n","_rev":"2-${'0'.repeat(32)}","_revisions":${fork},"text":"first",${FIELDS},"$id":1}]}`,
    );
    await a.sync();
    await a.notes.update('n', { $push: { list: { $each: [0], $position: 0 } } });
    await a.sync();
    const after = await callForText('notes:n');
    expect([after.includes(before.replace('[', '[0,')), JSON.parse(after).$id]).toEqual([true, 1]);
  });

  test('that is edited later, with $varve left as it was, wins', async () => {
    const { devices, call } = await inStep(1, {});
    const [a] = devices;
    await a.notes.update('n', { text: 'earlier' });
    await call('notes:n', 'PUT', { ...(await call('notes:n')), text: 'later' });
    await a.sync();
    expect([(await a.notes.get('n')).text, await conflictsOf(a)]).toMatchObject(['later', [{ lost: 'earlier' }]]);
  });

  test("that Sync Gateway has taken out of the user's view leaves the device, and stays on the server", async () => {
    const { devices, call } = await inStep(1, {});
    const [a] = devices;
    await call('notes:n', 'PUT', { ...(await call('notes:n')), text: 'private' });
    await a.setLine(async (url, _, send) => {
      if (!url.includes('_changes')) return send();
      const page = await (await send()).json();
      const results = page.results.map(({ doc, ...change }) => ({
        ...change,
        doc: { _id: doc._id, _rev: doc._rev, _removed: true },
      }));
      return Response.json({ ...page, results });
    });
    await syncInTurn(a, a);
    expect([await a.notes.count(), (await syncProblems(a.notes)).held, (await call('notes:n')).text]).toEqual([
      0,
      [],
      'private',
    ]);
  });
});

test('documents that were purged while the clock was ahead come back, and those that have expired do not', async () => {
  const { device } = await newServer();
  const a = device();
  await a.notes.put({ id: 'later', text: '' }, { expiresAt: new Date(Date.now() + 3_600_000) });
  await a.notes.put({ id: 'gone', text: '' }, { expiresAt: new Date(Date.now() + 300) });
  const status = record(a.start({ live: true }).status$);
  await expect.poll(() => status.last).toMatchObject({ state: 'idle', toPush: 0 });
  await a.setClock(2 * 3_600_000);
  await expect
    .poll(async () => (await a.notes.indexes()).find(({ name }) => name === '$expiry').entries, { interval: 1200 })
    .toBe(0);
  await a.setClock(0);
  await expect.poll(() => a.notes.all().ids()).toEqual(['later']);
});
