import { randomKey, suitePassword } from '@varve/testkit/password';
import { Random } from '@varve/testkit/random';
import { inject, onTestFinished, test } from 'vitest';
import { CHECKS } from './checks';
import { drawDesign } from './schema';
import { CALL_STEPS, fill } from './steps/calls';
import { DAMAGE_STEPS } from './steps/damage';
import { backUp, IMPORT_STEPS } from './steps/imports';
import { LIFE_CYCLE_STEPS } from './steps/life-cycle';
import { RECOVERY_STEPS } from './steps/recovery';
import { type Step, World } from './world';

/** A new feature adds its steps here, its calls to `READS` or `WRITES`, and what must always hold to `CHECKS`. */
const STEPS: readonly Step[] = [
  ...CALL_STEPS,
  ...LIFE_CYCLE_STEPS,
  ...IMPORT_STEPS,
  ...DAMAGE_STEPS,
  ...RECOVERY_STEPS,
];
const STEPS_PER_SEED = 40;
/** The test keeps its own deadline, since Vitest's would not print the steps that led to a hang. */
const DEADLINE_MS = 120_000;

const { first, count } = inject('mixedSeeds');
const seeds = Array.from({ length: count }, (_, at) => first + at);

function drawStep(world: World, random: Random): Step {
  const possible = STEPS.filter(({ when }) => when?.(world) ?? true);
  return random.pick(possible.flatMap((step) => Array(step.weight).fill(step)));
}

async function play(world: World, random: Random): Promise<void> {
  await world.open(random);
  for (const step of [fill, backUp]) await step.run(world, random);
  for (let done = 0; done < STEPS_PER_SEED; done++) {
    // Timing decides which page holds what. With numbers of its own, a step that it sways leaves the next alone.
    const own = new Random(random.below(2 ** 32));
    await drawStep(world, own).run(world, own);
    // Checks read everything, so after every step they would leave nothing cold or undiscovered.
    for (const check of own.some(CHECKS, 0.2)) await check(world, own);
  }
  for (const check of CHECKS) await check(world, random);
}

function deadline(): Promise<never> {
  return new Promise((_, reject) => {
    const timer = setTimeout(() => reject(new Error('The last step did not end.')), DEADLINE_MS);
    onTestFinished(() => clearTimeout(timer));
  });
}

test.for(seeds)('every feature at once agrees with a model, seed %i', { timeout: 2 * DEADLINE_MS }, async (seed) => {
  const random = new Random(seed);
  const setting = {
    design: drawDesign(random),
    cacheSize: seed % 2 === 0 ? 2000 : undefined,
    password: seed % 3 === 1 ? await randomKey() : suitePassword,
  };
  const world = new World(setting);
  try {
    await Promise.race([play(world, random), deadline()]);
  } catch (error) {
    const again = `To run it again: VARVE_SEED=${seed} VARVE_SEEDS=1 npx vitest run test/mixed`;
    const story = [`Seed ${seed}, with ${JSON.stringify(setting)}`, ...world.story, again].join('\n');
    throw Object.assign(error, { message: `${error.message}\n\n${story}\n` });
  }
  await world.close();
  await world.tabs[0].destroy();
});
