import { isPosition, overlaps, parsePath, type Segments } from '@varve/document';
import type { ReversibleStep } from './step-data';

const startsWith = (path: Segments, start: Segments): boolean => start.every((key, at) => path[at] === key);

function moved(path: Segments, from: string, to: string): Segments | undefined {
  const start = parsePath(from);
  return startsWith(path, start) ? [...parsePath(to), ...path.slice(start.length)] : undefined;
}

/** Where a field was before some steps, or undefined if they have made it. */
export function originOf(path: Segments, steps: readonly ReversibleStep[]): Segments | undefined {
  let origin = path;
  for (const step of steps.slice().reverse()) {
    const before = step.kind === 'rename' && moved(origin, step.path, step.from);
    const isGone = step.kind !== 'add' && startsWith(origin, parsePath(step.kind === 'rename' ? step.from : step.path));
    if (!before && isGone) return undefined;
    origin = before || origin;
  }
  return origin;
}

/** The path that, before some steps, held exactly what this one holds after them, in every document. */
export function samePathBefore(path: Segments, steps: readonly ReversibleStep[]): Segments | undefined {
  let same = path;
  for (const step of steps.slice().reverse()) {
    const before = step.kind === 'rename' && moved(same, step.path, step.from);
    const fields = same.filter((key) => !isPosition(key));
    const touched = step.kind === 'rename' ? [step.from, step.path] : [step.path];
    if (!before && touched.some((each) => overlaps(parsePath(each), fields))) return undefined;
    same = before || same;
  }
  return same;
}

/** Where a field is after some steps, or undefined if they delete it. */
export function pathAfter(path: Segments, steps: readonly ReversibleStep[]): Segments | undefined {
  let after = path;
  for (const step of steps) {
    if (step.kind === 'delete' && startsWith(after, parsePath(step.path))) return undefined;
    after = (step.kind === 'rename' && moved(after, step.from, step.path)) || after;
  }
  return after;
}
