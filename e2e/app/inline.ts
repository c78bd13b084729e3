// One script for a service worker, a SharedWorker, a worker of the app's own and an extension.
import { connectInline } from 'varve/inline';
import { startSync } from 'varve/sync';
import { boards } from './board.ts';

export type Order = { readonly add: string } | { readonly addForEver: true } | { readonly syncWith: string };

interface Call extends MessageEvent {
  waitUntil?(work: Promise<unknown>): void;
}

const db = connectInline(boards.v1, { name: 'atlas' });
const card = (id: string) => ({ id, title: id, marks: {} });
const progress = { acknowledged: 0 };

/** Gives the number of cards afterwards. */
async function carryOut(order: Order): Promise<number> {
  if ('add' in order) await db.cards.put(card(order.add));
  if ('syncWith' in order) await startSync(db, { url: order.syncWith }).done;
  for (let pair = 0; 'addForEver' in order; progress.acknowledged = ++pair) {
    await db.transaction(async (tx) => {
      for (const side of ['left', 'right']) await tx.cards.put(card(`${pair} ${side}`));
    });
  }
  return db.cards.count();
}

function answer({ data, ports }: MessageEvent): Promise<void> {
  return carryOut(data)
    .catch(String)
    .then((result) => ports[0].postMessage(result));
}

const on = (type: string, listener: (event: Call) => void): void => addEventListener(type, listener as EventListener);
on('message', (event) => {
  const work = answer(event);
  event.waitUntil?.(work);
});
on('connect', ({ ports }) => Object.assign(ports[0], { onmessage: answer }));
on('push', (event) => event.waitUntil?.(carryOut(event.data.json())));
Object.assign(globalThis, { carryOut, progress, db });
