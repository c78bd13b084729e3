import type { Sizes } from '@varve/engine';
import { startDatabase } from '@varve/testkit/environment';
import type { Database } from 'varve';
import type { Schema } from 'varve/schema';
import { onTestFinished } from 'vitest';
import type { Kit } from './kit';
import { suitePassword } from './password';
import type { TestOptions } from './test-options';

/** With these, a few dozen documents fill several pages, logs and batches. */
export const TINY_SIZES: Sizes = {
  pageLimits: { size: 1000, entries: 4 },
  logLimits: { commits: 8, changes: 64, size: 8000 },
  stageSize: 1000,
  batch: 3,
  spill: 1000,
};

export function uniqueName(): string {
  return `test-${Math.random().toString(36).slice(2)}`;
}

/** A database that is closed when the test ends. It is in memory in Node, and a real worker on IndexedDB in a browser. */
export function testDatabase<S extends Schema, Argument = undefined>(
  define: (kit: Kit, argument: Argument) => S,
  { name = uniqueName(), ...options }: TestOptions<S, Argument> = {},
): Database<S> {
  const db = startDatabase(define, { name, password: suitePassword, ...options });
  onTestFinished(() => db.close());
  return db;
}
