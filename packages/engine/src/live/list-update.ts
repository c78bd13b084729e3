import { identical } from '@varve/document';
import type { ListUpdate } from '@varve/protocol';

export interface Entry {
  readonly key: string;
  readonly value: unknown;
}

/** How to make `after` from `before`, or undefined if they are the same. Unchanged entries are not sent again. */
export function listUpdate(before: readonly Entry[] | undefined, after: readonly Entry[]): ListUpdate | undefined {
  const positions = new Map(before?.map(({ key }, at) => [key, at]));
  const runs: [from: number, length: number][] = [];
  const items: unknown[] = [];
  for (const { key, value } of after) {
    const position = positions.get(key);
    const from = position !== undefined && identical(before?.[position].value, value) ? position : -1;
    if (from < 0) items.push(value);
    const last = runs.at(-1);
    if (last && (last[0] < 0 ? from < 0 : from === last[0] + last[1])) last[1]++;
    else runs.push([from, 1]);
  }
  const isSame = before?.length === after.length && items.length === 0 && runs.length <= 1;
  return isSame ? undefined : { runs, items };
}
