import { expect } from '@playwright/test';
import { forkServer } from './couch/global-setup.ts';
import { seededDraw } from './fixtures/crash/seeded-draw.ts';
import { prepareFreeze } from './fixtures/freezer.ts';
import { cardsIn, PouchClient } from './fixtures/sync/pouch-client.ts';
import { SHARED, Storm } from './fixtures/sync/storm.ts';
import { test } from './fixtures/sync/test.ts';
import { lastEmission } from './fixtures/tab.ts';
import { withTempFolder } from './fixtures/temp-folder.ts';

const CHROMIUM = { tag: '@chromium' };
/** Another seed tries other writes and other failures. */
const SEED = process.env.VARVE_SEED ?? '1';

test(
  'three devices and PouchDB converge through failures and an upgrade',
  CHROMIUM,
  async ({ server, newDevice, newLine }) => {
    const devices = [
      await newDevice('laptop', { isLive: true }),
      await newDevice('phone', { password: 'open sesame' }),
      await newDevice('tablet'),
    ];
    const [laptop, phone, tablet] = devices;
    const replicas = [...devices, new PouchClient(await newLine())];
    const storm = new Storm(replicas, seededDraw(`sync ${SEED}`));
    const calm = async () => {
      for (let before: unknown, passes = 0; before !== (await server.info()).update_seq; passes++) {
        expect(passes, 'the replicas stop writing').toBeLessThan(10);
        before = (await server.info()).update_seq;
        for (const replica of replicas) expect(await replica.sync(), `${replica.name} syncs`).toBe(true);
      }
    };
    /** A later write would cover up a lost one, so this is checked after each stage. */
    const expectNothingLost = async () => {
      await calm();
      const cards = (await cardsIn(server)).filter(({ id }) => !id.startsWith('disputed'));
      expect(Object.fromEntries(cards.map(({ id, marks }) => [id, marks]))).toEqual(Object.fromEntries(storm.marks));
    };
    for (const id of SHARED) await storm.mark(laptop, id);
    await calm();

    for (let stage = 0; stage < 2; stage++) {
      await storm.rounds(8);
      await expectNothingLost();
    }

    // The server has the write, and the tab dies before it hears so.
    await storm.mark(phone, SHARED[0]);
    const killed = new Promise<void>((resolve) => {
      phone.line.fateOf = (isWrite) =>
        isWrite
          ? phone
              .kill()
              .then(resolve)
              .then(() => 'lost')
          : 'delivered';
    });
    await expect(phone.sync()).rejects.toThrow(/crashed|closed/);
    await killed;
    await phone.open();
    await storm.rounds(4);
    await expectNothingLost();

    await Promise.all([laptop.upgrade(), phone.upgrade()]);
    await storm.rounds(10);
    await calm();
    const { held } = await tablet.problems();
    expect(new Set(held.map(({ reason }) => reason))).toEqual(new Set(['newer-version']));
    for (const card of await tablet.cards()) expect(card).not.toHaveProperty('heading');
    await tablet.upgrade();
    await expectNothingLost();
    await storm.rounds(6);
    await expectNothingLost();

    const cards = await cardsIn(server);
    expect(cards.filter((card) => 'conflicts' in card)).toEqual([]);
    for (const replica of replicas) expect(await replica.cards(), replica.name).toEqual(cards);
    let conflicts = 0;
    for (const device of devices) {
      const problems = await device.problems();
      expect({ ...problems, damage: await device.damage() }).toMatchObject({ held: [], rejected: [], damage: [] });
      conflicts += problems.conflicts.length;
    }
    const lostAnswers = replicas.reduce((sum, { line }) => sum + line.lostWrites, 0);
    const met = { ...storm.counts, lostAnswers, conflicts, held: held.length };
    console.log(`Seed ${SEED}: ${JSON.stringify(met)}.`);
    for (const [what, count] of Object.entries(met)) expect(count, what).toBeGreaterThan(0);
  },
);

test(
  'another tab takes over from one that is frozen in the middle of a push',
  CHROMIUM,
  async ({ server, newLine, openStockTab }) => {
    const [sleeper, other] = [await openStockTab({ worker: 'board' }), await openStockTab({ worker: 'board' })];
    const [first, second] = [await newLine(), await newLine()];
    const start = (url) => record('status', sync.startSync(db, { url, live: true }).status$);
    const put = ([id, title]) => db.cards.put({ id, title, marks: {} });
    const titles = async () => (await cardsIn(server)).map(({ heading }) => heading);
    let requests = 0;
    second.fateOf = () => {
      requests++;
      return 'delivered';
    };
    for (const [tab, { url }] of [
      [sleeper, first],
      [other, second],
    ]) {
      await tab.evaluate(start, url);
      await expect
        .poll(() => tab.evaluate(() => emissions.status.at(-1).error?.message ?? emissions.status.at(-1).state))
        .toBe('idle');
    }
    const freeze = await prepareFreeze(sleeper);
    first.fateOf = async (isWrite) => {
      if (isWrite) await Promise.all([sleeper.evaluate(() => void freezeHere()), freeze.frozen]);
      return 'delivered';
    };

    await other.evaluate(put, ['a', 'before']);
    await freeze.frozen;
    first.fateOf = () => 'delivered';
    expect([await titles(), requests]).toEqual([['before'], 0]);
    await other.evaluate(put, ['a', 'meanwhile']);
    await server.put({ _id: 'cards:b', id: 'b', title: 'from afar', marks: {}, $varve: { version: 1 } });
    await expect.poll(titles, { timeout: 90_000 }).toEqual(['meanwhile', 'from afar']);

    // It wakes to the answer to a change that has since been replaced.
    await freeze.thaw();
    await sleeper.evaluate(put, ['c', 'after']);
    const all = ['meanwhile', 'from afar', 'after'];
    await expect.poll(titles).toEqual(all);
    for (const tab of [sleeper, other]) {
      await expect.poll(() => lastEmission(tab, 'status')).toMatchObject({ state: 'idle', toPush: 0, conflicts: 0 });
      expect((await tab.evaluate(() => db.cards.all().toArray())).map(({ title }) => title)).toEqual(all);
    }
  },
);

test('the sync server keeps its data across a restart', () =>
  withTempFolder(async (folder) => {
    const first = await forkServer(folder);
    for (const id of ['note', '_local/varve'])
      await fetch(`${first.url}varve/${id}`, {
        method: 'PUT',
        headers: { 'Content-Type': 'application/json' },
        body: '{"n":1}',
      });
    await first.close();
    const second = await forkServer(folder);
    const found = await Promise.all(
      ['note', '_local/varve'].map(async (id) => (await fetch(`${second.url}varve/${id}`)).json()),
    );
    await second.close();
    expect(found).toMatchObject([{ n: 1 }, { n: 1 }]);
  }));
