import kitCode from 'virtual:worker-kit';
import { type Platform, platformFor } from '@varve/storage';
import { type IDBPDatabase, openDB } from 'idb';
import { connect, type Database } from 'varve';
import type { Schema } from 'varve/schema';
import type { Kit } from '../kit';
import type { TestOptions } from '../test-options';

export function scriptUrl(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
}

const kitUrl = scriptUrl(kitCode);

function movableClock(start: number): void {
  const { now } = Date;
  let ahead = start;
  Date.now = () => now() + ahead;
  addEventListener('message', ({ data }) => {
    ahead = data?.clockAhead ?? ahead;
  });
}

/** A real worker on IndexedDB. */
export function startDatabase<S extends Schema, Argument>(
  define: (kit: Kit, argument: Argument) => S,
  given: TestOptions<S, Argument> & { readonly name: string },
): Database<S> {
  const {
    argument,
    before,
    serve,
    sizes,
    clock,
    onReport,
    onEvent,
    onStart,
    on = { url: kitUrl, connect },
    onWorker,
    ...options
  } = given;
  const url = scriptUrl(`
    const argument = ${JSON.stringify(argument)};
    (${before})?.(argument);
    (${clock && movableClock})?.(${clock?.ahead});
    importScripts(${JSON.stringify(on.url)});
    const serve = ${sizes || onReport ? `kit.serveWith.bind(null, ${JSON.stringify({ sizes, reports: !!onReport })})` : 'kit.serve'};
    serve((${define})(kit, argument), (${serve})?.(kit, argument));`);
  const worker = (): Worker => {
    const started = new Worker(url);
    // Left alone, an error in a worker is reported on the page too, and fails the run.
    started.addEventListener('error', (event) => event.preventDefault());
    started.addEventListener('message', ({ data }) =>
      data?.report ? onReport?.(data.report) : data?.varve && onEvent?.(data),
    );
    if (clock) clock.onTravel = () => started.postMessage({ clockAhead: clock.ahead });
    onStart?.(() => started.terminate());
    onWorker?.(started);
    return started;
  };
  return on.connect<S>({ worker, ...options });
}

export function platformOf(name: string): Platform {
  return platformFor({ name });
}

export function openRawStorage(name: string): Promise<IDBPDatabase> {
  return openDB(`varve/${name}`);
}
