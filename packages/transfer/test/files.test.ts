import { testDatabase } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { csvParse } from 'd3-dsv';
import { exportFile, importFile } from 'varve/transfer';
import { expect, test } from 'vitest';
// The Vega project's vega-datasets (BSD-3-Clause), whose datapackage.json credits each table's source.
import movies from '../../../node_modules/vega-datasets/data/movies.json?raw';
import stocks from '../../../node_modules/vega-datasets/data/stocks.csv?raw';
import allZipcodes from '../../../node_modules/vega-datasets/data/zipcodes.csv?raw';

// Several batches' worth. The tests in Node read all of it.
const zipcodes = allZipcodes.slice(0, allZipcodes.indexOf('\n', 400_000));

const open = () =>
  testDatabase(({ v, collection, defineSchema, schemaless, autoIncrement }) => {
    const [id, text, number] = [v.number(), v.string(), v.number()];
    const zip = { zip_code: text, latitude: number, longitude: number, city: text, state: text, county: text };
    const more = v.object({ at: v.date(), big: v.bigint(), tags: v.set(text), ok: v.nullable(v.boolean()) });
    return defineSchema({
      things: collection(v.object({ id, text, size: v.union([number, v.nan()]), more: v.optional(more) })),
      zips: collection(v.object(zip), { id: 'zip_code' }),
      stocks: collection(v.object({ id, symbol: text, date: v.date(), price: v.pipe(number, v.minValue(0)) })),
      loose: collection(autoIncrement(schemaless())),
    });
  });
const file = (text) => new Blob([text]);
const textOf = (stream) => new Response(stream).text();

test('real tables are stored as an independent parser reads them', async () => {
  const db = open();
  const progress = [];
  await importFile(db.zips, file(zipcodes), { onProgress: (step) => progress.push(step) });
  const zips = csvParse(zipcodes, (row) => ({ ...row, latitude: +row.latitude, longitude: +row.longitude }));
  expect(await db.zips.all().toArray()).toEqual(zips.toSorted((a, b) => a.zip_code - b.zip_code));
  const read = progress.filter(({ phase }) => phase === 'reading').map(({ done }) => done);
  expect(read).toEqual(read.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toEqual({ phase: 'storing', done: zips.length, total: zips.length });
  await importFile(db.stocks, file(stocks).stream());
  expect(await db.stocks.all().toArray()).toEqual([
    ...csvParse(stocks, (row, at) => ({ ...row, id: at + 1, date: new Date(`${row.date} UTC`), price: +row.price })),
  ]);
  await importFile(db.loose, file(movies));
  expect(await db.loose.all().omit('id').toArray()).toEqual(JSON.parse(movies));
});

test('a bad row stores nothing, or is skipped, whichever side finds it', async () => {
  const db = open();
  const text = 'ID,Symbol,Date,Price\n1,A,2026-01-01,1\n2,B,2026-01-01,-1\n1,C,2026-01-01,1\n';
  const error = await failure(importFile(db.stocks, file(text)));
  expect(error.message).toContain('Collection "stocks": At line 3, column "Price"');
  expect(await db.stocks.count()).toBe(0);
  const result = await importFile(db.stocks, file(`${text}4,D,soon,1`), { badRows: 'skip' });
  expect(result).toMatchObject({ stored: 1, skipped: 3 });
  expect(result.errors.map(({ details }) => `${details.line} ${details.column}`)).toEqual([
    '3 Price',
    '4 ID',
    '5 Date',
  ]);
});

test.each(['json', 'jsonl', 'csv', 'tsv'])('%s round-trips', async (format) => {
  const db = open();
  const more = { at: new Date(1234), big: -(2n ** 70n), tags: new Set(['a,"b"']), ok: null };
  const texts = ['=1+1', "'=x", '+1', '-', '@a', '\tb', ' a\r\nb\nc ', '', 'é;€', '007'];
  const sizes = [-5, 1.234, Number.NaN, -Infinity, -0, 1e21];
  const things = texts.map((text, at) => ({ id: at + 1, text, size: sizes[at % 6], ...(at % 2 && { more }) }));
  await db.things.insertMany(things);
  const saved = await new Response(exportFile(db.things, { format })).blob();
  if (format === 'csv') expect(await saved.text()).toContain("\r\n1,'=1+1,-5,");
  await db.things.clear();
  await importFile(db.things, saved);
  expect(await db.things.all().toArray()).toEqual(things);
});

test('an export follows its query, and refuses what text cannot hold', async () => {
  const db = open();
  await db.loose.insertMany([{ a: 1 }, { a: 2, b: { c: 'x' } }, { bytes: Uint8Array.of(1) }]);
  expect(await textOf(exportFile(db.loose.all().limit(2).omit('id'), { format: 'csv' }))).toBe(
    'a,b.c\r\n1,\r\n2,x\r\n',
  );
  expect((await failure(exportFile(db.loose).pipeTo(new WritableStream()))).details.path).toBe('bytes');
});

test('both can be cancelled, even while a stream is silent', async () => {
  const db = open();
  const stop = new AbortController();
  const silent = new ReadableStream({ start: (to) => to.enqueue(new TextEncoder().encode('a\n1\n')) });
  const options = { signal: stop.signal, onProgress: () => setTimeout(() => stop.abort()) };
  expect((await failure(importFile(db.loose, silent, options))).code).toBe('aborted');
  expect(await db.loose.count()).toBe(0);
  expect((await failure(exportFile(db.loose, options).getReader().read())).code).toBe('aborted');
});
