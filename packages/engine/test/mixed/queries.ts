import type { Random } from '@varve/testkit/random';
import { show } from './call';
import type { Model } from './model';
import { type Doc, IDS, LINKS, type Name, VALUES } from './schema';

export interface Query {
  readonly text: string;
  on(db);
  results(model: Model): Doc[];
}

type Filter = readonly [where: object, test: (document: Doc, model: Model) => boolean, reads?: Name];

function drawFilter(random: Random, name: Name): Filter {
  const [n, id] = [random.below(VALUES), random.below(IDS)];
  const hasN = (document: Doc): boolean => document.n === n;
  return random.pick<Filter>([
    [{}, () => true],
    [{ n }, hasN],
    [{ n: { $gte: n } }, (document) => document.n >= n],
    [{ id: { $gte: id, $lt: id + 5 } }, (document) => document.id >= id && document.id < id + 5],
    [{ code: { $lte: id } }, ({ code }) => code !== undefined && code <= id],
    ...LINKS.filter(({ from }) => from === name).map(
      (link): Filter => [
        { [link.name]: { $some: { n } } },
        (document, model) => model.linked(link, document).some(hasN),
        link.to,
      ],
    ),
    ...LINKS.filter(({ to }) => to === name).map(
      (link): Filter => [
        { [link.backlink]: { $none: { n } } },
        (document, model) => !model.holders(link, new Set([document.id])).some(hasN),
        link.from,
      ],
    ),
  ]);
}

export function drawWhere(random: Random, name: Name): Query {
  const [where, test, reads] = drawFilter(random, name);
  return {
    text: `${name}.where(${show(where)})`,
    on: (db) => db[name].where(where),
    results(model) {
      // A condition on a link is a query of the other collection, even if this one is empty.
      if (reads) model.rows(reads);
      return model.all(name).filter((document) => test(document, model));
    },
  };
}

function sorted(random: Random, query: Query): Query {
  const [offset, limit] = [random.below(3), 1 + random.below(6)];
  return {
    text: `${query.text}.orderBy(n).offset(${offset}).limit(${limit})`,
    on: (db) => query.on(db).orderBy('n').offset(offset).limit(limit),
    results: (model) =>
      query
        .results(model)
        .sort((a, b) => a.n - b.n)
        .slice(offset, offset + limit),
  };
}

function including(random: Random, name: Name, query: Query): Query {
  const [field, load] = random.pick([
    ...LINKS.filter(({ from }) => from === name).map((link) => [
      link.name,
      (document, model) => (link.path.endsWith('Ids') ? model.linked(link, document) : model.linked(link, document)[0]),
    ]),
    ...LINKS.filter(({ to }) => to === name).map((link) => [
      link.backlink,
      (document, model) => model.holders(link, new Set([document.id])),
    ]),
  ]);
  return {
    text: `${query.text}.include(${field})`,
    on: (db) => query.on(db).include(field),
    results: (model) => query.results(model).map((document) => ({ ...document, [field]: load(document, model) })),
  };
}

export function drawQuery(random: Random, name: Name): Query {
  const where = drawWhere(random, name);
  const query = random.chance(0.3) ? sorted(random, where) : where;
  return random.chance(0.4) ? including(random, name, query) : query;
}

/** A live grouping is patched from each commit, so it must never drift from the documents. */
export function drawGroups(random: Random, name: Name): Query {
  const query = drawWhere(random, name);
  const aggregates = { sum: { $sum: 'id' }, last: { $max: 'id' } };
  return {
    text: `${query.text}.groupBy(n)`,
    on: (db) => ({ observe: () => query.on(db).observeGroupBy('n', aggregates) }),
    results: (model) =>
      [...Map.groupBy(query.results(model), ({ n }) => n)]
        .sort(([a], [b]) => a - b)
        .map(([key, group]) => ({
          key,
          count: group.length,
          sum: group.reduce((sum, { id }) => sum + id, 0),
          last: group.at(-1).id,
        })),
  };
}
