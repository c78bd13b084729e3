import type { City } from '../city';

const WORKERS = {
  bare: () => new Worker(new URL('./bare.worker.ts', import.meta.url), { type: 'module' }),
  loaded: () => new Worker(new URL('./loaded.worker.ts', import.meta.url), { type: 'module' }),
};
export type BareWorker = keyof typeof WORKERS;

function ask<Answer>(name: BareWorker, message: readonly City[] | number): Promise<Answer> {
  const worker = WORKERS[name]();
  worker.postMessage(message);
  return new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)));
}

export const bareFill = (cities: readonly City[]): Promise<void> => ask('bare', cities);

/** The least that any database in a worker must do to show its first rows. */
export const bareRead = (name: BareWorker, rows: number): Promise<City[]> => ask(name, rows);
