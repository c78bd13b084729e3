import type { RecordPlace, StoreName } from '../backend';
import type { TreeName } from '../changes';
import { fromBytes } from '../record/serialize';
import type { Head } from '../view';

export const HEAD: RecordPlace = { store: 'meta', key: 'head' };

/** The roots keep their key through every checkpoint, so older ones must not pass for these. */
export function rootsOf({ checkpoint }: Head): RecordPlace {
  return { store: 'meta', key: 'roots', edition: checkpoint };
}

export function storeOf(tree: TreeName): StoreName {
  return tree[0] === 'd' ? 'documents' : 'indexes';
}

/** The value in what a backend found. It throws if that is missing or damaged. */
export function decode(found: unknown): unknown {
  if (found instanceof Uint8Array) return fromBytes(found);
  throw found instanceof Error
    ? found
    : new TypeError(found === undefined ? 'The record is missing' : 'The record is not bytes');
}

export function decodeIfSound<Value>(found: unknown): Value | undefined {
  try {
    return decode(found) as Value;
  } catch {
    return undefined;
  }
}
