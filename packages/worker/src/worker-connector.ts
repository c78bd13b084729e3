import type { Connector, RemoteEngine } from '@varve/client';
import { causeOf, VarveError } from '@varve/document';
import { wrap } from 'comlink';
import { PROTOCOL, type WorkerMessage } from './handshake';

const TICK_MS = 1000;
/** Ticks without a word from a worker that owes an answer. Counting ticks, not time, forgives a frozen page. */
const MAX_SILENT_TICKS = 30;

const failed = (message: string): VarveError => new VarveError('worker-failed', message);

function loadFailure({ message }: ErrorEvent): VarveError {
  const schemaProblem = message?.match(/(Collection "[^"]*": )?Invalid schema: .*/s)?.[0];
  if (schemaProblem) return new VarveError('invalid-schema', schemaProblem);
  const cause = message
    ? `threw while loading (${message})`
    : 'could not be fetched or parsed. Check its URL and its imports';
  return new VarveError('worker-failed', `The worker's file ${cause}.`, { cause: message });
}

/** Reaches an engine in a Web Worker through Comlink, and notices when that fails to load, dies or hangs. */
export function workerConnector(create: () => Worker): Connector {
  return ({ onReady, onEvent, onLost, isWaiting }) => {
    const ended = new AbortController();
    const { signal } = ended;
    let worker: Worker;
    let remote: RemoteEngine | undefined;
    let silentTicks = 0;
    let runningQuery = 0;
    const receive = ({ data }: MessageEvent<WorkerMessage | null>): void => {
      silentTicks = 0;
      if (data?.varve === 'ready') {
        if (data.protocol !== PROTOCOL) {
          onLost(
            new VarveError(
              'outdated',
              'The page and its worker come from different releases of Varve. Reload the app.',
            ),
          );
          return;
        }
        // Comlink makes a new proxy at each use of a name, which is too slow to do for every call.
        const { open, stage, unstage, call, follow, changePassword, ping, close } = wrap<RemoteEngine>(
          worker,
        ) as RemoteEngine;
        remote = { open, stage, unstage, call, follow, changePassword, ping, close };
        onReady(remote);
      } else if (data?.varve === 'alive') {
        const lost = async (): Promise<void> => onLost(failed('The worker ended unexpectedly.'));
        navigator.locks?.request(data.lock, { signal }, lost).catch(() => undefined);
      } else if (data?.varve === 'running') runningQuery = data.subscription;
      else if (data?.varve) onEvent(data);
    };
    const tick = (): void => {
      if (!isWaiting()) silentTicks = 0;
      else if (++silentTicks === 2) void remote?.ping();
      if (silentTicks <= MAX_SILENT_TICKS) return;
      const cause = remote ? 'A transform or a pattern may be looping' : 'Its file must call serve(schema)';
      onLost(failed(`The worker gave no answer for ${MAX_SILENT_TICKS} s. ${cause}.`), runningQuery);
    };
    try {
      worker = create();
      worker.addEventListener('message', receive, { signal });
      // Later errors are the app's own, thrown by its other code in the worker, which goes on running.
      worker.addEventListener('error', (event) => remote || onLost(loadFailure(event)), { signal });
    } catch (error) {
      onLost(
        failed(
          `The worker could not be started (${causeOf(error)}). Use connectInline where there are no workers, and createTestDatabase in a test.`,
        ),
      );
      return () => undefined;
    }
    const watchdog = setInterval(tick, TICK_MS);
    return () => {
      clearInterval(watchdog);
      ended.abort();
      worker.terminate();
    };
  };
}
