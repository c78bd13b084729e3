/** Below this, insertion sort wins. */
const MIN_PARTITION = 8;
/** Below this, the built-in sort wins. */
const MIN_LENGTH = 1024;

/**
 * A stable sort by key. Index keys share long prefixes, which a comparison sort reads again at every step, so
 * a long list is split three ways on one character at a time instead (Bentley and Sedgewick's method).
 */
export function sortByKey<Item extends { readonly key: string }>(items: readonly Item[]): Item[] {
  if (items.length < MIN_LENGTH) return [...items].sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
  const keys = items.map(({ key }) => key);
  const order = new Uint32Array(items.length);
  for (let at = 0; at < order.length; at++) order[at] = at;
  const units = new Int32Array(items.length);
  const parts = [{ from: 0, to: items.length, depth: 0, hasUnits: false }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { from, to, depth } = part;
    if (to - from < MIN_PARTITION) {
      insertionSort(keys, order, from, to);
      continue;
    }
    for (let at = from; at < to && !part.hasUnits; at++) {
      const key = keys[order[at]];
      units[at] = depth < key.length ? key.charCodeAt(depth) : -1;
    }
    const pivot = units[from + Math.floor(Math.random() * (to - from))];
    let below = from;
    let above = to;
    for (let at = from; at < above; ) {
      const unit = units[at];
      if (unit !== pivot) {
        const other = unit < pivot ? below++ : --above;
        const moved = order[at];
        units[at] = units[other];
        order[at] = order[other];
        units[other] = unit;
        order[other] = moved;
      }
      if (unit <= pivot) at++;
    }
    if (below - from > 1) parts.push({ from, to: below, depth, hasUnits: true });
    if (to - above > 1) parts.push({ from: above, to, depth, hasUnits: true });
    // Keys that have ended together are equal, and go back into their first order.
    if (pivot < 0) order.subarray(below, above).sort();
    else parts.push({ from: below, to: above, depth: depth + 1, hasUnits: false });
  }
  return items.map((_, at) => items[order[at]]);
}

function insertionSort(keys: readonly string[], order: Uint32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const item = order[next];
    let at = next;
    for (; at > from; at--) {
      const earlier = order[at - 1];
      if (keys[earlier] < keys[item] || (earlier < item && keys[earlier] === keys[item])) break;
      order[at] = earlier;
    }
    order[at] = item;
  }
}
