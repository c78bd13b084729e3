import { failure } from '@varve/testkit/expectations';
import type { Random } from '@varve/testkit/random';
import { withRawStorage } from '@varve/testkit/raw-storage';
import * as transfer from 'varve/transfer';
import { expect } from 'vitest';
import { expectRows, takeBackup } from '../backups';
import { checkFollowers } from '../checks';
import { NAMES } from '../schema';
import { CATALOG, Stored } from '../stored';
import type { Step, World } from '../world';
import { restore } from './imports';

const HARMS = {
  delete: () => undefined,
  truncate: (bytes) => (bytes.length ? bytes.slice(0, bytes.length >> 1) : {}),
  'flip a bit of': (bytes) => (bytes.length ? bytes.with(bytes.length >> 1, bytes[bytes.length >> 1] ^ 1) : 'head'),
};

async function harm(world: World, random: Random, place: string, what: string): Promise<void> {
  const [verb, harmed] = random.pick(Object.entries(HARMS));
  world.tell(`${verb} ${place}, ${what}`);
  const [store, text] = place.split(/\/(.*)/);
  const key = store === 'log' ? Number(text) : text;
  await withRawStorage(world.name, async (raw) => {
    const value = harmed(await raw.get(store, key));
    await (value === undefined ? raw.delete(store, key) : raw.put(store, value, key));
  });
}

/** Damage is planted while the database is closed, so that no cache hides it and no checkpoint moves it. */
function planting(weight: number, plant: (world: World, random: Random, stored: Stored) => Promise<void>): Step {
  return {
    weight,
    when: (world) => world.isSound,
    async run(world, random) {
      await checkFollowers(world, random);
      await world.close();
      await plant(world, random, await Stored.read(world.name, world.setting.password));
      await world.open(random);
    },
  };
}

const pageOfDocuments = planting(3, async (world, random, stored) => {
  const name = random.pick(NAMES);
  const page = random.pick(stored.pages.filter(({ tree, isBranch }) => tree === stored.treeOf(name) && !isBranch));
  const ids = page ? stored.idsOnlyOn(page) : [];
  if (ids.length === 0) return;
  await harm(world, random, page.place, `which alone has ${name} ${ids}`);
  world.model.damaged = { name, ids: new Set(ids) };
});

/** A branch or a page of an index holds no document, so losing it must cost none. */
const mendablePage = planting(2, async (world, random, stored) => {
  const trees = NAMES.map((name) => stored.treeOf(name));
  const isIndex = random.chance(0.5);
  const page = random.pick(
    stored.pages.filter(({ tree, isBranch }) => (isIndex ? tree[0] === 'i' : isBranch && trees.includes(tree))),
  );
  if (!page) return;
  await harm(world, random, page.place, `a ${page.isBranch ? 'branch' : 'leaf'} of ${page.tree}`);
  world.needsMending = true;
  if (isIndex || !world.setting.password) return;
  // An encrypted database takes stray pages on trust only when it is asked to.
  const db = world.connect();
  expect((await db.$verify({ repair: true })).problems).toEqual([]);
  await db.close();
});

/** The head, the roots, the catalog or the log. The database may not open then, so the way out is part of the step. */
const vitalRecord = planting(2, async (world, random, stored) => {
  const { model } = world;
  const catalog = stored.pages.filter(({ tree }) => tree === CATALOG);
  const place = random.pick([
    random.pick(stored.log).place,
    random.pick(stored.log).place,
    'meta/head',
    ...(catalog.length > 0 ? ['meta/roots', random.pick(catalog).place] : []),
  ]);
  await harm(world, random, place, 'which all collections share');
  // The others have spare copies, so losing one of them need not be noticed.
  const mayCostWrites = place === 'meta/head' || stored.log.some((record) => record.place === place && record.changes);
  const db = world.connect();
  world.tabs = [db, db];
  if (mayCostWrites) expect((await failure(db.open())).code).toBe('corrupt');

  const left = stored.rows(place);
  for (const name of NAMES) {
    for (const id of model.tables[name].keys()) model.lost[name].add(id);
    model.replace(name, left[name]);
  }
  const reports = [];
  world.tell('exportDatabase(onDamaged)');
  const backup = await takeBackup(db, { onDamaged: (error) => reports.push(error.code) });
  expectRows(backup.rows, model);
  if (mayCostWrites) expect(reports).toContain('corrupt');

  if (random.chance(0.5)) await world.perform(random, [restore(random.pick([backup, ...world.backups]), 'replace')]);
  else await transfer.discardDamaged(world.tab(random, 'discardDamaged()'));
  // A follower is told of no loss, so it keeps what the database has lost, and must start again to agree with it.
  for (const follower of world.followers) while (await follower.advance(db, world.model, 20));
  world.follow();
  for (const name of NAMES) world.model.lost[name].clear();
  await db.close();
});

export const DAMAGE_STEPS = [pageOfDocuments, mendablePage, vitalRecord];
