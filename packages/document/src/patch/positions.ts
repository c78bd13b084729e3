import { getAt, hasAt, setAt } from '../edit';
import { invalidQuery, show } from '../errors';
import { rootsOf } from '../filter/condition';
import { matcherFor } from '../filter/matcher';
import { type CustomOperators, parseFilter } from '../filter/parse-filter';
import { requiredFields } from '../filter/required-fields';
import { listOperand } from '../filter/value-tests';
import { formatPath, overlaps, parsePath, type Segments } from '../path';
import type { PlainObject } from '../values';

type Test = (document: PlainObject, beside: undefined) => boolean;

const EACH = /^\$\[(.*)\]$/;

export const isPositional = (segment: string): boolean => segment === '$' || EACH.test(segment);

/** Says which elements `$`, `$[]` and `$[name]` stand for. */
export class Positions {
  readonly #named = new Map<string, Test>();
  /** The query's own conditions on each array that a `$` follows. */
  readonly #queried = new Map<string, Test>();
  readonly #where: readonly unknown[];
  readonly #custom: CustomOperators;

  constructor(paths: readonly Segments[], arrayFilters: unknown, where: readonly unknown[], custom: CustomOperators) {
    this.#where = where;
    this.#custom = custom;
    const used = new Set(paths.flat().flatMap((segment) => EACH.exec(segment)?.[1] || []));
    for (const filter of listOperand(arrayFilters, 'arrayFilters')) {
      const condition = parseFilter(filter, custom);
      const [name, ...others] = new Set(rootsOf(condition));
      if (others.length > 0 || !used.delete(name))
        throw invalidQuery(
          'arrayFilters',
          `needs one filter for each $[name] in the patch, which starts all its paths with that name, not ${show(filter)}`,
        );
      this.#named.set(name, matcherFor(condition));
    }
    for (const name of used) throw invalidQuery(`$[${name}]`, 'needs a filter for that name in arrayFilters');
  }

  /** The exact paths that one path stands for in a document. */
  expand(document: unknown, path: Segments, from = 0): Segments[] {
    const at = path.findIndex((segment, index) => index >= from && isPositional(segment));
    if (at < 0) return [path];
    const [parent, segment, rest] = [path.slice(0, at), path[at], path.slice(at + 1)];
    const list = getAt(document, parent);
    if (!Array.isArray(list)) {
      // An object may have such a key: XML that was turned into JSON keeps its attributes under `$`.
      if (segment === '$' || hasAt(document, [...parent, segment])) return this.expand(document, path, at + 1);
      throw invalidQuery(formatPath(path), `needs an array before ${segment}, but finds ${show(list)}`);
    }
    const name = segment.slice(2, -1);
    const test = this.#named.get(name);
    const chosen =
      segment === '$'
        ? [this.#firstMatch(list, parent)]
        : [...list.keys()].filter((index) => !test || test({ [name]: list[index] }, undefined));
    return chosen.flatMap((index) => this.expand(document, [...parent, `${index}`, ...rest], at + 1));
  }

  #firstMatch(list: readonly unknown[], parent: Segments): number {
    const path = formatPath(parent);
    let test = this.#queried.get(path);
    if (!test) {
      const onList = requiredFields(this.#where).filter(([field]) => {
        const segments = parsePath(field);
        return segments.length >= parent.length && overlaps(segments, parent);
      });
      if (onList.length === 0)
        throw invalidQuery(`${path}.$`, `needs an update of a query that has a condition on "${path}"`);
      test = matcherFor(
        parseFilter({ $and: onList.map(([field, condition]) => ({ [field]: condition })) }, this.#custom),
      );
      this.#queried.set(path, test);
    }
    const index = list.findIndex((item) => test(setAt({}, parent, [item]) as PlainObject, undefined));
    if (index < 0)
      throw invalidQuery(`${path}.$`, 'finds no one element that meets all the conditions. Use $elemMatch');
    return index;
  }
}
