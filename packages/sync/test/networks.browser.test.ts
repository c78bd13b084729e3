import { failure, record, sleep } from '@varve/testkit/expectations';
import { syncProblems } from 'varve/sync';
import { describe, expect, test, vi } from 'vitest';
import { newServer, syncInTurn } from './devices';

const NO_PROBLEMS = { held: [], rejected: [], conflicts: [] };
const notes = (count, length) =>
  Array.from({ length: count }, (_, at) => ({ id: `${1000 + at}`, text: 'x'.repeat(length) }));

async function two() {
  const server = await newServer();
  return { ...server, a: server.device(), b: server.device() };
}

describe('a proxy that lies', () => {
  test.each(['sign-in page', 'cut short', 'one byte changed', 'own 404'])(
    'about an attachment stores nothing: %s',
    async (lie) => {
      const { a, b, call } = await two();
      await a.notes.put({ id: 'own', text: '', file: new Blob(['the real bytes']) });
      await a.sync();
      const file = { $blob: { attachment: 'a.bin', size: 5, type: '' } };
      await call('notes:other', 'PUT', {
        text: '',
        file,
        _attachments: { 'a.bin': { content_type: 'image/png', data: btoa('bytes') } },
      });
      await b.setFaults({ lies: [lie], about: '^GET /[^/]+/notes[^/]*/' });
      expect([(await failure(b.sync())).code, await b.notes.count()]).toEqual(['sync-failed', 0]);
      await b.setFaults();
      await b.sync();
      const files = await Promise.all((await b.notes.all().pluck('file')).map((blob) => blob.text()));
      expect([files, await syncProblems(b.notes)]).toEqual([['bytes', 'the real bytes'], NO_PROBLEMS]);
    },
  );

  test('about any other request skips, drops and repeats nothing', async () => {
    const { device } = await newServer();
    const [a, b] = [0, 1].map(() => device({ argument: { merge: { n: 'counter' } } }));
    await a.notes.put({ id: 'n', text: '', n: 0 });
    await syncInTurn(a, b);
    let total = 0;
    for (const about of ['_local', '_changes', '_bulk_docs', '_all_docs']) {
      for (const lie of ['sign-in page', 'other JSON', 'cut short', 'own 404']) {
        for (const { notes } of [a, b]) await notes.update('n', { $inc: { n: 1 } });
        await a.sync();
        await b.setFaults({ lies: [lie], about });
        expect(
          (await failure(b.sync({ direction: about === '_all_docs' ? 'push' : 'both' }))).code,
          `${about}: ${lie}`,
        ).toBe('sync-failed');
        await b.setFaults();
        await syncInTurn(b, a);
        total += 2;
        expect([(await a.notes.get('n')).n, (await b.notes.get('n')).n], `${about}: ${lie}`).toEqual([total, total]);
      }
    }
  });

  test('with a page of the feed from its cache takes no document back', async () => {
    const { a, b, call } = await two();
    await a.notes.put({ id: 'n', text: 'first' });
    await a.sync();
    const stale = await call('_changes?include_docs=true');
    await a.notes.update('n', { text: 'second' });
    await syncInTurn(a, b);
    await b.setLine(
      new Function(
        'url',
        '_',
        'send',
        `return url.includes('_changes') ? Response.json(${JSON.stringify(stale)}) : send()`,
      ),
    );
    await b.sync();
    expect((await b.notes.get('n')).text).toBe('second');
  });
});

test("under nginx's limit of 1 MB all is pushed, but for one document, which is named", async () => {
  const { a, b } = await two();
  await a.notes.putMany([...notes(60, 50_000), { id: '1030a', text: '', file: new Blob([new Uint8Array(900_000)]) }]);
  await a.setFaults({ bodyLimit: 1024 * 1024 });
  await syncInTurn(a, b);
  expect([await b.notes.count(), (await syncProblems(a.notes)).rejected]).toEqual([
    60,
    [{ id: '1030a', message: expect.stringContaining('too-large') }],
  ]);
  await a.setFaults();
  await syncInTurn(a, b);
  expect([await b.notes.count(), await syncProblems(a.notes)]).toEqual([61, NO_PROBLEMS]);
});

describe('a slow line', () => {
  test('pulls an answer that takes longer than the silence allowed, and pushes meanwhile', async () => {
    const { a, b, call } = await two();
    await a.notes.putMany(notes(100, 2000));
    await a.sync();
    await Promise.all([
      b.setFaults({ bytesPerSecond: 60_000 }),
      b.setLine('impatient'),
      b.notes.put({ id: 'mine', text: 'urgent' }),
    ]);
    const syncing = b.sync();
    await expect.poll(async () => (await call('notes:mine')).text, { interval: 50 }).toBe('urgent');
    expect(await b.notes.count()).toBe(1);
    await syncing;
    expect(await b.notes.count()).toBe(101);
  });

  test('that breaks long answers off gets shorter pages', async () => {
    const { a, b } = await two();
    await a.notes.putMany(notes(60, 2000));
    await a.sync();
    await b.setFaults({ answerLimit: 40_000 });
    await b.sync();
    expect(await b.notes.count()).toBe(60);
  });

  test('that falls silent is given up', async () => {
    const { a } = await two();
    await Promise.all([a.setFaults({ lies: ['silence'] }), a.setLine('impatient')]);
    expect(await failure(a.sync())).toMatchObject({
      message: expect.stringContaining('silent'),
      details: { status: 0 },
    });
  });
});

describe('credentials', () => {
  const refusesOldToken = async (url, { headers, body }, send) =>
    url.includes('_bulk_docs') && headers.get('x-token') !== '2'
      ? Response.json(
          JSON.parse(await body.text()).docs.map(({ _id }) => ({ id: _id, error: 'unauthorized', reason: 'Sign in' })),
        )
      : send();

  test('that one document refuses are renewed, and it is rejected only if the new ones fail too', async () => {
    const { a, call } = await two();
    await Promise.all([a.notes.put({ id: 'n', text: 'first' }), a.setLine(refusesOldToken)]);
    let token = 0;
    const headers = () => ({ 'x-token': `${++token}` });
    await a.sync({ headers });
    expect([token, (await call('notes:n')).text, await syncProblems(a.notes)]).toEqual([2, 'first', NO_PROBLEMS]);
    await a.notes.put({ id: 'm', text: '' });
    await a.sync({ headers });
    expect([token, (await syncProblems(a.notes)).rejected]).toEqual([
      4,
      [{ id: 'm', message: 'unauthorized: Sign in' }],
    ]);
  });

  test('with a wrong password are tried once, until they change', async () => {
    const { a } = await two();
    await a.setLine((url, init) =>
      init.headers.get('authorization') === 'Basic right'
        ? Response.json({}, { status: 500 })
        : Response.json({ url }, { status: 401 }),
    );
    const headers = vi.fn(() => ({ authorization: 'Basic wrong' }));
    const status = record(a.start({ live: true, headers }).status$);
    await expect.poll(() => headers.mock.calls.length).toBe(3);
    await sleep(100);
    expect([a.requests.length, status.last.error.details.status]).toEqual([1, 401]);
    headers.mockReturnValue({ authorization: 'Basic right' });
    await expect.poll(() => status.last.error?.details.status).toBe(500);
  });
});
