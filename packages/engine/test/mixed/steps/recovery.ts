import type { Random } from '@varve/testkit/random';
import { VarveError } from 'varve';
import * as transfer from 'varve/transfer';
import { expect } from 'vitest';
import { expectRows, takeBackup } from '../backups';
import { type Call, outcomeOf } from '../call';
import { checkIntegrity, checkLog } from '../checks';
import { ALL_IDS } from '../documents';
import { byName } from '../model';
import type { Name } from '../schema';
import type { Step, World } from '../world';
import { restore } from './imports';

/** A step for a collection with a damaged page of documents. */
function whileDamaged(weight: number, run: (world: World, random: Random, name: Name) => Promise<void>): Step {
  return {
    weight,
    when: ({ model }) => !!model.damaged,
    async run(world, random) {
      await checkLog(world);
      await run(world, random, world.model.damaged.name);
      if (world.model.damaged) return;
      // Live queries that met the damage have ended.
      world.observe(random);
      await checkIntegrity(world, random);
    },
  };
}

/** The ids in the damaged range, whether or not a document had them. */
async function unreadableIds(world: World, name: Name): Promise<number[]> {
  const outcomes = await Promise.all(ALL_IDS.map((id) => outcomeOf(world.tabs[0][name].get(id))));
  return ALL_IDS.filter((id) => outcomes[id].code === 'corrupt');
}

const salvage = whileDamaged(3, async (world, random) => {
  const reports = [];
  const db = world.tab(random, 'exportDatabase(onDamaged)');
  const backup = await takeBackup(db, { onDamaged: (error) => reports.push(error.code) });
  const readable = world.model.copy();
  readable.discardDamaged();
  expectRows(backup.rows, readable);
  expect(reports).toContain('corrupt');
  world.backups.push(backup);
});

const discard = whileDamaged(3, async (world, random, name) => {
  const losses = await transfer.discardDamaged(world.tab(random, 'discardDamaged()'));
  expect(losses).toContainEqual(expect.any(VarveError));
  for (const { code, details } of losses) expect([code, details.collection]).toEqual(['corrupt', name]);
  world.model.discardDamaged();
});

const clear = whileDamaged(3, async (world, random, name) => {
  const unreadable = await unreadableIds(world, name);
  const call: Call = {
    text: `${name}.clear(), with ${unreadable} unreadable`,
    run: (db) => db[name].clear(),
    apply(model) {
      model.discardDamaged();
      const gone = model.rows(name).map(({ document }) => document.id);
      // Delete rules run for unreadable ids too, unless that could send the damage to a server as deletions.
      if (!model.design[name].isTracked) gone.push(...unreadable);
      model.replace(name, []);
      model.applyDeleteRules(byName((each) => new Set(each === name ? gone : [])));
    },
  };
  await world.perform(random, [call]);
});

const restoreOver = whileDamaged(3, async (world, random, name) => {
  const call = restore(random.pick(world.backups), 'replace', random.pick([{}, { collections: [name] }]));
  const apply: Call['apply'] = (model) => {
    model.discardDamaged();
    return call.apply(model);
  };
  await world.perform(random, [{ ...call, apply }]);
});

const mend: Step = {
  weight: 10,
  when: (world) => world.needsMending,
  async run(world, random) {
    if (random.chance(0.5)) await world.tab(random, '$verify({ repair: true })').$verify({ repair: true });
    else expect(await transfer.discardDamaged(world.tab(random, 'discardDamaged()')), 'what was lost').toEqual([]);
    world.needsMending = false;
    await checkIntegrity(world, random);
  },
};

export const RECOVERY_STEPS = [salvage, discard, clear, restoreOver, mend];
