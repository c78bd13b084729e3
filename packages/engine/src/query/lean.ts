import { type CompiledQuery, getOwn, type Match, type PlainObject } from '@varve/document';
import { type Row, upgradedRow, versionOf } from '../row';

/** A match that has let go of its document, and kept only what is wanted of it. */
export interface LeanMatch extends Match<Row> {
  readonly item: unknown;
  readonly group: string | undefined;
}

const NO_FIELDS: PlainObject = {};

/**
 * The same query, with matches that hold `item` in place of their documents, of which only `fields` are left.
 * Many of them then cost no more memory than the answer.
 */
export function lean(
  query: CompiledQuery<Row>,
  itemOf?: (match: Match<Row>) => unknown,
  fields: readonly string[] = [],
): CompiledQuery<Row> {
  // A fusion matches its documents a second time.
  if (query.fusion) return query;
  const slimmed =
    (test: typeof query.match): typeof query.match =>
    (key, whole, row): LeanMatch | undefined => {
      const match = test(key, whole, row);
      if (!match) return undefined;
      const document =
        fields.length > 0 ? Object.fromEntries(fields.map((name) => [name, getOwn(whole, name)])) : NO_FIELDS;
      const beside = upgradedRow(document, versionOf(row), row.length > 6 ? (row.slice(0, 6) as unknown as Row) : row);
      return { key, values: match.values, document, beside, item: itemOf?.(match), group: query.distinctKey?.(match) };
    };
  return {
    ...query,
    match: slimmed(query.match),
    filter: slimmed(query.filter),
    distinctKey: query.distinctKey && ((match) => (match as LeanMatch).group as string),
  };
}
