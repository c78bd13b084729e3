import { expect } from '@playwright/test';
import { Books } from './fixtures/crash/books.ts';
import { openAccounts } from './fixtures/crash/ledger-calls.ts';
import { seededDraw } from './fixtures/crash/seeded-draw.ts';
import { PHASES, Workload } from './fixtures/crash/workload.ts';
import { lastEmission } from './fixtures/tab.ts';
import { test } from './fixtures/test.ts';

/** Another seed tries other writes and other moments. */
const SEED = process.env.VARVE_SEED ?? '1';
const LONG_RUN_KILLS = Number(process.env.VARVE_KILLS ?? 0);

/**
 * Aims `kills` kills at each phase in turn. The machine's speed decides where they land, so it then goes on,
 * within a bound, until every phase has been hit.
 */
async function killInEveryPhase(kills, books, killOnce) {
  const hits = Object.fromEntries(PHASES.map((phase) => [phase, 0]));
  const missed = () => PHASES.filter((phase) => hits[phase] === 0);
  let round = 0;
  for (; round < kills || (missed().length > 0 && round < kills + 15); round++) {
    const aim = round < kills ? PHASES[round % PHASES.length] : missed()[0];
    const hit = await test.step(`kill ${round + 1}, aimed at ${aim}`, () => killOnce(aim, round));
    if (hit) hits[hit]++;
    if (round % 100 === 99) console.log(`${round + 1} kills so far. Writes ${JSON.stringify(books.counts)}.`);
  }
  console.log(
    `Seed ${SEED}, ${round} kills. Landed in ${JSON.stringify(hits)}. Writes ${JSON.stringify(books.counts)}.`,
  );
  expect(missed()).toEqual([]);
  expect(books.counts.unknownAndAbsent, 'kills really cut writes short').toBeGreaterThan(0);
}

async function killWorkers(profile, kills) {
  const books = new Books();
  const workload = new Workload(books, seededDraw(`worker ${SEED}`));
  const tab = await profile.openTab({ worker: 'ledger' });
  await tab.evaluate(openAccounts, books.accounts);
  await tab.evaluate(() => record('accounts', db.accounts.all().observe()));
  let startedAt = Date.now();

  await killInEveryPhase(kills, books, async (aim, round) => {
    // The library backs off from workers that die within a second, and in the end gives up.
    do await workload.work(tab);
    while (round % 2 === 0 && Date.now() - startedAt < 1100);
    const hit = await workload.workUntilKilled(tab, aim, () => tab.evaluate(() => workers.at(-1).terminate()));
    await tab.waitForFunction((count) => workers.length === count, round + 2, { polling: 10 });
    await tab.evaluate(() => db.open());
    startedAt = Date.now();
    await books.audit(tab);
    await expect.poll(() => lastEmission(tab, 'accounts')).toEqual(books.accounts);
    return hit;
  });
}

test('50 killed workers lose no acknowledged write, leave none partial, and live queries resume', ({ profile }) =>
  killWorkers(profile, 50));

if (LONG_RUN_KILLS > 0) {
  test(`a long run of ${LONG_RUN_KILLS} killed workers loses no acknowledged write`, async ({ profile }) => {
    // Each audit reads every transfer so far, so later rounds are slower.
    test.setTimeout(test.info().timeout + LONG_RUN_KILLS * 30_000);
    await killWorkers(profile, LONG_RUN_KILLS);
  });
}

test('5 killed browsers lose no acknowledged write, and leave none partial', { tag: '@chromium' }, async ({
  profile,
}) => {
  const books = new Books();
  const workload = new Workload(books, seededDraw(`browser ${SEED}`));
  let tab = await profile.openTab({ worker: 'ledger' });
  await tab.evaluate(openAccounts, books.accounts);

  await killInEveryPhase(5, books, async (aim) => {
    for (let step = 0; step < 6; step++) await workload.work(tab);
    const hit = await workload.workUntilKilled(tab, aim, await profile.prepareKill());
    tab = await profile.openTab({ worker: 'ledger' });
    await books.audit(tab);
    return hit;
  });
});
