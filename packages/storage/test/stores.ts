import { platformOf } from '@varve/testkit/environment';
import { suitePassword } from '@varve/testkit/password';
import { onTestFinished } from 'vitest';
import { Batch } from '../src/changes';
import { Store } from '../src/store';

export const secrets = suitePassword && [{ password: suitePassword }];
export const uniqueName = () => `store-${Math.random()}`;

export function open(name, options = {}) {
  const store = new Store({ name, secrets, ...platformOf(name), ...options });
  onTestFinished(() => store.close());
  return store;
}

/** Sets keys, or deletes those whose value is undefined. */
export function write(store, tree, entries, note?) {
  return store.write(async (view) => {
    const batch = new Batch();
    const existing = await view.tree(tree).getMany([...entries.keys()]);
    [...entries].forEach(([key, value], at) => {
      batch.add(tree, { key, value, delta: Number(value !== undefined) - Number(existing[at] !== undefined) });
    });
    return { draft: view.with(batch.finish()), result: undefined, note };
  });
}

export function scan(store, tree, range?, options?) {
  return store.read(async (view) => {
    const entries = [];
    for await (const { keys, values } of view.tree(tree).scan(range, options))
      entries.push(...keys.map((key, at) => [key, values[at]]));
    return entries;
  });
}

export const numbered = (count, value) =>
  new Map(Array.from({ length: count }, (_, at) => [String(at).padStart(6, '0'), value(at)]));
