import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, sleep } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { buildQuery, describeCase, QueryMaker } from '@varve/testkit/random-queries';
import { runQuery } from 'varve/document';
import { expect, test } from 'vitest';

const release = (
  { v, collection, defineSchema, addField, renameField, deleteField, convertField },
  { upgrades, indexes, writeBack },
) => {
  const steps = {
    add: ([path, value]) => addField(path, value),
    rename: ([from, to]) => renameField(from, to),
    delete: ([path]) => deleteField(path),
    convert: ([path]) =>
      convertField(path, (value) => (typeof value === 'number' ? (value + 1) % 5 : [value].flat().length)),
    swap:
      ([a, b]) =>
      (each) => ({ ...each, [a]: each[b] ?? null, [b]: each[a] ?? null }),
  };
  const Thing = v.looseObject({ id: v.number() });
  let things = collection(Thing, { writeBack });
  for (const [at, upgrade] of upgrades.entries())
    things = things.version(
      at + 2,
      Thing,
      upgrade.map(([kind, ...rest]) => steps[kind](rest)),
    );
  for (const paths of indexes) things = things.index(paths);
  return defineSchema({
    things: things.index('u', { unique: true }).index('size', { compute: (each) => [each.t ?? []].flat().length }),
  });
};

/** The same steps, written again and applied at once to every document. */
const eagerly = {
  add: (each, path, value) => ({ ...each, [path]: each[path] === undefined ? value : each[path] }),
  rename: (each, from, to) => (from in each ? { ...eagerly.delete(each, from), [to]: each[from] } : each),
  delete: (each, path) => Object.fromEntries(Object.entries(each).filter(([key]) => key !== path)),
  convert: (each, path) => {
    const value = each[path];
    if (value === undefined) return each;
    return { ...each, [path]: typeof value === 'number' ? (value + 1) % 5 : Array.isArray(value) ? value.length : 1 };
  },
  swap: (each, a, b) => ({ ...each, [a]: each[b] ?? null, [b]: each[a] ?? null }),
};

const FIELDS = ['n', 's', 'm', 't'];

test.each(seeds(12))('every read equals that of an eagerly migrated model, seed %i', async (seed) => {
  const random = new Random(seed);
  const maker = new QueryMaker(random);
  const name = uniqueName();
  const code = { upgrades: [], indexes: [['n'], ['s', 'n']], writeBack: random.pick(['save', 'read']) };
  const open = () => ({ db: testDatabase(release, { name, argument: code }), version: code.upgrades.length });
  const model = new Map();
  const make = (id) => ({ ...maker.document(id), u: random.chance(0.5) ? null : random.below(200) });
  let current = open();
  let other = open();
  // Enough documents for a build to take several batches, so that closing can cut it short.
  const filler = Array.from({ length: seed % 3 === 0 ? 4500 : 0 }, (_, at) => ({ id: 100 + at, n: at % 5 }));
  for (const each of [...filler, ...Array.from({ length: 50 }, (_, id) => ({ ...make(id), u: id }))])
    model.set(each.id, each);
  await current.db.things.insertMany([...model.values()]);

  const write = async ({ things }) => {
    const id = random.below(60);
    const each = random.chance(0.4) && model.has(id) ? { ...model.get(id), n: random.below(5) } : make(id);
    if (random.chance(0.2)) return things.delete(id).then(() => model.delete(id));
    const saving =
      model.has(id) && each.t === model.get(id).t && each.t ? things.update(id, { n: each.n }) : things.put(each);
    const collides = each.u !== null && [...model.values()].some((held) => held.u === each.u && held.id !== id);
    if (collides) return expect((await failure(saving)).code).toBe('duplicate-key');
    await saving;
    model.set(id, each);
  };

  for (let step = 0; step < 45; step++) {
    const action = random.below(14);
    if (action < 2) {
      const upgrade = Array.from({ length: 1 + random.below(2) }, () => {
        const [kind, a] = [random.pick(Object.keys(eagerly)), random.pick(FIELDS)];
        return [kind, a, kind === 'add' ? random.below(5) : random.pick(FIELDS.filter((field) => field !== a))];
      });
      code.upgrades.push(upgrade);
      for (const [id, each] of model)
        model.set(
          id,
          upgrade.reduce((upgraded, [kind, ...rest]) => eagerly[kind](upgraded, ...rest), each),
        );
    } else if (action === 2) {
      code.indexes = [
        ...new Map(
          [...random.some(code.indexes, 0.7), [random.pick(FIELDS)]].map((paths) => [paths.join(), paths]),
        ).values(),
      ];
    }
    if (action < 4) {
      // The tab before stays open as the old tab. Sometimes a release is skipped, never opened at all.
      await other.db.close();
      [other, current] = [current, open()];
      if (action < 2 && random.chance(0.3)) continue;
      await current.db.things.where({ n: 1 }).first();
      await sleep(random.pick([0, 30, 60]));
      if (random.chance(0.4)) await current.db.close().then(() => current.db.open());
    } else if (action === 4) {
      await current.db.things.migrateAll();
      expect(Object.keys(await current.db.things.versions())).toEqual([String(current.version + 1)]);
    } else if (action < 8) {
      await current.db.open();
      if (other.version === current.version) await write(other.db);
      else expect((await failure(other.db.things.put(make(1)))).code).toBe('outdated');
    } else {
      await write(current.db);
    }

    const documents = [...model.values()];
    const { things } = current.db;
    const id = random.below(60);
    expect(await things.get(id)).toEqual(model.get(id));
    for (let round = 0; round < 2; round++) {
      const data = maker.query(documents.slice(-20), FIELDS);
      const expected = runQuery(documents, data);
      const query = buildQuery(things.all(), data).when(random.chance(0.5), (each) =>
        each.hint(random.pick(code.indexes)?.join('+')),
      );
      const message = describeCase({ step, data, code });
      expect([(await query.ids()).join(), await query.count()], message).toEqual([
        expected.map((each) => each.id).join(),
        expected.length,
      ]);
      if (round > 0 || filler.length > 0) continue;
      const [groupBy, aggregate, groups] = maker.grouping(FIELDS);
      expect(await query.groupBy(groupBy, aggregate, groups), message).toEqual(
        runQuery(documents, { ...data, groupBy, aggregate, groups }),
      );
    }
    expect(await things.where({ size: 1 }).count()).toBe(
      documents.filter((each) => [each.t ?? []].flat().length === 1).length,
    );
  }
  expect(await current.db.things.all().toArray()).toEqual(runQuery([...model.values()], {}));
  expect((await current.db.$verify()).problems).toEqual([]);
});
