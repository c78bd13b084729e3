import { VarveError } from '@varve/document';
import { Endpoint, type ServeOptions, type Setup, setupOf } from '@varve/engine';
import type { Schema } from '@varve/schema';
import { randomId } from '@varve/storage';
import { expose } from 'comlink';
import { PROTOCOL, type WorkerMessage } from './handshake';

/**
 * Makes this worker the database behind a page's `connect`. Call it once, in the worker's file.
 *
 * @example
 * ```ts
 * import { serve } from 'varve/worker';
 *
 * serve(schema);
 * ```
 */
export function serve<S extends Schema>(schema: S, options: ServeOptions<S> = {}): void {
  if (!('WorkerGlobalScope' in globalThis)) {
    throw new VarveError(
      'worker-failed',
      'serve() must run in a Web Worker. The page should import only the type of the schema.',
    );
  }
  serveSetup(setupOf(schema, options, 'serve'));
}

export function serveSetup(setup: Setup): void {
  const post = (message: WorkerMessage): void => postMessage(message);
  expose(new Endpoint(setup, post));
  post({ varve: 'ready', protocol: PROTOCOL });
  const lock = `varve/alive/${randomId()}`;
  navigator.locks?.request(lock, () => new Promise(() => post({ varve: 'alive', lock }))).catch(() => undefined);
}
