import kitCode from 'virtual:worker-kit';
import type { Sizes } from '@varve/engine';
import { type ConnectOptions, connect, type Database } from 'varve';
import type { Schema } from 'varve/schema';
import type { ServeOptions } from 'varve/worker';
import { onTestFinished } from 'vitest';
import { suitePassword } from './password';
import type { Kit } from './worker-kit';

const kitUrl = URL.createObjectURL(new Blob([kitCode], { type: 'text/javascript' }));

export interface TestOptions<S extends Schema, Argument> extends Partial<Omit<ConnectOptions, 'worker'>> {
  /** JSON data for the functions below, which cannot close over the test's variables. */
  readonly argument?: Argument;
  /** Runs first in the worker, to inject a fault. */
  readonly before?: (argument: Argument) => void;
  readonly serve?: (kit: Kit, argument: Argument) => ServeOptions<S>;
  readonly sizes?: Sizes;
  /** Runs another release of Varve, such as `released`. */
  readonly on?: { readonly url: string; readonly connect: typeof connect };
  readonly onWorker?: (worker: Worker) => void;
}

/** With these, a few dozen documents fill several pages, logs and batches. */
export const TINY_SIZES: Sizes = {
  pageLimits: { size: 1000, entries: 4 },
  logLimits: { commits: 8, changes: 64, size: 8000 },
  stageSize: 1000,
  batch: 3,
  spill: 1000,
};

export function uniqueName(): string {
  return `test-${Math.random().toString(36).slice(2)}`;
}

export function scriptUrl(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
}

/** A real worker and a real database, closed when the test ends. `define` runs in the worker. */
export function testDatabase<S extends Schema, Argument = undefined>(
  define: (kit: Kit, argument: Argument) => S,
  {
    argument,
    before,
    serve,
    sizes,
    on = { url: kitUrl, connect },
    onWorker,
    name = uniqueName(),
    ...options
  }: TestOptions<S, Argument> = {},
): Database<S> {
  const url = scriptUrl(`
    const argument = ${JSON.stringify(argument)};
    (${before})?.(argument);
    importScripts(${JSON.stringify(on.url)});
    const serve = ${sizes ? `kit.serveWith.bind(null, ${JSON.stringify(sizes)})` : 'kit.serve'};
    serve((${define})(kit, argument), (${serve})?.(kit, argument));`);
  const worker = (): Worker => {
    const started = new Worker(url);
    // Left alone, an error in a worker is reported on the page too, and fails the run.
    started.addEventListener('error', (event) => event.preventDefault());
    onWorker?.(started);
    return started;
  };
  const db = on.connect<S>({ name, worker, password: suitePassword, ...options });
  onTestFinished(() => db.close());
  return db;
}
