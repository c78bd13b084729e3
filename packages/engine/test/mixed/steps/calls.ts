import type { Random } from '@varve/testkit/random';
import { undoHistory } from 'varve/undo';
import { expect } from 'vitest';
import { databaseExport } from '../backups';
import { type Call, type DrawCall, judgeAll, type Outcome, outcomeOf } from '../call';
import { readAll } from '../checks';
import { LONG_READS, READS } from '../reads';
import { NAMES } from '../schema';
import { listed, type Step, type World } from '../world';
import { putMany, WRITES } from '../writes';

/** Most of them are on one collection, so that their order matters. */
function drawCalls({ model }: World, random: Random, most: number, reads: readonly DrawCall[] = READS): Call[] {
  const favourite = random.pick(NAMES);
  const draw = (): Call =>
    random.pick(random.chance(0.55) ? WRITES : reads)(
      random,
      random.chance(0.6) ? favourite : random.pick(NAMES),
      model,
    );
  return [draw(), ...random.list(most - 1, draw)];
}

class ChangeOfMind extends Error {}

/** Gives the outcomes of the callback's last run. A call that fails is caught, and the transaction goes on. */
async function transact(db, calls: readonly Call[], { awaitsEach = true, throws = false } = {}): Promise<Outcome[]> {
  let outcomes: Outcome[] = [];
  await db
    .transaction(async (tx) => {
      const pending = [];
      for (const call of calls) {
        pending.push(outcomeOf(call.run(tx)));
        if (awaitsEach) await pending.at(-1);
      }
      outcomes = await Promise.all(pending);
      if (throws) throw new ChangeOfMind();
    })
    .catch((error) => (error instanceof ChangeOfMind ? undefined : Promise.reject(error)));
  return outcomes;
}

export const fill: Step = {
  weight: 3,
  run: (world, random) =>
    world.perform(
      random,
      NAMES.map((name) => putMany(random, name, world.model)),
    ),
};

const burst: Step = {
  weight: 20,
  run(world, random) {
    const backup: DrawCall = () => databaseExport(world.model, world.backups);
    return world.perform(random, drawCalls(world, random, 10, [...READS, backup]));
  },
};

const longRead: Step = {
  weight: 2,
  run: (world, random) => world.perform(random, [random.pick(LONG_READS)(random, random.pick(NAMES), world.model)]),
};

const transaction: Step = {
  weight: 8,
  async run(world, random) {
    const calls = drawCalls(world, random, 6);
    const manner = { awaitsEach: random.chance(0.5), throws: random.chance(0.3) };
    const db = world.tab(random, `transaction ${JSON.stringify(manner)} ${listed(calls)}`);
    const after = judgeAll(world.model, calls, await transact(db, calls, manner));
    if (!manner.throws) world.model = after;
  },
};

const undone: Step = {
  weight: 4,
  // A step that touches a document which cannot be read is refused.
  when: ({ model }) => !model.damaged && !model.release.isFaulty,
  async run(world, random) {
    const calls = drawCalls(world, random, 5);
    const history = undoHistory(world.tab(random, `record, undo and redo ${listed(calls)}`));
    const outcomes = await transact({ transaction: (callback) => history.record('step', callback) }, calls);
    const after = judgeAll(world.model, calls, outcomes);
    const outcome = await outcomeOf(history.undo());
    // An upgrade can leave two holders of one unique value, and no write may bring that back.
    if ('code' in outcome) expect(outcome.code).toBe('duplicate-key');
    else if (outcome.value.skipped.length === 0) await world.perform(random, NAMES.map(readAll));
    await history.redo();
    world.model = after;
  },
};

/** Each connection makes a call or a transaction at once. The answers and the end must be those of one order. */
const race: Step = {
  weight: 6,
  // What cannot be read could not tell the two orders apart.
  when: ({ model }) => !model.damaged,
  async run(world, random) {
    const sides = world.tabs.map(() => drawCalls(world, random, 3));
    world.tell(`race ${sides.map((calls, tab) => `\n  tab ${tab}: ${listed(calls)}`).join('')}`);
    const answers = await Promise.all(
      sides.map(async (calls, tab) =>
        calls.length > 1 ? transact(world.tabs[tab], calls) : [await outcomeOf(calls[0].run(world.tabs[tab]))],
      ),
    );
    const end = [databaseExport(world.model), ...NAMES.map(readAll)];
    const ending = await Promise.all(end.map((call) => outcomeOf(call.run(world.tabs[0]))));
    const inOrder = (a: number, b: number) =>
      judgeAll(world.model, [...sides[a], ...sides[b], ...end], [...answers[a], ...answers[b], ...ending]);
    try {
      world.model = inOrder(0, 1);
    } catch (error) {
      world.tell(`tab 0 did not come first: ${error.message}`);
      world.model = inOrder(1, 0);
    }
  },
};

export const CALL_STEPS = [fill, burst, longRead, transaction, undone, race];
