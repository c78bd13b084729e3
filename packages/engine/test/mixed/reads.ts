import { exportFile } from 'varve/transfer';
import { expect } from 'vitest';
import { type DrawCall, show } from './call';
import { hourOf } from './clock';
import { drawQuery, drawWhere } from './queries';
import { type Doc, IDS, VALUES } from './schema';

const get: DrawCall = (random, name) => {
  const id = random.below(IDS);
  return { text: `${name}.get(${id})`, run: (db) => db[name].get(id), apply: (model) => model.get(name, id) };
};

const getMany: DrawCall = (random, name) => {
  const ids = [random.below(IDS), ...random.list(3, () => random.below(IDS))];
  return {
    text: `${name}.getMany(${show(ids)})`,
    run: (db) => db[name].getMany(ids),
    apply: (model) => ids.map((id) => model.get(name, id)),
  };
};

const expiry: DrawCall = (random, name) => {
  const query = drawWhere(random, name);
  return {
    text: `${query.text}.pluck($meta.expiresAt)`,
    run: async (db) => (await query.on(db).pluck('$meta.expiresAt')).map((date) => date && hourOf(date.getTime())),
    apply: (model) => query.results(model).map(({ id }) => model.row(name, id)?.expiresAt),
  };
};

const list: DrawCall = (random, name) => {
  const query = drawQuery(random, name);
  return { text: `${query.text}.toArray()`, run: (db) => query.on(db).toArray(), apply: query.results };
};

const ALL_VALUES = Array.from({ length: VALUES }, (_, n) => n);

/** Other ways to end a query, each with what it makes of the results. */
const ENDINGS: Record<string, [run: (query) => Promise<unknown>, apply: (results: Doc[]) => unknown]> = {
  'ids()': [(query) => query.ids(), (results) => results.map(({ id }) => id)],
  'filter(n > 0).toArray()': [
    (query) => query.filter(({ n }) => n > 0).toArray(),
    (results) => results.filter(({ n }) => n > 0),
  ],
  'first()': [(query) => query.first(), (results) => results[0]],
  'last()': [(query) => query.last(), (results) => results.at(-1)],
  'select(n).toArray()': [(query) => query.select('n').toArray(), (results) => results.map(({ n }) => ({ n }))],
  'sum(n)': [(query) => query.sum('n'), (results) => results.reduce((sum, { n }) => sum + n, 0)],
  'max(n)': [(query) => query.max('n'), (results) => ALL_VALUES.findLast((n) => results.some((each) => each.n === n))],
  'distinct(n).toArray()': [
    (query) => query.distinct('n').toArray(),
    (results) => results.filter(({ n }, at) => results.findIndex((each) => each.n === n) === at),
  ],
  'groupBy(n)': [
    (query) => query.groupBy('n'),
    (results) =>
      ALL_VALUES.map((key) => ({ key, count: results.filter(({ n }) => n === key).length })).filter(
        ({ count }) => count > 0,
      ),
  ],
};

const ending: DrawCall = (random, name) => {
  const query = drawWhere(random, name);
  const [text, [run, apply]] = random.pick(Object.entries(ENDINGS));
  return {
    text: `${query.text}.${text}`,
    run: (db) => run(query.on(db)),
    apply: (model) => apply(query.results(model)),
  };
};

const count: DrawCall = (random, name) => {
  const query = drawWhere(random, name);
  return {
    text: `${query.text}.count()`,
    run: (db) => query.on(db).count(),
    apply(model) {
      const least = query.results(model).length;
      // A document that cannot upgrade may be counted until something first reads it.
      const most = least + model.rows(name).length - model.all(name).length;
      return least === most ? least : expect.toSatisfy((found) => found >= least && found <= most);
    },
  };
};

const exists: DrawCall = (random, name) => {
  const query = drawWhere(random, name);
  return {
    text: `${query.text}.exists()`,
    run: (db) => query.on(db).exists(),
    apply(model) {
      if (query.results(model).length > 0) return true;
      // It is a count, with the same exception.
      return model.rows(name).length > model.all(name).length ? expect.any(Boolean) : false;
    },
  };
};

const failures: DrawCall = (_, name) => ({
  text: `${name}.migrationFailures()`,
  run: async (db) => (await db[name].migrationFailures()).map(({ id }) => id),
  apply: (model) => model.rows(name).flatMap((row) => (model.read(row) ? [] : row.document.id)),
});

const fileExport: DrawCall = (random, name) => {
  const query = drawWhere(random, name);
  return {
    text: `exportFile(${query.text}.omit(file))`,
    async run(db) {
      return JSON.parse(await textOf(exportFile(query.on(db).omit('file'))));
    },
    apply: (model) => query.results(model).map(({ file: _, ...rest }) => rest),
  };
};

export const READS: readonly DrawCall[] = [
  get,
  getMany,
  list,
  list,
  list,
  ending,
  ending,
  ending,
  count,
  exists,
  expiry,
  failures,
  fileExport,
];

const pages: DrawCall = (random, name) => {
  const [query, size] = [drawWhere(random, name), 1 + random.below(5)];
  return {
    text: `${query.text}.pages(${size})`,
    async run(db) {
      const documents = [];
      for await (const page of query.on(db).pages(size)) documents.push(...page);
      return documents;
    },
    apply: query.results,
  };
};

/** It holds no snapshot, so it may see later writes and must be awaited. */
export const LONG_READS: readonly DrawCall[] = [pages];

/** A `Response` would hide the stream's own error. */
export async function textOf(stream: ReadableStream<Uint8Array>): Promise<string> {
  let text = '';
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) text += next.value;
  return text;
}
