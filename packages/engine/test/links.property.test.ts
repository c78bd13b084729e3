import { testDatabase, uniqueName } from '@varve/testkit/database';
import { record } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { expect, test } from 'vitest';

const graph = ({ v, collection, defineSchema }) =>
  defineSchema({
    groups: collection(v.object({ id: v.number(), n: v.number() })),
    nodes: collection(v.object({ id: v.number(), n: v.number(), up: v.nullable(v.number()), in: v.array(v.number()) }))
      .link('parent', { path: 'up', to: 'nodes', backlink: 'children', onDelete: 'cascade' })
      .link('groups', { path: 'in', to: 'groups', backlink: 'members', onDelete: 'unlink' }),
  });

test.each(seeds(3))('links, expiry and live queries agree with a model, seed %i', async (seed) => {
  const random = new Random(seed);
  const name = uniqueName();
  const tabs = [testDatabase(graph, { name }), testDatabase(graph, { name })];
  const model = { groups: new Map(), nodes: new Map() };
  const all = (collection) => [...model[collection].values()].sort((a, b) => a.id - b.id);
  const children = ({ id }) => all('nodes').filter(({ up }) => up === id);
  const members = ({ id }) => all('nodes').filter((node) => node.in.includes(id));
  const groups = (node) => node.in.flatMap((id) => model.groups.get(id) ?? []);
  const cases = [
    [
      (db) =>
        db.nodes
          .where({ groups: { $some: { n: 1 } } })
          .include('parent')
          .include('groups'),
      () =>
        all('nodes')
          .filter((node) => groups(node).some(({ n }) => n === 1))
          .map((node) => ({ ...node, parent: model.nodes.get(node.up), groups: groups(node) })),
    ],
    [
      (db) => db.groups.all().include('members', (query) => query.where({ children: { $none: { n: 0 } } }).limit(2)),
      () =>
        all('groups').map((group) => ({
          ...group,
          members: members(group)
            .filter((node) => children(node).every(({ n }) => n !== 0))
            .slice(0, 2),
        })),
    ],
    [
      (db) => db.groups.where({ members: { $count: { $lt: 2 }, $matching: { parent: { $some: {} } } } }),
      () => all('groups').filter((group) => members(group).filter(({ up }) => model.nodes.has(up)).length < 2),
    ],
  ];
  const live = cases.map(([query]) => record(query(tabs[0]).observe()));
  const remove = (collection, id) => {
    if (!model[collection].delete(id)) return;
    if (collection === 'nodes') for (const child of children({ id })) remove('nodes', child.id);
    else
      for (const node of members({ id }))
        model.nodes.set(node.id, { ...node, in: node.in.filter((each) => each !== id) });
  };

  for (let step = 1; step <= 80; step++) {
    const collection = random.pick(['groups', 'nodes', 'nodes']);
    const [table, id] = [random.pick(tabs)[collection], random.below(8)];
    const links = { up: random.pick([null, random.below(8)]), in: random.list(3, () => random.below(8)) };
    const document = { id, n: random.below(2), ...(collection === 'nodes' && links) };
    const action = random.pick(['put', 'put', 'put', 'put', 'delete', 'expire']);
    if (action === 'delete') await table.delete(id);
    else await table.put(document, { expiresAt: action === 'expire' ? new Date(0) : null });
    if (action === 'put') model[collection].set(id, document);
    else if (action === 'expire') model[collection].delete(id);
    else remove(collection, id);
    const [query, expected] = random.pick(cases);
    expect(await query(random.pick(tabs)).toArray()).toEqual(expected());
    if (step % 5 === 0) await expect.poll(() => live.map(({ last }) => last)).toEqual(cases.map(([, run]) => run()));
  }
  expect((await tabs[1].$verify()).problems).toEqual([]);
});
