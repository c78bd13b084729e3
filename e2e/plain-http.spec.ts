import { expect } from '@playwright/test';
import { chosenBrowser } from './browsers/find.ts';
import { launchOptions } from './browsers/launch-options.ts';
import { INSECURE_HOST } from './fixtures/app-server.ts';
import { expectSlowWriteToFinish } from './fixtures/slow-write.ts';
import { lastEmission } from './fixtures/tab.ts';
import { test } from './fixtures/test.ts';

const usual = launchOptions(chosenBrowser());
const onLoopback = {
  chromium: { args: [`--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1`, '--no-proxy-server'] },
  firefox: {
    firefoxUserPrefs: { ...usual.firefoxUserPrefs, 'network.dns.localDomains': INSECURE_HOST, 'network.proxy.type': 0 },
  },
};

test.use({ host: INSECURE_HOST, launchOptions: { ...usual, ...onLoopback[chosenBrowser()] } });

test('two tabs write and observe on plain HTTP, without Web Locks or Web Crypto', async ({ openTab }) => {
  const tabs = [await openTab(), await openTab()];
  for (const tab of tabs) {
    const features = await tab.evaluate(() => [isSecureContext, navigator.locks, crypto.subtle, crypto.randomUUID]);
    expect(features).toEqual([false, undefined, undefined, undefined]);
  }
  // Both create the database at once.
  await Promise.all(tabs.map((tab) => tab.evaluate(() => record('notes', db.notes.all().observe()))));
  await tabs[0].evaluate(() => db.notes.insert({ id: 'shared', text: 'liked by both' }));

  const write = async (text) => {
    const ids = [];
    for (let round = 0; round < 40; round++) {
      await db.notes.update('shared', { $inc: { likes: 1 } });
      ids.push(await db.notes.insert({ text }));
    }
    return ids.map((id) => ({ id, text, likes: 0 }));
  };
  const written = await Promise.all(tabs.map((tab, at) => tab.evaluate(write, `from tab ${at}`)));

  const expected = [{ id: 'shared', text: 'liked by both', likes: 80 }, ...written.flat()];
  expected.sort((a, b) => (a.id < b.id ? -1 : 1));
  for (const tab of tabs) {
    await expect.poll(() => lastEmission(tab, 'notes')).toEqual(expected);
    expect(await tab.evaluate(() => db.notes.all().toArray())).toEqual(expected);
  }
});

test('a slow write finishes beside a tab that keeps writing, without Web Locks', async ({ openTab }) => {
  await expectSlowWriteToFinish([await openTab({ worker: 'slow' }), await openTab({ worker: 'slow' })], 3);
});

test('a password on plain HTTP is refused, and nothing is stored', async ({ openTab }) => {
  const tab = await openTab({ password: 'words' });
  const failure = await tab.evaluate(() => failureOf(db.notes.insert({ text: 'private' })));
  expect(failure).toMatchObject({ code: 'storage-unavailable', message: expect.stringContaining('HTTPS') });
  expect(await tab.evaluate(() => indexedDB.databases())).toEqual([]);
});
