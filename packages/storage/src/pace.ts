const SLICE_MS = 15;

/** Documents to handle between calls of `pace`. It is small, since the app's own code may run for each. */
export const PACE_EVERY = 32;

let sliceStart = 0;
let pause: Promise<void> | undefined;

/** Resolves once the event loop has turned. A message does the waiting, because timers are throttled in background tabs. */
export function nextTurn(Channel = MessageChannel): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new Channel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Await this inside long loops. Once the thread has been busy for a slice it lets other work in. */
export let pace = (): Promise<void> | undefined => {
  if (performance.now() - sliceStart < SLICE_MS) return undefined;
  pause ??= nextTurn().then(() => {
    sliceStart = performance.now();
    pause = undefined;
  });
  return pause;
};

/** For tests, whose clock may be a fake one. */
export function replacePace(replacement: typeof pace): void {
  pace = replacement;
}
