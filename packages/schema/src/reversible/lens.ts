import {
  formatPath,
  identical,
  isPosition,
  layersOf,
  type PlainObject,
  parsePath,
  schemasAt,
  sizeOf,
  snapshot,
} from '@varve/document';
import type { IndexSpec } from '../index-definition';
import { type Shape, shapeOf } from '../shape';
import { isOpaque } from '../standard-schema';
import type { Version } from '../version';
import { fitted, looselyFitted, MISFIT, misfitField } from './fitted';
import { type TwoWayStep, twoWayStep } from './follow';
import { pathAfter, samePathBefore } from './paths';
import { Rebase } from './rebase';
import { leadsFrom, POCKET, type ReversibleStep, type ReversibleSteps } from './step-data';

/** Larger steps could blow a document with a long array up, so its size is checked. */
const HARMLESS_SIZE = 2048;

export function withoutPocket(document: PlainObject): PlainObject {
  if (document[POCKET] === undefined) return document;
  const { [POCKET]: _pocket, ...rest } = document;
  return rest;
}

/** A document that takes another's place, with what older code had left in that. */
export function withPocketOf(previous: PlainObject | undefined, document: PlainObject): PlainObject {
  return previous && POCKET in previous ? { ...document, [POCKET]: previous[POCKET] } : document;
}

/** Lets code work with documents of the reversible versions after its own. */
export class Lens {
  private readonly shape: Shape;
  private readonly moves = new Map<number, readonly TwoWayStep[]>();
  private readonly mayBlowUp: boolean;

  constructor(
    private readonly own: Version,
    readonly steps: ReversibleSteps,
  ) {
    this.shape = shapeOf(own.source.schema);
    this.mayBlowUp = sizeOf(steps) > HARMLESS_SIZE;
  }

  reaches(version: number): boolean {
    return leadsFrom(this.steps, this.own.number, version);
  }

  /** A document of one version as another would hold it. Nothing is checked. */
  moved(document: PlainObject, from: number, to: number): PlainObject {
    let result = document;
    for (let version = from + 1; version <= to; version++)
      for (const { forward } of this.movesTo(version)) result = forward(result);
    for (let version = from; version > to; version--)
      result = this.movesTo(version).reduceRight((each, { back }) => back(each), result);
    return result;
  }

  /** A document as this code would see it, though it may not be of this code's type. */
  loosely(document: PlainObject, version: number): PlainObject {
    const older = withoutPocket(this.moved(document, version, this.own.number));
    return this.withId(older, looselyFitted(this.shape, older));
  }

  /** A document in this code's shape. It throws if it cannot be given that. */
  shown(document: PlainObject, version: number): PlainObject {
    const older = withoutPocket(this.moved(document, version, this.own.number));
    const result = fitted(this.shape, older);
    if (result === MISFIT) {
      const field = misfitField(this.shape, older);
      throw new TypeError(
        `${field ? `"${field}"` : 'it'} holds a value that version ${this.own.number} does not allow`,
      );
    }
    const shown = this.withId(older, result);
    if (this.mayBlowUp) snapshot(shown, 'document', 'invalid-document');
    return isOpaque(this.own.source.schema) ? this.own.parseMigrated(shown) : shown;
  }

  /** What to store in a later version for a document of this code. All that it cannot see of `stored` is kept. */
  written(document: PlainObject, version: number, stored: PlainObject | undefined): PlainObject {
    const forward = (each: PlainObject): PlainObject => this.moved(each, this.own.number, version);
    const edited = forward(document);
    if (this.mayBlowUp) snapshot(edited, 'document', 'invalid-document');
    if (!stored) return edited;
    const added = this.stepsTo(version).flatMap((step) => (step.kind === 'add' ? parsePath(step.path).slice(-1) : []));
    const base = forward(this.loosely(stored, version));
    const keeping = new Rebase(new Set(added), true);
    const result = keeping.apply(base, edited, stored) as PlainObject;
    // An object that this code can see, and has removed, must go with all that is in it.
    if (!keeping.hasKeptRemains || identical(this.loosely(result, version), document)) return result;
    return withPocketOf(result, new Rebase(new Set(added), false).apply(base, edited, stored) as PlainObject);
  }

  /** An index of a later version in this code's names. Undefined unless it holds exactly this code's values. */
  indexAsOwn<Spec extends IndexSpec>(spec: Spec, version: number): Spec | undefined {
    if (spec.isComputed) return spec;
    const paths = spec.paths.flatMap((path) => {
      const own = samePathBefore(parsePath(path), this.stepsTo(version));
      // An object may have gained fields without any step.
      return own && !layersOf(schemasAt(this.own.source.schema, own)).some(({ entries }) => entries)
        ? formatPath(own)
        : [];
    });
    if (paths.length < spec.paths.length) return undefined;
    return { ...spec, paths, name: spec.name === spec.paths.join('+') ? paths.join('+') : spec.name };
  }

  /** Where one of this code's fields is in a later version, if it is anywhere. */
  pathIn(version: number, path: readonly string[]): readonly string[] | undefined {
    return pathAfter(path, this.stepsTo(version));
  }

  /** Whether this code can see a field of a later version. */
  shows(version: number, path: string): boolean {
    const fields = path ? parsePath(path).filter((key) => !isPosition(key)) : [];
    const own = samePathBefore(fields, this.stepsTo(version));
    return !!own && schemasAt(this.own.source.schema, own).length > 0;
  }

  private stepsTo(version: number): ReversibleStep[] {
    return Array.from({ length: version - this.own.number }, (_, at) => this.steps[this.own.number + 1 + at]).flat();
  }

  private movesTo(version: number): readonly TwoWayStep[] {
    const moves = this.moves.get(version) ?? this.steps[version].map((step) => twoWayStep(step, version));
    this.moves.set(version, moves);
    return moves;
  }

  private withId({ id }: PlainObject, body: unknown): PlainObject {
    return this.own.identity.isImplicit ? { id, ...(body as PlainObject) } : (body as PlainObject);
  }
}
