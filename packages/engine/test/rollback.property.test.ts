import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { record } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { exportDatabase, importDatabase } from 'varve/transfer';
import { expect, inject, test } from 'vitest';
import { defineRelease, drawChain, ReleaseModel } from './fixtures/releases';

test.for(seeds(Math.max(10, inject('mixedSeeds').count)))(
  'old and new code in two tabs agree with a model, seed %i',
  async (seed) => {
    const random = new Random(seed);
    const chain = drawChain(random);
    const model = new ReleaseModel(chain);
    const open = (version, name) => {
      const db = testDatabase(defineRelease, { name, sizes: TINY_SIZES, argument: { chain, version } });
      return { version, db, things: db.things };
    };
    const name = uniqueName();
    const old = open(1 + random.below(chain.steps.length), name);
    for (let step = 0; step < 8; step++) await model.write(old, random);
    const live = record(old.things.all().observe());
    const newer = open(chain.steps.length + 1, name);
    await newer.db.open();
    model.floor = newer.version;
    for (let step = 0; step < 25; step++) {
      await model.write(random.pick([old, newer]), random);
      await model.check(random.pick([old, newer]));
    }
    await expect.poll(() => live.last).toEqual(await old.things.all().toArray());
    for (const { db } of [old, newer]) expect((await db.$verify()).problems).toEqual([]);

    // A backup goes to a device that has only ever had the old code, which then upgrades.
    const elsewhere = uniqueName();
    const restored = open(old.version, elsewhere);
    await importDatabase(restored.db, await new Response(exportDatabase(random.pick([old, newer]).db)).blob());
    model.floor = 1;
    for (let step = 0; step < 5; step++) await model.write(restored, random);
    await model.check(restored);
    const upgraded = open(newer.version, elsewhere);
    for (const side of [upgraded, restored]) await model.check(side);
    expect((await upgraded.db.$verify()).problems).toEqual([]);
  },
);
