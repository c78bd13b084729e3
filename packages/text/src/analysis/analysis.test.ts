import { stemmer } from '@orama/stemmers/german';
import { Random, seeds } from '@varve/testkit/random';
import { expect, test } from 'vitest';
import { doubleMetaphone, sortKey, soundex, tokenize } from '../public';
import { editCounter } from '../search/typos';
import { Analyzer } from './analyzer';

const words = (text) => tokenize(text).map(({ word }) => word);

test.each([
  ['The quick (“brown”) fox can’t jump 32.3 feet, right?', "the quick brown fox can't jump 32.3 feet right"],
  ['Crème BRÛLÉE, Straße, İstanbul, Łódź, ΟΔΌΣ, ﬁn, Ｊｗｔ', 'creme brulee strasse istanbul lodz οδοσ fin jwt'],
  ['e\u0301te\u0301 co\u00adop e-mail 1,000 snake_case', 'ete coop e mail 1,000 snake_case'],
  ['новый ёж हिन्दी 🍕', 'новый еж हिन्दी 🍕'],
  ['认证系统JWT令。牌', '认证 证系 系统 统 jwt 令 牌'],
  ['กินข้าว ｶﾞｽ', 'กิน นข้ ข้า าว ว ガス ス'],
])('the words of %s', (text, expected) => expect(words(text).join(' ')).toBe(expected));

test.each(seeds(3))('words are those of Intl.Segmenter, on the fast path too, seed %i', (seed) => {
  const random = new Random(seed);
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
  for (let round = 0; round < 500; round++) {
    const text = random.list(12, () => random.pick([..."aB1 2.,';-(", seed % 2 ? 'é' : 'e'])).join('');
    const expected = [...segmenter.segment(text)].filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
    expect(tokenize(text).map(({ start, end }) => text.slice(start, end))).toEqual(expected);
  }
});

test('a Snowball stemmer plugs in', () => {
  const analyzer = new Analyzer({ name: 'german', stem: stemmer, stopWords: ['FÜR'] }, undefined);
  const [houses, house, stopWord] = words('Häuser Haus für');
  expect([analyzer.stem(houses), analyzer.isStopWord(stopWord)]).toEqual([analyzer.stem(house), true]);
});

test('a huge word is cut into pieces', () => {
  for (const letter of ['a', 'é']) expect(new Set(words(letter.repeat(640_000))).size).toBe(1);
});

test('phonetic codes', () => {
  expect(['Robert', 'Rupert', 'Ashcraft', '认证'].map(soundex.codes)).toEqual([['R163'], ['R163'], ['A261'], []]);
  expect(doubleMetaphone.codes('smith')).toEqual(['SM0', 'XMT']);
});

test.each(seeds(3))('edits are counted as by the definition, seed %i', (seed) => {
  const random = new Random(seed);
  const word = () => random.list(5, () => random.pick([...'abc'])).join('');
  const edits = (a, b) => {
    if (!a || !b) return a.length + b.length;
    const swap = a[0] === b[1] && a[1] === b[0] ? 1 + edits(a.slice(2), b.slice(2)) : Infinity;
    return Math.min(
      swap,
      1 + edits(a.slice(1), b),
      1 + edits(a, b.slice(1)),
      Number(a[0] !== b[0]) + edits(a.slice(1), b.slice(1)),
    );
  };
  for (const target of Array.from({ length: 8 }, word)) {
    const counter = editCounter(target, 2);
    for (const other of Array.from({ length: 100 }, word).sort())
      expect(Math.min(3, counter(other))).toBe(Math.min(3, edits(target, other)));
  }
});

test.each([
  ['Łódź', 'lodz'],
  ['Þorlákshöfn', 'thorlakshofn'],
  ['Əhmədbəyli', 'ehmedbeyli'],
  ['Ɔ́dɔ́ Ŋkɛ̀', 'odo nke'],
  ['’s-Hertogenbosch', 's-hertogenbosch'],
  ['“Xi’an”', 'xian”'],
  ['Straße', 'strasse'],
  ['Йошкар-Ола', 'йошкар-ола'],
  ['...', ''],
])('the sort key of %s', (name, key) => expect(sortKey(name)).toBe(key));

test('sortKey refuses what is not a text', () => {
  expect(() => sortKey(undefined)).toThrow('sortKey needs a text, not undefined');
});
