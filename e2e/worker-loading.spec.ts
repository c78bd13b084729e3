import { expect } from '@playwright/test';
import { lastEmission } from './fixtures/tab.ts';
import { test } from './fixtures/test.ts';

const failures = [
  { worker: 'missing', code: 'worker-failed', cause: /could not be fetched/ },
  { worker: 'throws-on-load', code: 'worker-failed', cause: /threw while loading.*The settings are missing/ },
  { worker: 'invalid-schema', code: 'invalid-schema', cause: /version 1 must be followed by 2, not 3/ },
];

for (const { worker, code, cause } of failures) {
  test(`the worker "${worker}" gives ${code} to every call, live query and status`, async ({ openTab }) => {
    const tab = await openTab({ worker });
    const outcomes = await tab.evaluate(async () => {
      record('notes', db.notes.all().observe());
      record('status', db.status$);
      const calls = [db.open(), db.notes.get('a'), db.notes.put({ id: 'a', text: 'lost' })];
      return [...(await Promise.all(calls.map(failureOf))), await failureOf(db.notes.count())];
    });
    const failure = expect.objectContaining({ isVarveError: true, code, message: expect.stringMatching(cause) });
    expect(outcomes).toEqual([failure, failure, failure, failure]);
    expect(await lastEmission(tab, 'notes')).toEqual({ error: failure });
    const status = await tab.evaluate(() => emissions.status.map(({ state, error }) => [state, error?.code]).at(-1));
    expect(status).toEqual(['failed', code]);
  });
}

test('the missing worker is a real 404', async ({ request, origin }) => {
  expect((await request.get(`${origin}/workers/missing.ts`)).status()).toBe(404);
});

test('calls made while a worker awaits at its top level are answered in order', async ({ openTab }) => {
  const tab = await openTab({ worker: 'top-level-await' });
  const [id, , note] = await tab.evaluate(() => {
    record('note', db.notes.observe('a'));
    return Promise.all([
      db.notes.insert({ id: 'a', text: 'early' }),
      db.notes.update('a', { $inc: { likes: 1 } }),
      db.notes.get('a'),
    ]);
  });
  expect(id).toBe('a');
  expect(note).toEqual({ id: 'a', text: 'early', likes: 1 });
  await expect.poll(() => lastEmission(tab, 'note')).toEqual(note);
  expect(await tab.evaluate(() => workers.length)).toBe(1);
});
