import {
  type CompiledQuery,
  compileQuery,
  type Match,
  type PlainObject,
  parsePath,
  type QueryData,
  rootsOf,
} from '@varve/document';
import type { Outline } from '@varve/protocol';
import type { Meta } from '@varve/schema';
import type { Copy } from './known';
import { idPartsOf, keyOfId } from './outline';

type Beside = Meta | undefined;

/** A query's filter and order, as far as the page can work them out. */
export class Criteria {
  /** The top-level fields that they read. */
  readonly fields: readonly string[];
  readonly needsMeta: boolean;

  private constructor(readonly compiled: CompiledQuery<Beside>) {
    const sorted = compiled.sort.map(({ path }) => parsePath(path)[0]);
    this.fields = [...new Set([...rootsOf(compiled.condition), ...sorted])];
    this.needsMeta = this.fields.includes('$meta');
  }

  /** Undefined where only the engine can tell what matches. Without an outline, it is good only for its `fields`. */
  static of(query: QueryData, outline?: Outline): Criteria | undefined {
    if (query.ranks || query.distinct) return undefined;
    try {
      const criteria = new Criteria(
        compileQuery<Beside>(query, {
          virtual: (path) =>
            path.startsWith('$meta.') ? (_, meta) => meta?.[path.slice('$meta.'.length) as keyof Meta] : undefined,
          locate: (document: PlainObject) => ({
            key: (outline && keyOfId(idPartsOf(outline, document))) ?? '',
            beside: document.$meta as Beside,
          }),
        }),
      );
      return criteria.fields.some((field) => outline?.virtualFields.includes(field)) ? undefined : criteria;
    } catch {
      // It has one of the app's own operators, or the engine refuses it.
      return undefined;
    }
  }

  get hasWindow(): boolean {
    return this.compiled.offset > 0 || this.compiled.limit < Infinity;
  }

  canJudge({ meta }: Copy): boolean {
    return !this.needsMeta || !!meta;
  }

  match(key: string, { document, meta }: Copy): Match<Beside> | undefined {
    return this.compiled.match(key, document, meta);
  }
}
