import type { Peers } from '@varve/storage';
import { withAnySignal } from '../signals';

const HEARTBEAT_MS = 1000;
/** Beats missed before the holder is taken for frozen. Counting beats, not time, forgives a waiter that slept itself. */
const PATIENCE = 10;

/**
 * Runs `work` while no other tab does under this name. It is a courtesy: every commit checks what it is based on.
 * The signal that `work` gets also fires if the lead is taken from it. Gives false if it did not run to its end.
 */
export async function lead(
  peers: Peers,
  name: string,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<boolean> {
  const { locks } = peers;
  if (!locks) return work(signal).then(() => !signal.aborted);
  const [waiting, leading] = [new AbortController(), new AbortController()];
  let running: Promise<void> | undefined;
  let silentBeats = 0;
  const channel = peers.join(name, () => {
    silentBeats = 0;
  });
  const timer = setInterval(
    () => (running ? channel.post(0) : ++silentBeats > PATIENCE && waiting.abort()),
    HEARTBEAT_MS,
  );
  const hold = (): Promise<unknown> => {
    running = withAnySignal([signal, leading.signal], work);
    return running.catch(() => undefined);
  };
  try {
    await withAnySignal([signal, waiting.signal], (either) => locks.request(name, { signal: either }, hold))
      .catch((error) =>
        running || signal.aborted ? Promise.reject(error) : locks.request(name, { steal: true }, hold),
      )
      // Only a lock that was held can be stolen. One that is refused is done without, or the caller would ask for ever.
      .catch(() => (running || signal.aborted ? leading.abort() : hold()));
    await running?.catch((error) => (leading.signal.aborted || signal.aborted ? undefined : Promise.reject(error)));
    return !leading.signal.aborted && !signal.aborted;
  } finally {
    clearInterval(timer);
    channel.close();
  }
}
