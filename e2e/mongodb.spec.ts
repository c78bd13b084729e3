import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { MongoClient } from 'mongodb';
import { collection, defineSchema, schemaless } from 'varve/schema';
import { createTestDatabase } from 'varve/testing';
import { Random } from '../packages/testkit/src/random.ts';
import { describeCase, PATHS, QueryMaker } from '../packages/testkit/src/random-queries.ts';
import { findOrInstall } from './fixtures/conda.ts';
import { freePort } from './fixtures/free-port.ts';
import { drawDocument, drawFilter, drawPatch } from './fixtures/mongo-cases.ts';

const SEED = Number(process.env.VARVE_SEED ?? 1);
const schema = defineSchema({ things: collection(schemaless()).index('n').index('l.0').index('t') });

let folder: string;
let server: ChildProcess | undefined;
let client: MongoClient | undefined;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  const mongod = findOrInstall('mongod', 'mongodb=8');
  test.skip(!mongod, 'Neither mongod nor micromamba is on PATH.');
  folder = mkdtempSync(join(tmpdir(), 'varve-mongodb-'));
  const port = await freePort();
  const options = ['--dbpath', folder, '--port', `${port}`, '--bind_ip', '127.0.0.1', '--nounixsocket'];
  server = spawn(mongod, options, { stdio: 'ignore' });
  client = await MongoClient.connect(`mongodb://127.0.0.1:${port}`, { serverSelectionTimeoutMS: 60_000 });
});

test.afterAll(async () => {
  await client?.close();
  if (!server) return;
  if (server.kill()) await once(server, 'exit');
  rmSync(folder, { recursive: true, force: true });
});

async function stocked(documents) {
  const mongo = client.db('oracle').collection('things');
  await mongo.deleteMany({});
  await mongo.insertMany(documents.map((document) => ({ ...document })));
  const db = await createTestDatabase(schema, { seed: { things: documents } });
  const inMongo = (filter) => mongo.find(filter, { projection: { _id: 0 }, sort: { id: 1 } }).toArray();
  return { mongo, inMongo, things: db.things };
}

const idOf = (at) => `${at}`.padStart(2, '0');

test('filters give what they do in MongoDB', async () => {
  const random = new Random(SEED);
  const maker = new QueryMaker(random, true);
  const paths = PATHS.filter((path) => path !== 't.0' && path !== 'id');
  for (const [document, filter] of [
    [() => maker.document(0), () => maker.filter(paths)],
    [() => drawDocument(random), () => drawFilter(random)],
  ]) {
    const { inMongo, things } = await stocked(Array.from({ length: 80 }, (_, at) => ({ ...document(), id: idOf(at) })));
    for (let round = 0; round < 1000; round++) {
      const where = filter();
      const expected = (await inMongo(where)).map(({ id }) => id);
      expect((await things.where(where).ids()).join(), describeCase(where)).toBe(expected.join());
    }
  }
});

test('patches give what they do in MongoDB, and are refused where it refuses them', async () => {
  const random = new Random(SEED);
  const { mongo, inMongo, things } = await stocked([{ id: 'first' }]);
  let refusals = 0;
  for (let round = 0; round < 1500; round++) {
    const [document, [patch, arrayFilters, filter]] = [{ ...drawDocument(random), id: 'x' }, drawPatch(random)];
    const upsert = '$setOnInsert' in patch;
    const where = { id: upsert ? random.pick(['x', 'y']) : 'x', ...filter };
    await Promise.all([mongo.deleteMany({}), things.clear()]);
    if (!upsert || where.id === 'y') await Promise.all([mongo.insertOne({ ...document }), things.insert(document)]);
    const theirs = await mongo.updateMany(where, patch, { arrayFilters, upsert }).then(
      () => inMongo({}),
      () => 'refused',
    );
    const ours = await things
      .where(where)
      .update(patch, { arrayFilters, upsert })
      .then(
        () => things.all().toArray(),
        () => 'refused',
      );
    if (theirs === 'refused') refusals++;
    expect(ours, describeCase({ document, where, patch, arrayFilters })).toEqual(theirs);
  }
  expect(refusals).toBeGreaterThan(50);
});

test('the differences that the manual lists are real', async () => {
  for (const [filter, document] of [
    [{ 'a.1': null }, { a: [1] }],
    [{ 'a.0': 1 }, { a: [[1, 2]] }],
  ]) {
    const { inMongo, things } = await stocked([{ ...document, id: 'x' }]);
    expect([await things.where(filter).count(), (await inMongo(filter)).length]).toEqual([1, 0]);
  }
});
