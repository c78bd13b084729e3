import { testDatabase } from '@varve/testkit/database';
import { sleep } from '@varve/testkit/expectations';
import { onTestFinished } from 'vitest';

const define = ({ v, collection, defineSchema, textIndex, vectorIndex }) =>
  defineSchema({
    notes: collection(v.object({ id: v.number(), text: v.string(), tag: v.string(), at: v.array(v.number()) }))
      .use(textIndex('text'))
      .use(vectorIndex('at', { dimensions: 2, metric: 'euclidean' })),
  });

export const note = (id: number, tag = id % 2 ? 'odd' : 'even') => ({ id, text: `word${id}`, tag, at: [id, 0] });
export const ids = (notes?: { id: number }[]) => notes?.map(({ id }) => id).join('') ?? '-';

/** Notes 1 to 5, and a count of the subscriptions that reach the worker. */
export async function notesDatabase(options = {}) {
  const active = new Set<number>();
  const traffic = { opened: 0, open: 0 };
  const onWorker = (worker) => {
    const post = worker.postMessage.bind(worker);
    worker.postMessage = (message, transfer) => {
      for (const [id, topic] of message.path?.[0] === 'follow' ? message.argumentList[0].value : []) {
        if (topic && active.add(id)) traffic.opened++;
        else active.delete(id);
      }
      traffic.open = active.size;
      post(message, transfer);
    };
    worker.addEventListener('message', ({ data }) => {
      if (data.varve === 'end') active.delete(data.subscription);
      traffic.open = active.size;
    });
  };
  const db = testDatabase(define, { onWorker, ...options });
  await db.notes.insertMany([1, 2, 3, 4, 5].map((id) => note(id)));
  return { db, traffic };
}

export function container(): HTMLElement {
  const element = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => element.remove());
  return element;
}

/** Types into the middle of an input, a letter every 2 ms. */
export async function typeInto(input: HTMLInputElement, position: number, text: string): Promise<void> {
  input.focus();
  input.setSelectionRange(position, position);
  for (const letter of text) {
    document.execCommand('insertText', false, letter);
    await sleep(2);
  }
}

export const SENTENCE = 'the quick brown fox jumps over the lazy dog';
