import { uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { randomKey } from '@varve/testkit/password';
import { Random } from '@varve/testkit/random';
import { vectorStatus } from 'varve/vector';
import { expect, test } from 'vitest';
import { expectSound, found, openPoints, randomPoints, randomVector, trained, truth } from './points';

const CASES = ['cosine', 'euclidean', 'euclideanSquared', 'dot'].flatMap((metric, row) =>
  ['none', 'scalar', 'product'].map((encoding, column) => ({ metric, encoding, seed: 3 * row + column })),
);

test.each(CASES)('exact $metric search over $encoding codes equals brute force', async ({ metric, encoding, seed }) => {
  const random = new Random(seed);
  const dimensions = random.pick([2, 3, 9, 17]);
  const db = openPoints({ dimensions, metric, encoding, trainAt: 100 });
  // Tiny whole numbers make ties and zeros. The scales make sums overflow and underflow.
  const vector = () => {
    const scale = random.pick([1, 1, 1, 1, 1, 1, 1e-30, 1e30]);
    const draw = random.chance(0.5) ? () => random.below(3) - 1 : () => random.next() - 0.5;
    return Array.from({ length: dimensions }, () => scale * draw());
  };
  const points = new Map();
  for (const size of [60, 150, 300]) {
    const written = Array.from({ length: size }, () => ({
      id: random.below(500),
      group: random.below(4),
      at: random.pick([null, vector(), vector(), Float32Array.from(vector())]),
    }));
    for (const point of written) points.set(point.id, point);
    await db.points.putMany([...new Map(written.map((point) => [point.id, point])).values()]);
    const deleted = random.some([...points.keys()], 0.1);
    await db.points.deleteMany(deleted);
    for (const id of deleted) points.delete(id);
    await trained(db.points);
    for (let round = 0; round < 6; round++) {
      const query = vector().map((item, at) => (at === 0 && item === 0 ? 1 : item));
      const all = truth(metric, [...points.values()], query);
      const [limit, group, maxDistance] = [random.pick([1, 5, 40]), random.below(4), random.pick(all).distance];
      const exact = db.points.nearest('at', query, { exact: size > 60 });
      expect(await found(exact.limit(limit))).toEqual(all.slice(0, limit));
      const inGroup = all.filter(({ id }) => points.get(id).group === group);
      expect(await found(exact.where({ group }).limit(limit))).toEqual(inGroup.slice(0, limit));
      const within = all.filter(({ distance }) => distance <= maxDistance);
      expect(await found(db.points.nearest('vector:at', query, { maxDistance }))).toEqual(within);
      expect(await exact.count()).toBe(all.length);
    }
  }
  expect((await vectorStatus(db.points, 'at')).centroids).toBeGreaterThan(0);
  await expectSound(db);
});

test.each(['scalar', 'product'])('a trained %s index finds most neighbours, and fills a filter', async (encoding) => {
  const random = new Random(1);
  const db = openPoints({ dimensions: 8, encoding });
  const points = randomPoints(random, 4200, 8);
  await db.points.insertMany(points);
  await trained(db.points);
  expect(await vectorStatus(db.points, 'at')).toMatchObject({ vectors: 4200, centroids: 65, kernels: 'simd' });
  const queries = Array.from({ length: 10 }, () => randomVector(random, 8));
  const recall = async (options, filter = {}, pool = points) => {
    let right = 0;
    for (const query of queries) {
      const ids = await db.points.where(filter).nearest('at', query, options).limit(10).ids();
      expect(ids).toHaveLength(10);
      right += truth('cosine', pool, query, 10).filter(({ id }) => ids.includes(id)).length;
    }
    return right / 100;
  };
  const inGroupsBelow = (end) => [{ group: { $lt: end } }, points.filter(({ group }) => group < end)];
  expect(await recall({})).toBeGreaterThanOrEqual(0.95);
  expect(await recall({ probes: 1 })).toBeLessThan(0.9);
  expect(await recall({ probes: 1 }, ...inGroupsBelow(1))).toBe(1);
  expect(await recall({}, ...inGroupsBelow(30))).toBeGreaterThanOrEqual(0.95);
  // A filter that only the far side passes makes the search go on past its probes.
  const far = points.filter(({ at }) => at[0] < -0.3);
  const ids = await db.points
    .where({ id: { $in: far.map(({ id }) => id) } })
    .nearest('at', [1, 0, 0, 0, 0, 0, 0, 0], { probes: 1 })
    .limit(10)
    .ids();
  expect(ids).toHaveLength(10);
});

test('well-separated data is searched in fewer lists than the probes allow', async () => {
  const random = new Random(5);
  const options = { dimensions: 512, encoding: 'none', centroids: 16, trainAt: 1000 };
  const centres = randomPoints(random, 16, 512);
  const points = randomPoints(random, 1000, 512).map(({ id, at }) => ({
    id,
    at: at.map((value, position) => 0.3 * value + centres[id % 16].at[position]),
  }));
  const db = openPoints(options, { cacheSize: 0 });
  await db.points.insertMany(points);
  await trained(db.points);
  const top = (search) => db.points.nearest('at', centres[3].at, search).limit(10);
  expect(await found(top({}))).toEqual(truth('cosine', points, centres[3].at, 10));
  expect((await top({}).explain()).pagesRead).toBeLessThan((await top({ probes: 16 }).explain()).pagesRead);
});

test('bad vectors and options are refused', async () => {
  const db = openPoints({ dimensions: 2 });
  for (const at of [[1], [1, 2, 3], [1, Number.NaN], [1, Infinity], [1, 1e39], [1, '2'], 'ab', Uint8Array.of(1, 2)]) {
    expect(await failure(db.points.insert({ id: 1, at }))).toMatchObject({ code: 'invalid-document' });
    expect(await failure(db.points.nearest('at', at).toArray())).toMatchObject({ code: 'invalid-query' });
  }
  for (const options of [{ probes: 0 }, { probes: 1.5 }, { exact: 1 }, { maxDistance: Number.NaN }, { k: 1 }, 3])
    expect(await failure(db.points.nearest('at', [1, 0], options).ids())).toMatchObject({ code: 'invalid-query' });
  expect((await failure(db.points.nearest('at', [0, 0]).ids())).message).toContain('no direction');
  expect((await failure(db.points.nearest('other', [1, 0]).ids())).message).toContain('vector:at');
  expect(await db.points.count()).toBe(0);
  expect(await db.points.nearest('at', [1, 0]).limit(3).ids()).toEqual([]);
});

test('a transaction searches its own writes, and leaves nothing if it fails', async () => {
  const db = openPoints({ dimensions: 4096, metric: 'euclidean' });
  const at = (first) => new Float32Array(4096).fill(first);
  await db.points.insert({ id: 1, at: at(1) });
  const attempt = db.transaction(async (tx) => {
    await tx.points.insert({ id: 2, at: at(0) });
    throw await tx.points.nearest('at', at(0)).ids();
  });
  await expect(attempt).rejects.toEqual([2, 1]);
  expect(await found(db.points.nearest('at', at(0)))).toEqual([{ id: 1, distance: 64 }]);
  await expectSound(db);
});

test('two encrypted tabs write and delete through training and retraining, and a live query follows', async () => {
  const random = new Random(2);
  const [options, connection] = [
    { dimensions: 512, trainAt: 1000, centroids: 40, trainingSize: 1000 },
    { name: uniqueName(), password: await randomKey() },
  ];
  const tabs = [openPoints(options, connection), openPoints(options, connection)];
  const query = randomVector(random, 512);
  const top = (db) => db.points.nearest('at', query, { probes: 2 }).limit(5);
  await tabs[0].open();
  const live = record(top(tabs[1]).select('id').observe());
  let points = [];
  let roundsInTraining = 0;
  // The second size takes two steps to move, so searches meet two generations.
  for (const added of [randomPoints(random, 1000, 512), randomPoints(random, 3300, 512, 1000)]) {
    await tabs[0].points.insertMany(added);
    points = [...points, ...added];
    while ((await Promise.all(tabs.map((db) => vectorStatus(db.points, 'at')))).some(({ isTraining }) => isTraining)) {
      const db = tabs[roundsInTraining++ % 2];
      const [gone, moved] = [points.splice(random.below(points.length), 1)[0], random.pick(points)];
      const [fresh] = randomPoints(random, 1, 512, 10_000 + roundsInTraining);
      points.push(fresh);
      moved.at = randomVector(random, 512);
      await Promise.all([db.points.putMany([moved, fresh]), db.points.delete(gone.id)]);
      expect(await db.points.nearest('at', moved.at).limit(1).ids()).toEqual([moved.id]);
      expect(await db.points.nearest('at', gone.at).limit(1).ids()).not.toEqual([gone.id]);
    }
  }
  expect(roundsInTraining).toBeGreaterThan(2);
  expect(await vectorStatus(tabs[1].points, 'at')).toMatchObject({ vectors: 4300, centroids: 40 });
  const exact = tabs[1].points.nearest('at', query, { exact: true }).limit(5);
  expect(await found(exact)).toEqual(truth('cosine', points, query, 5));
  await expect.poll(() => live.last).toEqual(await top(tabs[0]).select('id').toArray());
  await expectSound(tabs[0]);
  await tabs[0].points.clear();
  expect(await vectorStatus(tabs[1].points, 'at')).toMatchObject({ vectors: 0, centroids: 0 });
});

test('a search after opening reads a small part of the index', async () => {
  const [name, options] = [uniqueName(), { dimensions: 512, encoding: 'none', centroids: 30, trainAt: 1500 }];
  const points = randomPoints(new Random(3), 1500, 512);
  const first = openPoints(options, { name });
  await first.points.insertMany(points);
  await trained(first.points);
  await first.close();
  const db = openPoints(options, { name });
  const pagesRead = async (search) =>
    (await db.points.nearest('at', points[0].at, search).limit(1).explain()).pagesRead;
  const probed = await pagesRead({ probes: 1 });
  expect(probed).toBeGreaterThan(0);
  expect(probed).toBeLessThan((await pagesRead({ exact: true })) / 3);
});
