import { uniqueName } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { commitCount } from '@varve/testkit/raw-storage';
import localforage from 'localforage';
import { adoptIndexedDB } from 'varve/transfer';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { exists, friends, oldApp, outOfLine, stores, target } from './old-databases';

describe('sources', () => {
  test('Dexie: copies in pages, leaves the source alone, and is then one read', async () => {
    const [name, old, progress] = [uniqueName(), await oldApp(600, { seats: '[row+seat]' }), []];
    await old.seats.add({ row: 'a', seat: 1 });
    const db = target({ name });
    const options = { name: old.name, stores: { ...stores, seats: { to: 'things' }, later: { to: 'things' } } };
    const result = await adoptIndexedDB(db, { ...options, onProgress: (step) => progress.push(step) });
    expect(result).toMatchObject({ source: 'kept', stores: { friends: { copied: 600 }, later: { copied: 0 } } });
    expect(progress[0]).toEqual({ phase: 'storing', done: 500, total: 601 });
    expect(progress.at(-1)).toEqual({ phase: 'verifying', done: 601, total: 601 });
    expect(await db.friends.all().toArray()).toEqual(friends(600));
    expect(await db.things.all().toArray()).toMatchObject([{ row: 'a', seat: 1 }]);
    expect([await old.friends.toArray(), old.backendDB().version]).toEqual([friends(600), 10]);

    await db.friends.delete(1);
    const [commits, open] = [await commitCount(name), vi.spyOn(indexedDB, 'open')];
    expect(await adoptIndexedDB(db, options)).toEqual(result);
    expect(open).not.toHaveBeenCalled();
    open.mockRestore();
    expect([await commitCount(name), await db.friends.count()]).toEqual([commits, 599]);
  });

  test('the keys of deleted records are not generated again, here or in the source', async () => {
    const old = await oldApp(5);
    await old.friends.delete(5);
    const db = target();
    await adoptIndexedDB(db, { name: old.name, stores });
    const [{ id: _, ...friend }] = friends(7).slice(-1);
    expect([await db.friends.insert(friend), await old.friends.add(friend)]).toEqual([6, 6]);
  });

  test('idb: every type of key, also as the end of a page, with blobs and files', async () => {
    const keys = [-Infinity, 0, 1.5, new Date(5), '', 'a\0', Uint8Array.of(0, 255).buffer, [], [1, ['a', new Date(1)]]];
    // Each fills a page, through the buffer behind its view.
    const padding = new Uint8Array(1024 * 1024).subarray(0, 1);
    const file = new File(['text'], 'a.txt', { type: 'text/plain', lastModified: 7 });
    const old = await outOfLine(keys.map((key, at) => [key, { at, padding, file, blobs: [new Blob([`b${at}`])] }]));
    old.close();
    const [db, done] = [target(), []];
    const result = await adoptIndexedDB(db, {
      name: old.name,
      stores: { pairs: { to: 'things', map: (value, key) => ({ ...value, key }) } },
      deleteSource: true,
      onProgress: (step) => step.phase === 'storing' && done.push(step.done),
    });
    expect([result.source, await exists(old.name)]).toEqual(['deleted', false]);
    expect(done).toEqual(keys.map((_, at) => at + 1));
    const things = await db.things.orderBy('at').toArray();
    expect(things.map(({ key }, at) => indexedDB.cmp(key, keys[at]))).toEqual(keys.map(() => 0));
    const [, { file: copy, blobs }] = things;
    expect([copy.name, copy.lastModified, await copy.text(), await blobs[0].text()]).toEqual([
      'a.txt',
      7,
      'text',
      'b1',
    ]);
  });

  test('localForage: null, both forms of blob, and its own store', async () => {
    const name = uniqueName();
    const old = localforage.createInstance({ name, driver: localforage.INDEXEDDB });
    await old.setItem('null', null);
    await old.setItem('zero', 0);
    await old.setItem('blob', new Blob(['plain']));
    // What it writes in a browser that cannot store blobs.
    await old.setItem('coded', { __local_forage_encoded_blob: true, data: btoa('coded'), type: 'text/x' });
    expect(await (await old.getItem('coded')).text()).toBe('coded');
    const db = target();
    const keyvaluepairs = { to: 'things', map: (value, id) => ({ id, value }) };
    const result = await adoptIndexedDB(db, { name, stores: { keyvaluepairs }, deleteSource: true });
    expect(result).toEqual({ source: 'deleted', stores: { keyvaluepairs: { copied: 4, skipped: 0 } } });
    const [blob, coded, ...rest] = await db.things.all().pluck('value');
    expect([await blob.text(), await coded.text(), coded.type, rest]).toEqual(['plain', 'coded', 'text/x', [null, 0]]);
  });

  test('none: nothing is created', async () => {
    const name = uniqueName();
    const result = await adoptIndexedDB(target(), { name, stores, deleteSource: true });
    expect([result, await exists(name)]).toEqual([{ source: 'absent', stores: {} }, false]);
  });

  test('bad input', async () => {
    const [db, { name }] = [target(), await outOfLine([[1, {}]])];
    for (const options of [
      undefined,
      { name },
      { name, stores: {} },
      { name, stores, remove: true },
      { name: 'varve/app', stores },
      { name, stores: { pairs: 'things' } },
      { name, stores: { pairs: undefined } },
      { name, stores: { pairs: { to: 'things' } } },
    ])
      expect((await failure(adoptIndexedDB(db, options))).code).toBe('invalid-argument');
    expect((await failure(adoptIndexedDB({}, { name, stores }))).code).toBe('invalid-argument');
    expect((await failure(db.transaction((tx) => adoptIndexedDB(tx, { name, stores })))).code).toBe('invalid-argument');
    expect((await failure(adoptIndexedDB(db, { name, stores: { a: { to: 'nope' } } }))).message).toContain('nope');
  });
});

describe('once', () => {
  test('resumes after the worker dies in the middle of a page', async () => {
    const [name, old] = [uniqueName(), await oldApp(600)];
    const workers = [];
    const db = target({ name, onWorker: (worker) => workers.push(worker) });
    await new Promise((resolve) => {
      const map = (friend) => {
        if (friend.id === 550) resolve(workers[0].terminate());
        return { name: friend.name };
      };
      adoptIndexedDB(db, { name: old.name, stores: { friends: { to: 'things', map } } }).catch(() => undefined);
    });
    workers[0].dispatchEvent(new ErrorEvent('error', { message: 'killed' }));
    const [next, map] = [target({ name }), vi.fn(({ name }) => ({ name }))];
    await adoptIndexedDB(next, { name: old.name, stores: { friends: { to: 'things', map } } });
    expect([map.mock.calls.length, await next.things.count()]).toEqual([100, 600]);
  });

  test.each([true, false])('two tabs store each record once (locks: %s)', async (hasLocks) => {
    const [name, old, map] = [uniqueName(), await oldApp(600), vi.fn(({ name }) => ({ name }))];
    old.close();
    const tabs = [target({ name }), target({ name })];
    await Promise.all(tabs.map((db) => db.open()));
    if (!hasLocks) {
      const locks = vi.spyOn(Navigator.prototype, 'locks', 'get').mockReturnValue(undefined);
      onTestFinished(() => locks.mockRestore());
    }
    const options = { name: old.name, stores: { friends: { to: 'things', map } }, deleteSource: true };
    const results = await Promise.all(tabs.map((db) => adoptIndexedDB(db, options)));
    expect(results.map((result) => result.stores.friends.copied)).toEqual([600, 600]);
    expect([await tabs[0].things.count(), await exists(old.name)]).toEqual([600, false]);
    if (hasLocks) expect(map).toHaveBeenCalledTimes(600);
  });
});

test('a call that waits for a frozen tab can be cancelled', async () => {
  const [db, old, stop] = [target(), await oldApp(1), new AbortController()];
  const lock = `varve-adopt/${old.name}`;
  await navigator.locks.request(lock, async () => {
    const failed = failure(adoptIndexedDB(db, { name: old.name, stores, signal: stop.signal }));
    await expect.poll(async () => (await navigator.locks.query()).pending.map(({ name }) => name)).toContain(lock);
    stop.abort();
    expect((await failed).code).toBe('aborted');
  });
  expect((await adoptIndexedDB(db, { name: old.name, stores })).stores.friends.copied).toBe(1);
});
