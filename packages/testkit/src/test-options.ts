import type { Sizes } from '@varve/engine';
import type { EngineEvent } from '@varve/protocol';
import type { ConnectOptions, connect } from 'varve';
import type { Schema } from 'varve/schema';
import type { ServeOptions } from 'varve/worker';
import type { Kit } from './kit';
import type { Report, TestClock } from './probes';

export interface TestOptions<S extends Schema, Argument> extends Partial<Omit<ConnectOptions, 'worker'>> {
  /** JSON data for the functions here, which cannot close over the test's variables. */
  readonly argument?: Argument;
  readonly serve?: (kit: Kit, argument: Argument) => ServeOptions<S>;
  readonly sizes?: Sizes;
  readonly clock?: TestClock;
  readonly onReport?: (report: Report) => void;
  readonly onEvent?: (event: EngineEvent) => void;
  /** Called as each engine starts, with a function that kills it. */
  readonly onStart?: (kill: () => void) => void;
  /** Only in a browser. It runs first in the worker, to inject a fault. */
  readonly before?: (argument: Argument) => void;
  /** Only in a browser. It runs another release of Varve, such as `released`. */
  readonly on?: { readonly url: string; readonly connect: typeof connect };
  /** Only in a browser. */
  readonly onWorker?: (worker: Worker) => void;
}
