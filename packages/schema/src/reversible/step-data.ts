import { blobsIn, isPlainObject, isPosition, overlaps, parsePath, type Segments, sizeOf } from '@varve/document';

/**
 * A step as data, which code that has never seen it can follow both ways. It is stored, and it travels in backups and
 * with sync. `known` is how many leading parts of the path the version before had. `parents` says of each parent, from
 * the outermost, whether it is made where it is missing, to hold the value or the fallback.
 */
export type ReversibleStep =
  | { readonly kind: 'rename'; readonly from: string; readonly path: string; readonly known: number }
  | {
      readonly kind: 'add';
      readonly path: string;
      readonly value: unknown;
      readonly known: number;
      readonly parents: readonly boolean[];
    }
  | {
      readonly kind: 'delete';
      readonly path: string;
      readonly fallback?: unknown;
      readonly parents: readonly boolean[];
    };

/** The steps that lead to each version. */
export type ReversibleSteps = Readonly<Record<number, readonly ReversibleStep[]>>;

export const MAX_STEPS = 100;
export const MAX_STEPS_SIZE = 32 * 1024;
/** How many versions apart two releases may be. */
export const MAX_VERSIONS = 32;

/** The field in which a document keeps what older code has written to fields that its version has deleted. */
export const POCKET = '$varve:deleted';

const FIELDS: Readonly<Record<string, readonly string[]>> = {
  rename: ['kind', 'from', 'path', 'known'],
  add: ['kind', 'path', 'value', 'known', 'parents'],
  delete: ['kind', 'path', 'fallback', 'parents'],
};

function stepProblem(step: unknown, idPaths: readonly Segments[]): string | undefined {
  if (!isPlainObject(step) || typeof step.kind !== 'string' || !Object.hasOwn(FIELDS, step.kind))
    return 'is not a rename, an addition or a deletion';
  const { kind, known, parents, value } = step;
  const isWhole =
    Object.keys(step).every((name) => FIELDS[kind].includes(name)) &&
    (kind === 'delete' || (Number.isInteger(known) && (known as number) >= 0)) &&
    (kind !== 'add' || value !== undefined) &&
    (kind === 'rename' || (Array.isArray(parents) && parents.every((each) => each === !!each)));
  if (!isWhole) return 'is malformed';
  const paths = (kind === 'rename' ? [step.from, step.path] : [step.path]).map(parsePath);
  if (
    paths.some((path) => path.some((key) => isPosition(key) || key === '__proto__') || /^\$(meta|varve)/.test(path[0]))
  )
    return 'names a position in an array, or a reserved name';
  if (paths.some((path) => idPaths.some((id) => overlaps(id, path)))) return 'changes the id';
  return kind === 'rename' && overlaps(paths[0], paths[1]) ? 'moves a field into or out of itself' : undefined;
}

/** Why one version's steps cannot be followed, if they cannot. They may come from anywhere. */
export function stepsProblem(steps: unknown, idPaths: readonly string[]): string | undefined {
  if (!Array.isArray(steps)) return 'its steps are not a list';
  if (steps.length > MAX_STEPS || sizeOf(steps) > MAX_STEPS_SIZE || blobsIn(steps).length > 0)
    return `it has more than ${MAX_STEPS} steps, over ${MAX_STEPS_SIZE} bytes of them, or a blob`;
  try {
    for (const [at, step] of steps.entries()) {
      const problem = stepProblem(step, idPaths.map(parsePath));
      if (problem) return `step ${at + 1} ${problem}`;
    }
  } catch {
    return 'a step has no valid path';
  }
  return undefined;
}

/** The steps of the reversible versions that lead up to one without a gap, or undefined if there are none. */
export function stepsUpTo(steps: ReversibleSteps | undefined, version: number): ReversibleSteps | undefined {
  const run: Record<number, readonly ReversibleStep[]> = {};
  for (let each = version; steps?.[each] && version - each < MAX_VERSIONS; each--) run[each] = steps[each];
  return run[version] && run;
}

export function leadsFrom(steps: ReversibleSteps | undefined, from: number, to: number): boolean {
  return to <= from || !!stepsUpTo(steps, to)?.[from + 1];
}
