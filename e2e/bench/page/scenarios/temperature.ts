import { median } from '../median';
import type { Atlas } from '../peer';
import type { Timed } from '../stopwatch';
import type { Context } from './scenario';

const WARM_ROUNDS = 5;

export type Work<Value> = (atlas: Atlas) => Promise<Value>;

/** Times the first thing that a newly opened database is asked. */
export async function cold<Value>({ open, stopwatch }: Context, work: Work<Value>): Promise<Timed<Value>> {
  const atlas = await open('base');
  return stopwatch.time(() => work(atlas));
}

/** Does the work once unmeasured, then gives the median of several more rounds. */
export async function warm<Value>({ open, stopwatch }: Context, work: Work<Value>): Promise<Timed<Value>> {
  const atlas = await open('base');
  let value: Value = await work(atlas);
  const times: number[] = [];
  while (times.length < WARM_ROUNDS) {
    const round = await stopwatch.time(() => work(atlas));
    times.push(round.milliseconds);
    value = round.value;
  }
  return { milliseconds: median(times), value };
}
