import { testDatabase, uniqueName } from '@varve/testkit/database';
import { released } from '@varve/testkit/released';
import { expect, test } from 'vitest';

const notes = ({ v, collection, defineSchema, textIndex, english }) =>
  defineSchema({
    notes: collection(v.object({ id: v.number(), text: v.string(), a: v.optional(v.any()) }))
      .use(textIndex('text', { language: english }))
      .index('a.0'),
  });

test('indexes that the released package wrote are rebuilt, and it can still use them afterwards', async () => {
  const name = uniqueName();
  const visit = async (on, work) => {
    const db = testDatabase(notes, { name, on });
    await work(db.notes, db);
    await db.close();
  };
  await visit(released, (old) =>
    old.putMany([
      { id: 1, text: 'report.pdf', a: [{ 0: 5 }] },
      { id: 2, text: "l'école" },
    ]),
  );
  await visit(undefined, async (now, db) => {
    expect([await now.search('report').ids(), await now.where({ 'a.0': 5 }).ids()]).toEqual([[1], [1]]);
    expect((await db.$verify()).problems).toEqual([]);
  });
  await visit(released, async (old) => {
    await old.put({ id: 1, text: 'budget_2024' });
    expect([await old.search("l'école").ids(), await old.search('report').ids()]).toEqual([[2], []]);
  });
  await visit(undefined, async (now, db) => {
    expect([await now.search('budget').ids(), (await db.$verify()).problems]).toEqual([[1], []]);
  });
});
