import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { describe, expect, test } from 'vitest';

const wiki = ({ v, collection, defineSchema, textIndex, english, soundex }, { upgrade, revision, split } = {}) => {
  const Page = v.object({
    id: v.number(),
    title: v.optional(v.string()),
    body: v.optional(v.union([v.string(), v.array(v.string())])),
    n: v.optional(v.number()),
  });
  const tokenize = (text) => {
    if (text === 'boom') throw new Error('no');
    return text.split(split).map((word) => ({ word, start: 0, end: 0 }));
  };
  const language = split ? { name: 'custom', tokenize } : english;
  const pages = collection(Page)
    .index('n')
    .use(textIndex(['title', 'body'], { language, phonetic: soundex, weights: { title: 3 }, revision }));
  const shout = (page) => {
    if (page.n === -1) throw new Error('unlucky');
    return { ...page, body: `${page.body} upgraded` };
  };
  return defineSchema({ pages: upgrade ? pages.version(2, Page, shout) : pages });
};

async function withBodies(bodies, options?) {
  const db = testDatabase(wiki, options);
  await db.pages.insertMany(bodies.map((body, id) => ({ id, body })));
  const find = async (text, settings?) => (await db.pages.search(text, settings).ids()).sort();
  return { db, pages: db.pages, find };
}

const ANIMALS = [
  'The quick brown fox is running',
  'A brown dog runs',
  'Quick, the fox! Brown it is not',
  'Robert’s café',
  ['the', 'who'],
];

test('words, phrases, exclusion, prefixes, suffixes, typos and sounds', async () => {
  const { find } = await withBodies(ANIMALS);
  const cases = [
    ['RUN brown', [0, 1]],
    ['the dog fox', []],
    ['the dog fox', [0, 1, 2], { match: 'any' }],
    ['"brown fox"', [0]],
    ['“quick the fox” dog', [2], { match: 'any' }],
    ['brown -fox', [1]],
    ['brown -"brown fox"', [1, 2]],
    ['runn*', [0]],
    ['*own *og', [1]],
    ['*ick*', [0, 2]],
    ['brown do', [1], { prefix: 'last' }],
    ['brown do ', [0, 1, 2], { prefix: 'last' }],
    ['"brown f', [0], { prefix: 'last' }],
    ['qu br', [0, 2], { prefix: true }],
    ['qiuck', []],
    ['qiuck brwn', [0, 2], { typos: 'auto' }],
    ['cafe robert', [3]],
    ['rupert', [3], { phonetic: true }],
    ['The Who', [4]],
    ['"the who"', []],
  ];
  for (const [text, expected, options] of cases) expect([text, await find(text, options)]).toEqual([text, expected]);
});

test('no text is a syntax error, and a bad option is', async () => {
  const { pages, find } = await withBodies(ANIMALS);
  for (const text of ['', ' ', '"', '-', '*', '-fox', '""" -"', '\0\ud800(', 'x '.repeat(100_000)])
    expect(await find(text, { typos: 2 })).toEqual([]);
  expect(await find('(dog: "brown')).toEqual([1]);
  for (const query of [
    pages.search(5),
    pages.search('a', { match: 'some' }),
    pages.search('a', { fuzzy: 1 }),
    pages.search('a', { index: 'n' }),
    pages.search('a').fuse(),
  ])
    expect((await failure(query.toArray())).code).toBe('invalid-query');
});

test('Chinese and Thai are searchable, beside Latin letters', async () => {
  const { pages, find } = await withBodies(['认证系统使用JWT令牌', '系认', 'ฉันชอบกินข้าว']);
  for (const text of ['认证', 'jwt', '牌', '"使用jwt令"']) expect(await find(text)).toEqual([0]);
  expect([await find('认'), await find('证认'), await find('ข้าว')]).toEqual([[0, 1], [], [2]]);
  expect((await pages.search('认证系 令').withMeta().first()).$meta.matches).toEqual([
    { path: 'body', start: 0, end: 3 },
    { path: 'body', start: 9, end: 10 },
  ]);
});

test('scores are BM25 over weighted fields, and come with positions', async () => {
  const { pages } = testDatabase(wiki);
  await pages.insertMany([
    { id: 1, title: 'Dogs', body: ['One cat', 'The Cats slept'] },
    { id: 2, title: 'Cat', body: 'dog' },
    { id: 3, title: 'Bird', body: 'cot' },
  ]);
  const found = await pages.search('cat', { typos: 1 }).withMeta().toArray();
  const bm25 = (frequency) => (Math.log(1 + 1.5 / 2.5) * 2.5 * frequency) / (frequency + 1.5);
  expect(found.map(({ id }) => id)).toEqual([2, 1, 3]);
  expect(found[0].$meta.score).toBeCloseTo(bm25(3));
  expect(found[1].$meta.score).toBeCloseTo(bm25(2 / (0.25 + (0.75 * 4) / 2)));
  expect(found[1].$meta.matches).toEqual([
    { path: 'body.0', start: 4, end: 7 },
    { path: 'body.1', start: 4, end: 8 },
  ]);
});

test('a search is a query like any other', async () => {
  const db = testDatabase(wiki);
  const { pages } = db;
  const ids = Array.from({ length: 1500 }, (_, id) => id);
  await pages.insertMany(
    ids.map((id) => ({ id, n: id % 500, title: id > 1497 ? 'rare' : 'x', body: `word ${'pad '.repeat(id % 3)}` })),
  );
  const ranked = [...ids].sort((a, b) => (a % 3) - (b % 3) || a - b);
  const found = pages.search('word');
  expect([await found.ids(), await found.offset(498).limit(4).ids(), await found.count()]).toEqual([
    ranked,
    ranked.slice(498, 502),
    1500,
  ]);
  expect(await found.where({ n: 2 }).limit(2).ids()).toEqual([1002, 502]);
  expect(await found.where({ title: 'rare' }).limit(2).ids()).toEqual([1498, 1499]);
  expect(await found.orderBy('n', 'desc').limit(2).ids()).toEqual([1499, 999]);
  expect([(await found.last()).id, await found.limit(3).sum('id'), await pages.search('rare').max('n')]).toEqual([
    1499, 9, 499,
  ]);
  const paged = [];
  for await (const page of found.pages(700)) paged.push(...page.map(({ id }) => id));
  expect(paged).toEqual(ranked);
  await db.transaction(async (tx) => {
    await tx.pages.setExpiry(1498, new Date(0));
    expect(await tx.pages.search('rare').count()).toBe(1);
    expect(await tx.pages.search('pad').delete()).toBe(999);
    expect(await tx.pages.search('word').count()).toBe(500);
  });
  expect((await db.$verify()).problems).toEqual([]);
});

describe('no postings remain of a deleted document, and none of another are lost', () => {
  const leavesOnlyTheOther = async (db, word) => {
    await db.pages.delete(0);
    expect([await db.pages.search(word).ids(), await db.pages.search(word).count()]).toEqual([[1], 1]);
    expect((await db.$verify()).problems).toEqual([]);
    await db.pages.delete(1);
    expect((await db.pages.indexes()).find(({ name }) => name === 'text').entries).toBe(1);
  };

  test('after a lazy upgrade', async () => {
    const name = uniqueName();
    await withBodies(['shared one', 'shared two'], { name });
    const db = testDatabase(wiki, { name, argument: { upgrade: true } });
    expect([await db.pages.search('upgraded').ids(), await db.pages.versions()]).toEqual([[0, 1], { 1: 2 }]);
    await leavesOnlyTheOther(db, 'shared');
  });

  test('after an upgrade that set it aside', async () => {
    const name = uniqueName();
    await (await withBodies(['shared one', 'shared two'], { name })).pages.update(0, { n: -1 });
    const db = testDatabase(wiki, { name, argument: { upgrade: true } });
    record(db.status$);
    expect(await db.pages.search('shared').ids()).toEqual([1]);
    await leavesOnlyTheOther(db, 'shared');
  });

  test('after a new tokenizer with a new revision, which older code may only read', async () => {
    const name = uniqueName();
    const old = await withBodies(['a-b c', 'a-b d'], { name });
    expect((await failure(testDatabase(wiki, { name, argument: { split: ' ' } }).open())).message).toContain(
      'Raise its revision',
    );
    const db = testDatabase(wiki, { name, argument: { split: ' ', revision: 1 } });
    expect([await db.pages.search('a').ids(), await db.pages.search('a-b').ids()]).toEqual([[], [0, 1]]);
    for (const call of [() => old.pages.put({ id: 2 }), () => old.find('a')])
      expect((await failure(call)).code).toBe('outdated');
    expect((await failure(db.pages.put({ id: 2, body: 'boom' }))).code).toBe('invalid-document');
    await leavesOnlyTheOther(db, 'a-b');
  });

  test('after a tokenizer has changed unannounced', async () => {
    const name = uniqueName();
    await withBodies(['a-b c', 'c'], { name, argument: { split: ' ' } });
    const db = testDatabase(wiki, { name, argument: { split: '-' } });
    expect((await db.$verify()).problems).toMatchObject([{ index: 'text' }]);
    await leavesOnlyTheOther(db, 'c');
  });
});

test.each(seeds(2))('after random writes from two tabs it equals a new index, live too, seed %i', async (seed) => {
  const random = new Random(seed);
  const name = uniqueName();
  const tabs = [testDatabase(wiki, { name }), testDatabase(wiki, { name })];
  const text = () =>
    random.list(4, () => random.pick(['cat', 'cat', 'cats', 'dog', 'the', `w${random.below(40)}`])).join(' ');
  const queries = ['cat', 'dog -cat', '"the cat" w*'].map(
    (typed) => (db) => db.pages.search(typed).withMeta().limit(25),
  );
  const live = queries.map((query) => record(query(tabs[0]).observe()));
  for (let step = 0; step < 40; step++) {
    const ids = random.list(random.pick([2, 2, 700]), () => random.below(1200));
    const { pages } = random.pick(tabs);
    await (random.chance(0.35)
      ? pages.deleteMany(ids)
      : pages.putMany(ids.map((id) => ({ id, title: text(), body: text() }))));
  }
  const fresh = testDatabase(wiki);
  const documents = await tabs[1].pages.all().toArray();
  await fresh.pages.insertMany(documents);
  const brief = (results) => results?.map(({ id, $meta }) => [id, $meta.score]);
  for (const [at, query] of queries.entries())
    await expect.poll(() => brief(live[at].last)).toEqual(brief(await query(fresh).toArray()));
  const withDog = documents.filter(({ title, body }) => `${title} ${body}`.includes('dog')).map(({ id }) => id);
  expect(await tabs[1].pages.search('dog').orderBy('id').ids()).toEqual(withDog);
  expect((await tabs[0].$verify()).problems).toEqual([]);
});
