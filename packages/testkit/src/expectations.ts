import type { Observable } from 'rxjs';
import { VarveError } from 'varve';
import { expect, onTestFinished } from 'vitest';

/** The `VarveError` that a call fails with. Anything else fails the test. */
export async function failure(call: Promise<unknown> | (() => unknown)): Promise<VarveError> {
  const outcome = await (async () => (typeof call === 'function' ? call() : call))().then(
    (value) => ({ succeededWith: value }),
    (error) => error,
  );
  expect(outcome).toBeInstanceOf(VarveError);
  return outcome;
}

export interface Recording<Value> {
  readonly values: Value[];
  readonly last: Value | undefined;
  error?: VarveError;
  isComplete: boolean;
  stop(): void;
}

/** Keeps what an Observable emits until the test ends. */
export function record<Value>(source: Observable<Value>): Recording<Value> {
  const recording: Recording<Value> = {
    values: [],
    get last() {
      return this.values.at(-1);
    },
    isComplete: false,
    stop: () => subscription.unsubscribe(),
  };
  const subscription = source.subscribe({
    next: (value) => recording.values.push(value),
    error: (error) => Object.assign(recording, { error }),
    complete: () => Object.assign(recording, { isComplete: true }),
  });
  onTestFinished(recording.stop);
  return recording;
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
