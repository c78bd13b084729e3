import { TINY_SIZES, testDatabase } from '@varve/testkit/database';
import { exportDatabase, exportFile, importDatabase } from 'varve/transfer';
import { describe, expect, test } from 'vitest';

const app = ({ v, collection, defineSchema, textIndex }) =>
  defineSchema({
    boxes: collection(v.object({ id: v.number(), name: v.string() })),
    messages: collection(v.object({ id: v.number(), boxId: v.number(), text: v.string(), file: v.optional(v.blob()) }))
      .link('box', { path: 'boxId', to: 'boxes', backlink: 'messages', onDelete: 'cascade' })
      .use(textIndex(['text'])),
    other: collection(v.object({ id: v.number(), file: v.optional(v.blob()) })),
  });

const COUNT = 10;
const message = (id) => ({ id, boxId: 1, text: 'hello', file: new Blob(['hello']) });
const lines = async (stream) =>
  (await new Response(stream).text()).split('\n').filter((line) => line.includes('hello'));
const lengthOf = async (list) => (await list).length;

/** Each gives the number of messages that it sees. */
const reads = {
  toArray: (db) => lengthOf(db.messages.all().toArray()),
  count: (db) => db.messages.count(),
  get: async (db) => (await db.messages.get(COUNT))?.id,
  getMeta: async (db) => (await db.messages.getMeta(COUNT)) && COUNT,
  max: (db) => db.messages.all().max('id'),
  search: (db) => lengthOf(db.messages.search('hello').ids()),
  'a filter on the page': (db) =>
    lengthOf(
      db.messages
        .all()
        .filter(() => true)
        .toArray(),
    ),
  'the first that passes a filter on the page': async (db) =>
    (
      await db.messages
        .all()
        .filter(({ id }) => id === COUNT)
        .first()
    )?.id,
  include: async (db) => (await db.boxes.all().include('messages').first())?.messages.length,
  getLinked: (db) => lengthOf(db.boxes.getLinked(1, 'messages')),
  'a condition on a link': async (db) => COUNT * (await db.boxes.where({ messages: { $count: COUNT } }).count()),
  stream: async (db) => 2 * (await new Response(db.messages.stream(COUNT, 'file')).text()).length,
  exportFile: (db) => lengthOf(lines(exportFile(db.messages.all().omit('file'), { format: 'csv' }))),
};
const wholeReads = {
  exportDatabase: async (db) => (await lines(exportDatabase(db, { password: null }))).length,
  $verify: async (db) => (await db.$verify()).documents - 1,
};
const removals = [
  (db) => db.messages.clear(),
  (db) => db.messages.all().delete(),
  (db) => db.messages.delete(COUNT),
  (db) => db.boxes.delete(1),
];

/** Nothing is awaited, and the first write is still in flight when the last call is made. */
async function writeReadRemove(db, read, remove) {
  const calls = [db.boxes.put({ id: 1, name: 'out' })];
  for (let id = 1; id <= COUNT; id++) calls.push(db.messages.put(message(id)));
  const [before, , after] = await Promise.all([read(db), remove(db), db.messages.get(COUNT), ...calls]);
  return [before, after];
}

describe('a read sees the writes before it and none after it', () => {
  test('for every kind of read', async () => {
    const db = testDatabase(app, { sizes: TINY_SIZES });
    for (const [name, read] of Object.entries({ ...reads, ...wholeReads }))
      for (const remove of removals)
        expect(await writeReadRemove(db, read, remove), `${name}, ${remove}`).toEqual([COUNT, undefined]);
  });

  test('inside a transaction', async () => {
    const db = testDatabase(app, { sizes: TINY_SIZES });
    for (const [name, read] of Object.entries(reads))
      expect(await db.transaction((tx) => writeReadRemove(tx, read, removals[0])), name).toEqual([COUNT, undefined]);
  });

  test('when the later write is a transaction or a restore', async () => {
    const db = testDatabase(app, { sizes: TINY_SIZES });
    const empty = await new Response(exportDatabase(db)).blob();
    for (const remove of [
      () => db.transaction((tx) => tx.messages.clear()),
      () => importDatabase(db, empty, { mode: 'replace' }),
    ]) {
      const [before] = await writeReadRemove(db, reads.toArray, remove);
      expect([before, await db.messages.count()]).toEqual([COUNT, 0]);
    }
  });
});

test('a write that waits for its blob is not overtaken through a link, and holds up no other collection', async () => {
  const db = testDatabase(app);
  await db.boxes.put({ id: 1, name: 'out' });
  const finished = [];
  await Promise.all([
    db.messages.put({ ...message(1), file: new Blob([new Uint8Array(3e6)]) }).then(() => finished.push('message')),
    db.boxes.delete(1).then(() => finished.push('box')),
    db.other.put({ id: 1 }).then(() => finished.push('other')),
  ]);
  expect([finished, await db.messages.count()]).toEqual([['other', 'message', 'box'], 0]);
});

test('a file is exported as of the call, while its reader writes', async () => {
  const db = testDatabase(app, { sizes: TINY_SIZES });
  await db.other.putMany(Array.from({ length: 50 }, (_, id) => ({ id })));
  let text = '';
  for (const reader = exportFile(db.other, { format: 'jsonl' }).getReader(); ; ) {
    const { done, value } = await reader.read();
    if (done) break;
    text += new TextDecoder().decode(value);
    await db.other.clear();
  }
  expect(text.trim().split('\n')).toHaveLength(50);
});
