import { TINY_SIZES } from '@varve/testkit/database';
import type { Random } from '@varve/testkit/random';
import { withRawStorage } from '@varve/testkit/raw-storage';
import { expect } from 'vitest';
import { type Call, outcomeOf } from './call';
import { ALL_IDS, withTexts } from './documents';
import { NAMES, type Name } from './schema';
import type { World } from './world';

export const readAll = (name: Name): Call => ({
  text: `${name}.all().toArray()`,
  run: (db) => db[name].all().toArray(),
  apply: (model) => model.all(name),
});

export async function checkDocuments(world: World, random: Random): Promise<void> {
  await world.perform(random, NAMES.map(readAll));
  const name = world.model.damaged?.name;
  if (!name) return;
  const get = (id: number): Call => ({
    text: `${name}.get(${id})`,
    run: (db) => db[name].get(id),
    apply: (model) => model.get(name, id),
  });
  await world.perform(random, ALL_IDS.map(get));
}

export async function checkLiveQueries(world: World): Promise<void> {
  world.tell('check the live queries');
  const mayFail = !!world.model.damaged;
  for (const { query, recording } of world.live) {
    const results = query.results(world.model);
    const emitted = async () => {
      const { error, last } = recording;
      return error?.code === 'corrupt' && mayFail ? results : (error ?? (await withTexts(last)));
    };
    await expect.poll(emitted, { message: `the live ${query.text}` }).toEqual(results);
  }
}

export async function checkFollowers(world: World, random: Random): Promise<void> {
  for (const follower of world.followers.filter(({ name }) => name !== world.model.damaged?.name))
    await follower.check(world.tab(random, `follow ${follower.name} to the end`), world.model, 1 + random.below(20));
}

export async function checkIntegrity(world: World, random: Random): Promise<void> {
  if (world.needsMending) return;
  const outcome = await outcomeOf(world.tab(random, '$verify()').$verify());
  const name = world.model.damaged?.name;
  const problems = name ? expect.arrayContaining([expect.objectContaining({ collection: name })]) : [];
  expect(outcome, '$verify()').toEqual({ value: { documents: expect.any(Number), problems } });
}

/** Checkpoints must go on whatever is damaged, and no answer would show that they had stopped. */
export async function checkLog(world: World): Promise<void> {
  world.tell('count the log');
  const records = await withRawStorage(world.name, (raw) => raw.count('log'));
  expect(records, 'the records in the log').toBeLessThanOrEqual(2 * TINY_SIZES.logLimits.commits);
}

export const CHECKS = [checkDocuments, checkLiveQueries, checkFollowers, checkIntegrity, checkLog];
