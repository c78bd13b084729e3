const SLICE_MS = 15;

/** Documents to handle between calls of `pace`. It is small, since the app's own code may run for each. */
export const PACE_EVERY = 32;

let sliceStart = 0;
let pause: Promise<void> | undefined;

/**
 * Await this inside long loops. Once the worker has been busy for a slice it lets other messages in.
 * A message channel does the waiting because timers are throttled in background tabs.
 */
export function pace(): Promise<void> | undefined {
  if (performance.now() - sliceStart < SLICE_MS) return undefined;
  pause ??= new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      sliceStart = performance.now();
      pause = undefined;
      resolve();
    };
    port2.postMessage(null);
  });
  return pause;
}
