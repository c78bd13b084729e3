import { randomKey } from '@varve/testkit/password';
import { expect, test } from 'vitest';
import { localPeers } from '../src/peers/local-peers';
import { Store } from '../src/store';
import { explore, Stage } from './interleavings';
import { scan, write } from './stores';

const [first, second] = [[{ password: await randomKey() }], [{ password: await randomKey() }]];

/** Each connection hears no other and shares no lock, so only the check of the head keeps them apart. */
async function trial(choose, { before, after = before, wipes = false, third }) {
  const stage = new Stage();
  const stores = [];
  const open = (actor, secrets, onStored?) =>
    stores[
      stores.push(new Store({ name: 'db', secrets, backend: stage.backendFor(actor, onStored), peers: localPeers() })) -
        1
    ];
  let wiped = 0;
  const storedAfter = {};
  const acknowledged = [];
  const writer = async (name) => {
    let wipesAtStore = 0;
    const store = open(name, before, () => {
      wipesAtStore = wiped;
    });
    await write(store, 'd1', new Map([[name, 0]]));
    acknowledged.push(name);
    storedAfter[name] = 0;
    return async (key) => {
      try {
        await write(store, 'd1', new Map([[key, 1]]));
        acknowledged.push(key);
        storedAfter[key] = wipesAtStore;
      } catch (error) {
        if (after === before || error.code !== 'wrong-password') throw error;
      }
    };
  };
  const [a, b] = [await writer('a'), await writer('b')];
  const other = open('other', third.opensWith ?? before);
  const actors = { a: () => a('a1').then(() => a('a2')), b: () => b('b1'), other: () => third.act(other) };
  const wipe = async () => {
    await stage.gate('wipe');
    stage.records.clear();
    wiped++;
  };
  await stage.run(wipes ? { ...actors, wipe } : actors, choose);

  const entries = await scan(open('reader', after), 'd1');
  expect(entries.map(([key]) => key)).toEqual(acknowledged.filter((key) => storedAfter[key] === wiped).sort());
  for (const store of stores) await store.close();
}

const checkpoint = { act: (store) => store.checkpoint() };
const changeKey = { act: (store) => store.keyring.change(first[0], second[0]) };

test.each([
  ['a checkpoint', 3, { third: checkpoint }],
  ['a checkpoint and a wipe', 1, { third: checkpoint, wipes: true }],
  ['a checkpoint and a wipe, encrypted', 0, { before: first, third: checkpoint, wipes: true }],
  ['a wipe, encrypted', 1, { before: first, third: { act: async () => undefined }, wipes: true }],
  ['the first encryption', 2, { after: first, third: { opensWith: first, act: (store) => store.latest() } }],
  ['a change of password', 2, { before: first, after: second, third: changeKey }],
])('two writers store just what was acknowledged, in every order with %s', async (_, interruptions, scenario) => {
  expect(await explore(interruptions, (choose) => trial(choose, scenario))).toBeGreaterThan(20);
});
