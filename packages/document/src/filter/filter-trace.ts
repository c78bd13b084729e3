import { isPlainObject } from '../values';
import type { ValueTest } from './condition';

/*
 * A test that loops takes the whole thread with it, so nothing can be reported afterwards. A traced query therefore
 * reports before its patterns and custom operators run, and again after. It does so once for each unbroken run of
 * tests, not once for each document.
 */

type Report = (isRunning: boolean) => void;

/** By the objects inside a query, which stay the same when it is rebuilt around its links. */
const reports = /* @__PURE__ */ new WeakMap<object, Report>();
let running: Report | undefined;
let isInRun = false;

export function traceFilters(query: unknown, report: Report): void {
  if (query instanceof RegExp || isPlainObject(query)) reports.set(query, report);
  if (Array.isArray(query) || isPlainObject(query)) for (const part of Object.values(query)) traceFilters(part, report);
}

/** Call this before other code that may loop, so that no traced query is taken for it. It lasts to the end of the run. */
export function suspendTrace(): void {
  running?.(false);
  running = undefined;
}

function endRun(): void {
  suspendTrace();
  isInRun = false;
}

function enter(report: Report | undefined): void {
  if (!report || (isInRun && !running)) {
    suspendTrace();
    return;
  }
  if (!isInRun) queueMicrotask(endRun);
  isInRun = true;
  running = report;
  report(true);
}

/** A test that may loop. `source` is what the filter says about its field. */
export function traced(source: unknown, test: ValueTest): ValueTest {
  const report = reports.get(source as object);
  return (value) => {
    if (report !== running) enter(report);
    return test(value);
  };
}
