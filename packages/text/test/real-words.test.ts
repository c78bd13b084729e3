import { stemmer } from '@orama/stemmers/spanish';
import * as v from 'valibot';
import { collection, defineSchema } from 'varve/schema';
import { createTestDatabase } from 'varve/testing';
import { english, textIndex } from 'varve/text';
import { expect, onTestFinished, test } from 'vitest';

const spanish = { name: 'spanish', stem: stemmer };

/** The parts of a text that a search marks, or undefined if it does not find it. */
async function marked(text, typed, language, options) {
  const schema = defineSchema({
    pages: collection(v.object({ text: v.string() })).use(textIndex('text', { language })),
  });
  const db = await createTestDatabase(schema, { seed: { pages: [{ text }, { text: 'nothing' }] } });
  onTestFinished(() => db.close());
  const [found] = await db.pages.search(typed, options).withMeta().toArray();
  expect((await db.$verify()).problems).toEqual([]);
  await db.pages.where({ text }).delete();
  expect([await db.pages.search(typed, options).count(), (await db.$verify()).problems]).toEqual([0, []]);
  return found?.$meta.matches.map(({ start, end }) => text.slice(start, end)).join('|');
}

test.each([
  ["à l'école", 'école', 'école'],
  ['Qu’elle dit', 'elle', 'elle'],
  ["l'école", 'l’ecole', "l'école"],
  ['see Report.pdf', 'report', 'Report'],
  ['see report.pdf', 'report.pdf', 'report.pdf'],
  ['budget_2024.xlsx', 'budget xlsx', 'budget|xlsx'],
  ['an _urgent_ job', 'urgent', 'urgent'],
  ['my_reports.pdf', 'repo*', 'reports'],
  ["Xi'an", 'xian', "Xi'an"],
  ['Xian', 'Xi’an', 'Xian'],
  ['Hawaiʻi', 'hawaii', 'Hawaiʻi'],
  ['the U.S.A.', 'usa', 'U.S.A'],
  ['أحمد', 'احمد', 'أحمد'],
  ['اسلام', 'إسلام', 'اسلام'],
  ['كتـــاب', 'كتاب', 'كتـــاب'],
  ['مدرسة', 'مدرسه', 'مدرسة'],
  ['мʼясо', "м'ясо", 'мʼясо'],
  ["can't", 'canʼt', "can't"],
  ["can't", 'can', undefined],
  ["we'll", 'well', undefined],
  ['32.3 feet', '32.3', '32.3'],
  ['32.3 feet', '32', undefined],
  ["dans l'école primaire", '"école primaire"', 'école primaire'],
  ["dans l'école primaire", '"dans l\'école"', "dans l'école"],
  ['report.pdf today', '"report today"', undefined],
])('in %j, %j marks %j', async (text, typed, expected) => {
  for (const language of [undefined, english]) expect(await marked(text, typed, language)).toBe(expected);
});

test.each([
  ['sin limitaciones', 'limitación', 'limitaciones'],
  ['una limitación', 'limitaciones', 'limitación'],
  ['una limitación', 'limitacion', 'limitación'],
  ['una limitación grave', '"limitaciones graves"', 'limitación grave'],
  ['mi_limitación.txt', 'limitaciones', 'limitación'],
])('a stemmer sees the accents of %j and %j', async (text, typed, expected) => {
  expect(await marked(text, typed, spanish)).toBe(expected);
});
