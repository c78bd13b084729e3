import type { City } from '../city';

function ask<Answer>(message: readonly City[] | number): Promise<Answer> {
  const worker = new Worker(new URL('./bare.worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(message);
  return new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)));
}

export const bareFill = (cities: readonly City[]): Promise<void> => ask(cities);

/** The least that any database in a worker must do to show its first rows. */
export const bareRead = (rows: number): Promise<City[]> => ask(rows);
