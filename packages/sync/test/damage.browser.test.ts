import { checkpoint, damagePage, flipBit } from '@varve/testkit/damage';
import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { withRawStorage } from '@varve/testkit/raw-storage';
import { changesSince, syncProblems } from 'varve/sync';
import { discardDamaged, exportDatabase, importDatabase } from 'varve/transfer';
import { describe, expect, test } from 'vitest';
import { newServer, syncInTurn } from './devices';

const SIZES = { ...TINY_SIZES, logLimits: { commits: 100, changes: 200, size: 20_000 }, batch: 20 };
const IDS = Array.from({ length: 20 }, (_, at) => `n${at + 10}`);
const ignored = { onDamaged: () => undefined };

/** Two devices in step. The first is closed, with all but its last sync in pages. */
async function inStep(before?) {
  const { device } = await newServer();
  const name = uniqueName();
  const [a, b] = [device({ name, sizes: SIZES }), device()];
  await a.notes.putMany(IDS.map((id) => ({ id, text: 'first', ...(id === 'n11' && { file: new Blob(['bytes']) }) })));
  await syncInTurn(a, b);
  await before?.(a);
  const { checkpoint: since } = await changesSince(a.notes);
  await a.db.close();
  await checkpoint(name);
  await a.db.open();
  await a.notes.put({ id: 'late', text: 'first' });
  const { commit } = await withRawStorage(name, (raw) => raw.get('meta', 'head'));
  if (!before) await syncInTurn(a, b);
  await a.db.close();
  return { a, b, name, since, commit };
}

const damages = [
  ['a page of documents', ({ name }) => damagePage(name, 'notes', { id: 'n20' })],
  ['the first page of the journal', ({ name }) => damagePage(name, 'notes', { part: 'journal' })],
  ["a page of the journal's states", ({ name }) => damagePage(name, 'notes', { part: 'journal', key: 'kEn20' })],
  ['a commit', ({ name, commit }) => flipBit(name, 'log', commit)],
  ['the head', ({ name }) => withRawStorage(name, (raw) => raw.delete('meta', 'head'))],
  [
    'a blob',
    async ({ name }) =>
      flipBit(name, 'blobs', await withRawStorage(name, (raw) => raw.getKey('blobs', IDBKeyRange.lowerBound('')))),
  ],
];

const ways = {
  discardDamaged,
  'restoring what was readable': (db) =>
    new Response(exportDatabase(db, ignored))
      .blob()
      .then((backup) => importDatabase(db, backup, { mode: 'replace', ...ignored })),
};

describe.each(Object.entries(ways))('after %s', (_, mend) => {
  test.each(damages)(
    'damage to %s is not sent or fed as deletions, and the server makes it good',
    async (_, damage) => {
      const devices = await inStep();
      const { a, b, since } = devices;
      await damage(devices);
      await a.db.open().catch(() => undefined);
      await mend(a.db);
      expect((await changesSince(a.notes, since)).changes.filter(({ deleted }) => deleted)).toEqual([]);
      await syncInTurn(a, b, a);
      for (const { notes } of [a, b]) expect(await notes.all().ids()).toEqual(['late', ...IDS]);
      expect([await syncProblems(a.notes), (await a.db.$verify()).problems]).toEqual([
        { held: [], rejected: [], conflicts: [] },
        [],
      ]);
    },
  );
});

test('clear() deletes what is readable, and leaves the documents of a damaged page on the server', async () => {
  const { a, b, name } = await inStep();
  const lost = await damagePage(name, 'notes', { id: 'n20' });
  await a.db.open();
  await a.notes.clear();
  expect(await a.db.$verify()).toEqual({ documents: 0, problems: [] });
  await syncInTurn(a, b);
  const left = await b.notes.all().ids();
  expect([left.length, left.includes('n20')]).toEqual([lost.length, true]);
});

test('a damaged page stops only its own documents from syncing, and unsent changes elsewhere outlive it', async () => {
  const { a, b, name } = await inStep(async ({ notes }) => {
    await notes.update('n20', { text: 'lost' });
    await notes.delete('n29');
  });
  await damagePage(name, 'notes', { id: 'n20' });
  await b.notes.where({ id: { $in: ['n10', 'n21'] } }).update({ text: 'theirs' });
  await a.db.open();
  await a.notes.update('n12', { text: 'mine' });
  await syncInTurn(b, a, b);
  expect([(await a.notes.get('n10')).text, (await b.notes.get('n12')).text]).toEqual(['theirs', 'mine']);
  expect(await syncProblems(a.notes)).toMatchObject({ held: [{ id: 'n21' }], rejected: [{ id: 'n20' }] });
  await a.notes.delete('n13');
  await discardDamaged(a.db);
  await syncInTurn(a, b);
  expect(await a.notes.all().omit('file').toArray()).toEqual(await b.notes.all().omit('file').toArray());
  expect(await b.notes.all().ids()).toEqual(['late', ...IDS.filter((id) => id !== 'n13' && id !== 'n29')]);
});

test.each([0, 1])('the feed gives a set-aside document once it upgrades, at revision %i', async (revision) => {
  const app = ({ v, collection, defineSchema, tracked }, { release, revision }) => {
    const Note = v.object({ id: v.number(), text: v.string() });
    const upgrade = (note) => ({ ...note, text: release === 'faulty' && note.id === 2 ? 2 : note.text.toUpperCase() });
    const notes = collection(Note).use(tracked());
    return defineSchema({ notes: release === 'first' ? notes : notes.version(2, Note, upgrade, { revision }) });
  };
  const name = uniqueName();
  const notesOf = (argument) => testDatabase(app, { name, argument }).notes;
  await notesOf({ release: 'first' }).putMany([1, 2, 3].map((id) => ({ id, text: 'a' })));
  const before = await changesSince(notesOf({ release: 'faulty' }));
  const notes = notesOf({ release: 'corrected', revision });
  const after = await changesSince(notes, before.checkpoint);
  expect([before.changes.map(({ id }) => id), after.changes]).toEqual([
    [1, 3],
    [{ id: 2, deleted: false, document: { id: 2, text: 'A' } }],
  ]);
  expect((await changesSince(notes, after.checkpoint)).changes).toEqual([]);
});
