const HOUR = 3_600_000;
/** A clock is set a quarter of an hour past its hour, so no document expires while a call is under way. */
const START = Date.now();

export const dateOf = (hour: number): Date => new Date(START + hour * HOUR);
export const hourOf = (time: number): number => (time - START) / HOUR;

/**
 * Runs first in the worker. A message sets its clock ahead and lets a second pass at once, which starts the work that
 * waits for a quiet moment or for an expiry.
 */
export const movableClock = () => {
  const [dateNow, performanceNow] = [Date.now, performance.now.bind(performance)];
  const [start, stop] = [setTimeout, clearTimeout];
  const timers = new Map();
  let [ahead, skipped] = [0, 0];
  Date.now = () => dateNow() + ahead;
  performance.now = () => performanceNow() + skipped;
  globalThis.clearTimeout = (timer) => {
    timers.delete(timer);
    stop(timer);
  };
  globalThis.setTimeout = (callback, delay) => {
    const ring = () => {
      clearTimeout(timer);
      callback();
    };
    const timer = start(ring, delay);
    if (delay <= 1000) timers.set(timer, ring);
    return timer;
  };
  addEventListener('message', ({ data }) => {
    if (typeof data !== 'number') return;
    ahead = data;
    skipped += 1000;
    for (const timer of [...timers.keys()]) timers.get(timer)?.();
  });
};

export function setClock(worker: Worker, hour: number): void {
  worker.postMessage(dateOf(hour + 0.25).getTime() - Date.now());
}
