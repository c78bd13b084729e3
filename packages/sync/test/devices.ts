import { testDatabase } from '@varve/testkit/database';
import { startSync } from 'varve/sync';
import { expect, inject, onTestFinished } from 'vitest';

export const app = ({ v, collection, defineSchema, synced, tracked }, { release = 1, adds = false, merge } = {}) => {
  const Note = v.looseObject({ id: v.string(), text: v.string(), slug: v.optional(v.string()) });
  const resolve = ({ base, local, remote, merged }) => (base ? { ...local, n: local.n + remote.n - base.n } : merged);
  let notes = collection(Note).index('slug', { unique: true, onConflict: 'replace' });
  if (release === 2) notes = notes.version(2, Note, (note) => ({ ...note, text: note.text.toUpperCase() }));
  return defineSchema({
    notes: release === 0 ? notes : notes.use(synced(adds ? { resolve } : merge ? { merge } : {})),
    seats: collection(v.object({ row: v.number(), on: v.date() }), { id: ['row', 'on'] }).use(synced()),
    log: collection(v.object({ id: v.number(), n: v.optional(v.number()) })).use(tracked()),
  });
};

/** Runs first in the worker. It is sent `{ line }`, the code of a stand-in for `fetch`, or `{ ahead }` to set its clock. */
const faultyLine = () => {
  const { fetch, setTimeout: later } = globalThis;
  const { now } = Date;
  let [line, ahead] = [undefined, 0];
  Date.now = () => now() + ahead;
  // A minute of silence passes in a second.
  globalThis.setTimeout = (callback, delay) =>
    later(callback, delay >= 60_000 && line === 'impatient' ? delay / 60 : delay);
  addEventListener('message', ({ data }) => {
    if (data && 'line' in data) line = new Function(`return (${data.line})`)();
    if (data && 'ahead' in data) ({ ahead } = data);
  });
  globalThis.fetch = (url, init) => {
    postMessage({ requested: `${init.method} ${url.pathname.split('/').slice(2).join('/')}` });
    return typeof line === 'function' ? line(url.href, init, () => fetch(url, init)) : fetch(url, init);
  };
};

/** Sync must work in a browser as old as the core supports, which lacks these. */
const inOldBrowser = `(${faultyLine})(); delete AbortSignal.any; delete AbortSignal.timeout; delete Array.prototype.with;`;

async function setFaults(port, faults) {
  return (await (await fetch(inject('exchangeUrl'), { method: 'POST', body: JSON.stringify({ port, faults }) })).json())
    .port;
}

/** A new database on the server, with a plain client for it and a way to make devices. */
export async function newServer() {
  const url = `${inject('couchUrl')}varve-test-${Math.random().toString(36).slice(2)}`;
  const { username, password, origin, pathname } = new URL(url);
  const login = username && { Authorization: `Basic ${btoa(decodeURIComponent(`${username}:${password}`))}` };
  const callForText = async (path, method = 'GET', body?) => {
    const headers = { Accept: 'application/json', 'Content-Type': 'application/json', ...login };
    return (await fetch(`${origin}${pathname}/${path}`, { method, headers, body })).text();
  };
  const call = async (path, method?, body?) => JSON.parse(await callForText(path, method, JSON.stringify(body)));
  await call('', 'PUT');
  const syncs = [];
  onTestFinished(async () => {
    for (const sync of syncs) sync.stop();
    if (username) await call('', 'DELETE');
  });

  /** Each has a proxy of its own between it and the server, once it has been given faults. */
  const device = ({ define = app, ...options } = {}) => {
    const requests = [];
    let [worker, port, ahead] = [undefined, undefined, 0];
    const onWorker = (started) => {
      worker = started;
      started.postMessage({ ahead });
      started.addEventListener('message', ({ data }) => data?.requested && requests.push(data.requested));
    };
    const db = testDatabase(define, {
      before: options.on ? faultyLine : `() => { ${inOldBrowser} }`,
      onWorker,
      ...options,
    });
    const start = ({ url: given = url, ...settings } = {}) => {
      const address = port ? Object.assign(new URL(given), { port }).href : given;
      return syncs[syncs.push((options.on?.startSync ?? startSync)(db, { url: address, ...settings })) - 1];
    };
    return {
      db,
      notes: db.notes,
      requests,
      start,
      sync: (settings?) => start(settings).done,
      async setLine(line?) {
        await db.open();
        worker.postMessage({ line: typeof line === 'string' ? JSON.stringify(line) : String(line) });
      },
      async setFaults(faults = {}) {
        port = await setFaults(port, faults);
      },
      async setClock(milliseconds) {
        ahead = milliseconds;
        await db.open();
        worker.postMessage({ ahead });
      },
    };
  };

  async function compact() {
    // A document's first revision shows when it is done, which not every server says.
    const id = `witness-${Math.random()}`;
    const { rev } = await call(id, 'PUT', {});
    await call(id, 'PUT', { _rev: rev });
    await expect
      .poll(async () => (await call('_compact', 'POST', {})) && (await call(`${id}?rev=${rev}`)).error, {
        interval: 100,
      })
      .toBe('not_found');
  }

  /** Copies every branch of every document to another database, with its history, as replication does. */
  async function replicateTo(other) {
    for (const { id, changes } of (await call('_changes?style=all_docs')).results) {
      const leaves = changes.map(({ rev }) => call(`${encodeURIComponent(id)}?rev=${rev}&revs=true&attachments=true`));
      await other.call('_bulk_docs', 'POST', { new_edits: false, docs: await Promise.all(leaves) });
    }
  }

  return { url, call, callForText, device, compact, replicateTo };
}

export async function syncInTurn(...devices) {
  for (const device of devices) await device.sync();
}
