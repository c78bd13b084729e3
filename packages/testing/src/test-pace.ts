import { nextTurn } from '@varve/storage';
import { nodeModule } from './missing-globals';

/** Far more than an ordinary test does without ever waiting for anything real. */
const MAX_STEPS = 5000;

let steps = 0;
let turn: Promise<void> | undefined;

/**
 * A pause is real time, which advancing fake timers does not pass. So a test database pauses only after so many steps in
 * a row that the test must be polling it, and would otherwise keep the timer that it waits for from firing.
 */
export function testPace(): Promise<void> | undefined {
  turn ??= nextTurn(nodeModule('node:worker_threads')?.MessageChannel as typeof MessageChannel | undefined).then(() => {
    [steps, turn] = [0, undefined];
  });
  return ++steps > MAX_STEPS ? turn : undefined;
}
