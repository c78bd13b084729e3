import type { Random } from '@varve/testkit/random';
import { VarveError } from 'varve';
import { expect } from 'vitest';
import { withTexts } from './documents';
import { type Model, Refusal } from './model';
import type { Name } from './schema';

/** One call, told twice: to a database or a transaction, and to the model. */
export interface Call {
  readonly text: string;
  /** It must make its call before it first awaits. */
  run(db): Promise<unknown>;
  apply(model: Model): unknown;
}

export type DrawCall = (random: Random, name: Name, model: Model) => Call;

export type Outcome = { readonly value: unknown } | { readonly code: string; readonly message?: string };

export const show = (value: unknown): string => JSON.stringify(value)?.replaceAll('"', '') ?? '';

export async function outcomeOf(answer: Promise<unknown>): Promise<Outcome> {
  try {
    return { value: await withTexts(await answer) };
  } catch (error) {
    if (error instanceof VarveError) return { code: error.code, message: error.message };
    throw error;
  }
}

/** Checks what the database answered, and gives the model as it is after the call. */
export function judge(model: Model, call: Call, outcome: Outcome): Model {
  const trial = model.copy();
  let expected: Outcome;
  try {
    expected = { value: call.apply(trial) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expected = { code: error.code, message: expect.any(String) };
  }
  // A call that is refused anyway may come to the damage before it comes to the reason for the refusal.
  const mayFail = trial.metDamage || (model.damaged && 'code' in expected);
  if ('code' in outcome && outcome.code === 'corrupt' && mayFail) return model;
  expect(outcome, call.text).toEqual(expected);
  return 'code' in expected ? model : trial;
}

export function judgeAll(model: Model, calls: readonly Call[], outcomes: readonly Outcome[]): Model {
  return calls.reduce((state, call, at) => judge(state, call, outcomes[at]), model);
}
