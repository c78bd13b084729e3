import { sleep } from '@varve/testkit/expectations';
import { expect } from 'vitest';
import { NAMES } from '../schema';
import type { Step } from '../world';

const reopen: Step = {
  weight: 1,
  async run(world, random) {
    const db = world.tab(random, 'close and open');
    await db.close();
    await db.open();
    world.observe(random);
  },
};

/** Ships the next version, or the correction of a faulty one. */
const release: Step = {
  weight: 3,
  async run(world, random) {
    const { version, isFaulty } = world.model.release;
    const next = isFaulty ? { version, isFaulty: false } : { version: version + 1, isFaulty: random.chance(0.7) };
    const [old, overlaps] = [world.tabs, random.chance(0.5)];
    world.tell(`release ${JSON.stringify(next)}${overlaps ? ', while the old tabs are open' : ''}`);
    if (!overlaps) await world.close();
    world.model.release = next;
    await world.open(random);
    await Promise.all(old.map((db) => db.close()));
  },
};

const migrateAll: Step = {
  weight: 1,
  when: ({ model }) => !model.damaged && model.release.version > 1,
  async run(world, random) {
    const name = random.pick(NAMES);
    await world.tab(random, `${name}.migrateAll()`)[name].migrateAll();
    const { model } = world;
    const versions = await world.tabs[0][name].versions();
    expect(versions[model.release.version] ?? 0, 'documents in the newest version').toBe(model.all(name).length);
  },
};

/** Purges and index builds begin, and the next steps may meet them half way. */
const wait: Step = {
  weight: 5,
  async run(world, random) {
    world.model.hour += random.below(2);
    world.tell(`a quiet second at hour ${world.model.hour}`);
    world.setClocks();
    await sleep(random.below(30));
  },
};

const observe: Step = { weight: 1, run: async (world, random) => world.observe(random) };

/** A follower that stops half way holds a checkpoint in the middle of the feed. */
const follow: Step = {
  weight: 3,
  async run(world, random) {
    for (const follower of world.followers.filter(({ name }) => name !== world.model.damaged?.name))
      await follower.advance(world.tab(random, `follow ${follower.name}`), world.model, 1 + random.below(20));
  },
};

export const LIFE_CYCLE_STEPS = [reopen, release, migrateAll, wait, observe, follow];
