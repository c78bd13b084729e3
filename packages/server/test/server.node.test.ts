import { failure, record, sleep } from '@varve/testkit/expectations';
import { TestClock } from '@varve/testkit/probes';
import pg from 'pg';
import { postgresStore, serverLimits, syncHandler } from 'varve/server';
import { overruleHeld, resetSync, syncProblems } from 'varve/sync';
import { checkRemote } from 'varve/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DATABASE_URL, database, newServer, syncInTurn } from './servers';

const signal = new AbortController().signal;
const note = (id, more = {}) => ({ id, text: id, ...more });
const change = (id, more = {}) => ({
  id,
  changeId: `c${id}`,
  baseRevision: null,
  document: note(id),
  version: 1,
  ...more,
});
const soon = () => new Date(Date.now() + 1000);

test('it keeps the contract', async () => {
  const { remoteFor } = await newServer();
  await expect(checkRemote(() => remoteFor())).resolves.toBeUndefined();
});

test('rich values, odd text, blobs, long and composite ids and expiry reach another device', async () => {
  const { device, spaceOf } = await newServer();
  const [a, b] = [device(), device()];
  const odd = `\0 \ud800 '; drop table varve_documents; -- $1`;
  const any = {
    [odd]: odd,
    $date: 1,
    big: 2n ** 70n,
    at: new Date(5),
    map: new Map([[1, new Set([Number.NaN])]]),
    tiny: 5e-324,
    huge: 1e308,
  };
  const documents = [note(odd, { any }), note(odd.replace('\ud800', '\ud801')), note('é'.repeat(2000)), note('plain')];
  const expiresAt = new Date(Date.now() + 1e7);
  await a.notes.insertMany(documents, { expiresAt });
  await a.notes.put(
    note('file', { any: [new File(['bytes'], odd.slice(0, 1), { type: 'text/html', lastModified: 7 })] }),
  );
  await a.db.seats.insert({ row: 1, on: new Date(9) });
  await syncInTurn(a, b);
  expect([await b.notes.getMany(documents.map(({ id }) => id)), await b.db.seats.all().ids()]).toEqual([
    documents,
    [[1, new Date(9)]],
  ]);
  const [file] = (await b.notes.get('file')).any;
  expect([file.name, file.type, await file.text(), (await b.notes.getMeta('plain')).expiresAt]).toEqual([
    '\0',
    'text/html',
    'bytes',
    expiresAt,
  ]);
  const { rows } = await database().query(
    `select document->>'text' as text from varve_documents where space = $1 and id = '"plain"'`,
    [spaceOf()],
  );
  expect([rows, record(b.start().status$).last.toPush]).toEqual([[{ text: 'plain' }], 0]);
});

test('edits on two devices merge, and a lost answer counts once even if more is written before the retry', async () => {
  const { device, remoteFor } = await newServer();
  const [a, b, remote] = [device(), device(), remoteFor()];
  await a.notes.insert(note('x', { n: 10 }));
  await syncInTurn(a, b);
  const losing = {
    ...remote,
    push: (call) => remote.push(call).then(() => Promise.reject(new TypeError('fetch failed'))),
  };
  await a.notes.update('x', { $inc: { n: 1 }, $set: { text: 'first' } });
  expect(await failure(a.sync({ remote: losing }))).toMatchObject({ code: 'sync-failed', details: { status: 0 } });
  await a.notes.update('x', { $inc: { n: 100 } });
  await sleep(2);
  await b.notes.update('x', { $inc: { n: 5 }, $set: { text: 'later' } });
  await syncInTurn(b, a, b);
  expect(await Promise.all([a, b].map(({ notes }) => notes.get('x')))).toEqual(
    Array(2).fill(note('x', { n: 116, text: 'later' })),
  );
  expect((await syncProblems(b.notes)).conflicts).toMatchObject([{ path: 'text', kept: 'later', lost: 'first' }]);
});

test('a rule refuses or amends, sees the newest version, and may query the database', async () => {
  const beforeWrite = async ({ id, document, previous }) => {
    await database().query('select 1');
    if (id === 'locked' && previous) return { rejected: 'It is locked.' };
    if (document?.body === 'throw') throw new Error('secret');
    return document ? { document: { ...document, slug: id.toUpperCase() } } : undefined;
  };
  const { device, errors } = await newServer({ release: 2, beforeWrite });
  const [old, newer] = [device({ release: 1 }), device()];
  await old.notes.insertMany([note('locked'), note('free')]);
  await syncInTurn(old, newer);
  expect([await old.notes.get('free'), await newer.notes.get('free')]).toEqual([
    note('free', { slug: 'FREE' }),
    { id: 'free', body: 'free', slug: 'FREE' },
  ]);
  await old.notes.all().update({ text: 'edited' });
  await syncInTurn(old, newer);
  expect([await newer.notes.all().pluck('body'), (await syncProblems(old.notes)).rejected]).toEqual([
    ['edited', 'locked'],
    [{ id: 'locked', message: 'rejected: It is locked.' }],
  ]);
  await old.notes.update('free', { text: 'throw' });
  const { message, details } = await failure(old.sync());
  expect([message.includes('secret'), details.status, errors]).toEqual([false, 500, [new Error('secret')]]);
});

test("the server's own writes are pulled, and one that does not fit here is held alone", async () => {
  const { device, notes } = await newServer();
  const a = device();
  const live = a.start({ live: true });
  await notes.putMany([note('p', { slug: 'taken' }), note('q', { n: 0, any: new Blob(['made']) })]);
  await Promise.all([1, 2, 3].map(() => notes.update('q', (each) => ({ ...each, n: each.n + 1 }))));
  await expect.poll(async () => (await a.notes.get('q'))?.n).toBe(3);
  expect([await (await a.notes.get('q')).any.text(), await (await notes.get('q')).any.text()]).toEqual([
    'made',
    'made',
  ]);
  await notes.putMany([note('r', { slug: 'taken' }), note('s')]);
  await notes.delete('q');
  await expect.poll(() => a.notes.all().ids()).toEqual(['p', 's']);
  expect((await syncProblems(a.notes)).held).toMatchObject([{ id: 'r', reason: 'duplicate-key' }]);
  await overruleHeld(a.notes, 'r');
  await expect.poll(() => notes.get('r')).toBeUndefined();
  live.stop();
  expect([
    (await failure(notes.put({ id: 't' }))).code,
    (await failure(notes.update('t', (each) => each))).code,
  ]).toEqual(['invalid-document', 'not-found']);
});

test('after pruning, a device that was away starts over, revives nothing and loses no edit', async () => {
  const { device, store, notes, remoteFor } = await newServer();
  const [a, away] = [device(), device()];
  await a.notes.insertMany(['gone', 'edited', 'kept', 'more'].map((id) => note(id, { any: new Blob([id]) })));
  await syncInTurn(a, away);
  await a.notes.deleteMany(['gone', 'edited']);
  await a.sync();
  await away.notes.update('edited', { text: 'still wanted' });
  await away.notes.insert(note('new'));
  expect(await store.prune(soon())).toSatisfy(
    ({ documents, changes, blobs }) => documents >= 2 && changes >= 6 && blobs >= 2,
  );
  // It is cut off after one small page, and goes on from there.
  const remote = remoteFor();
  let pages = 0;
  const cut = {
    ...remote,
    pull: (call) => (pages++ === 1 ? Promise.reject(new Error('cut')) : remote.pull({ ...call, limit: 1 })),
  };
  await failure(away.sync({ remote: cut }));
  await away.sync({ remote: cut });
  await a.sync();
  for (const side of [a, away]) expect(await side.notes.all().ids()).toEqual(['edited', 'kept', 'more', 'new']);
  expect([await notes.get('gone'), await (await a.notes.get('edited')).any.text()]).toEqual([undefined, 'edited']);
});

test('documents that a wrong clock purged come back', async () => {
  const { device } = await newServer();
  const clock = new TestClock();
  const a = device({ clock });
  await a.notes.insert(note('x'), { expiresAt: new Date(Date.now() + 1e6) });
  await a.sync();
  clock.travel(2e6);
  await a.notes.insert(note('y'));
  await expect.poll(async () => (await a.db.$verify()).documents, { interval: 1200 }).toBe(1);
  clock.travel(0);
  await a.sync();
  expect(await a.notes.all().ids()).toEqual(['x', 'y']);
});

describe('spaces', () => {
  test('share no document, blob, change id, checkpoint or notice', async () => {
    const { remoteFor } = await newServer();
    const [ada, bob, call] = [remoteFor('ada'), remoteFor('bob'), { collection: 'notes', signal }];
    const notices = { ada: 0, bob: 0 };
    for (const [name, remote] of Object.entries({ ada, bob })) onTestFinished(remote.subscribe(() => notices[name]++));
    await expect.poll(() => notices.ada > 0 && notices.bob > 0).toBe(true);
    await sleep(300);
    Object.assign(notices, { ada: 0, bob: 0 });
    await ada.putBlob({ ...call, digest: 'unhashed-1', blob: new Blob(['x']) });
    await ada.push({ ...call, changes: [change('a')] });
    await expect.poll(() => notices).toEqual({ ada: 1, bob: 0 });
    const { checkpoint } = await ada.pull({ ...call, limit: 9 });
    expect([
      (await bob.pull({ ...call, limit: 9 })).changes,
      await bob.getBlob({ ...call, digest: 'unhashed-1' }),
    ]).toEqual([[], undefined]);
    expect((await failure(bob.pull({ ...call, checkpoint, limit: 9 }))).details).toMatchObject({
      isOtherDatabase: true,
    });
    const stolen = note('c', { any: { $blob: { digest: 'unhashed-1', size: 1, type: '' } } });
    const results = await bob.push({
      ...call,
      changes: [change('b', { changeId: 'ca' }), change('c', { document: stolen })],
    });
    expect([results, (await bob.pull({ ...call, limit: 9 })).changes]).toMatchObject([
      [{ revision: 1 }, { rejected: /blob/ }],
      [{ id: 'b' }],
    ]);
  });

  test("get nothing from another user's device until it is reset", async () => {
    const { device, remoteFor } = await newServer();
    const [a, bob] = [device(), device({ user: 'bob' })];
    await a.notes.insert(note('first'));
    await syncInTurn(a, a);
    await a.notes.insert(note('private'));
    for (const direction of ['push', 'both'])
      expect((await failure(a.sync({ remote: remoteFor('bob'), direction }))).details).toMatchObject({
        isOtherDatabase: true,
      });
    await bob.sync();
    expect(await bob.notes.count()).toBe(0);
    await resetSync(a.notes);
    await a.sync({ remote: remoteFor('bob'), collections: ['notes'] });
    await bob.sync();
    expect(await bob.notes.all().ids()).toEqual(['first', 'private']);
  });
});

test('bad requests are refused with their cause, and bad documents are rejected alone', async () => {
  const { url, remoteFor, errors, device } = await newServer();
  const headers = { 'x-user': 'ada', 'content-type': 'application/json' };
  const send = async (action, body, init = {}) =>
    (
      await fetch(`${url}?action=${action}`, {
        method: 'POST',
        headers,
        body: typeof body === 'string' ? body : JSON.stringify(body),
        ...init,
      })
    ).status;
  const pushOf = (...changes) => ({ collection: 'notes', changes });
  for (const [status, ...request] of [
    [401, 'pull', {}, { headers: {} }],
    [401, 'news', undefined, { method: 'GET', headers: {} }],
    [401, 'blob&digest=unhashed-1', 'x', { method: 'PUT', headers: {} }],
    [415, 'push', pushOf(), { headers: { 'x-user': 'ada' } }],
    [404, 'drop', {}],
    [400, 'pull', '{'],
    [400, 'pull', { collection: 'local', limit: 1 }],
    [400, 'pull', { collection: '__proto__', limit: 1 }],
    [400, 'pull', { collection: 'notes', limit: '1; select' }],
    [409, 'pull', { collection: 'notes', limit: 1, checkpoint: { $gt: 0 } }],
    [400, 'push', pushOf(null)],
    [400, 'push', pushOf(change('a', { changeId: 'x'.repeat(257) }))],
    [400, 'push', pushOf(change('a', { version: 2 ** 40 }))],
    [400, 'push', pushOf(change('a'), change('a', { changeId: 'other' }))],
    [413, 'push', pushOf(...Array(serverLimits.changesPerPush + 1).fill(0))],
    [413, 'push', 'x'.repeat(serverLimits.requestSize + 1)],
    [400, `blob&digest=${'A'.repeat(43)}%3D`, 'x', { method: 'PUT' }],
    [
      200,
      'push',
      JSON.stringify(pushOf(change('a', { document: note('a', { any: 0 }) }))).replace(
        '"any":0',
        `"any":${'['.repeat(1e5)}${']'.repeat(1e5)}`,
      ),
    ],
  ])
    expect([request[0], await send(...request)]).toEqual([request[0], status]);
  const changes = [
    change('a', { document: { id: 'a', text: 1 } }),
    change('b', { document: note('z') }),
    change('c', { version: 2 }),
    change(['d']),
    change('e'),
  ];
  const results = await remoteFor().push({ collection: 'notes', changes, signal });
  expect([results.map((result) => Object.keys(result)[0]), errors]).toEqual([
    [...Array(4).fill('rejected'), 'revision'],
    [],
  ]);

  const a = device();
  await a.notes.insertMany([note('huge', { any: 'x'.repeat(serverLimits.requestSize) }), note('small')]);
  await a.sync();
  expect((await syncProblems(a.notes)).rejected).toEqual([
    { id: 'huge', message: expect.stringContaining('too large') },
  ]);
  for (const make of [
    () => syncHandler({ schema: {}, store: postgresStore(database()) }),
    () => postgresStore({ query() {} }),
  ])
    expect((await failure(make)).code).toBe('invalid-argument');
});

describe.runIf(DATABASE_URL)('on real PostgreSQL', () => {
  /** A pool whose transactions wait for a while before they commit. */
  function slowPool(wait: () => number) {
    const pool = new pg.Pool({ connectionString: DATABASE_URL, application_name: 'slow' }).on('error', () => undefined);
    onTestFinished(() => void pool.end());
    const connect = async () => {
      const client = await pool.connect();
      const query = async (text, values) => (text === 'commit' && (await sleep(wait()))) || client.query(text, values);
      return new Proxy(client, { get: (target, name) => (name === 'query' ? query : Reflect.get(target, name)) });
    };
    return { totalCount: 0, connect, query: (text, values) => pool.query(text, values) };
  }

  test('no pull skips a row beside slow concurrent writers', async () => {
    let commits = 0;
    const { remoteFor } = await newServer({ client: slowPool(() => [40, 0, 0, 15, 0][commits++ % 5]) });
    await expect(checkRemote(() => remoteFor())).resolves.toBeUndefined();
    expect(commits).toBeGreaterThan(60);
  });

  test('a live device recovers from notices that were missed', async () => {
    const { device, notes } = await newServer({ client: slowPool(() => 0) });
    const a = device();
    const status = record(a.start({ live: true }).status$);
    await expect.poll(() => status.last.state).toBe('idle');
    const cut = `select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'slow' and query like 'listen%'`;
    await expect.poll(async () => (await database().query(cut)).rows.length).toBe(1);
    await notes.put(note('unheard'));
    await expect.poll(() => a.notes.all().ids()).toEqual(['unheard']);
  });

  test('several processes can make the tables at once, and a newer format is left alone', async () => {
    const name = `s${Math.random().toString(36).slice(2)}`;
    await database().query(`create schema ${name}`);
    const pools = [1, 2, 3, 4].map(
      () => new pg.Pool({ connectionString: DATABASE_URL, options: `-c search_path=${name}` }),
    );
    onTestFinished(() => Promise.all(pools.map((pool) => pool.end())));
    expect(new Set(await Promise.all(pools.map((pool) => postgresStore(pool).identity()))).size).toBe(1);
    await pools[0].query('update varve_meta set format = 2');
    expect((await failure(postgresStore(pools[1]).identity())).code).toBe('outdated');
  });
});
