import type { CompiledQuery, Match, PlainObject, QueryData } from '@varve/document';
import type { Output } from '@varve/protocol';
import type { DeclaredCollection } from '../declared-collection';
import type { ReadContext } from '../feature';
import { sharesIn } from '../feature';
import type { SearchMatch } from '../indexes/index-kind';
import { metaOf, type Row, versionOf } from '../row';
import { type LeanMatch, lean } from './lean';

/** With fewer matches than this in hand, letting go of their documents is not worth the work. */
const MIN_LEAN = 64;

function itemReader(
  declared: DeclaredCollection,
  query: CompiledQuery<Row>,
  output: Output,
): (match: Match<Row>) => unknown {
  if (output === 'id') return ({ document }) => declared.identity.idOf(document);
  if (output === 'document') return ({ document }) => query.project(document);
  const read = query.reader(output.pluck);
  return ({ document, beside }) => read(document, beside);
}

/** The query to run for an output. Where that is less than whole documents, its matches hold no more. */
export function queryFor(
  declared: DeclaredCollection,
  data: QueryData,
  output: Output,
  context: ReadContext,
): CompiledQuery<Row> {
  const query = declared.compile(data);
  const isWhole = output === 'document' && ((!data.select && !data.omit) || (data.ranks && data.withMeta));
  if (isWhole || query.offset + query.limit < Math.min(MIN_LEAN, declared.sizes.batch)) return query;
  const needed = sharesIn(declared, data, context).flatMap(({ needs }) => needs);
  return lean(query, itemReader(declared, query, output), needed);
}

/** Turns a match into what the caller asked for. */
export function presenter(
  declared: DeclaredCollection,
  query: CompiledQuery<Row>,
  data: QueryData,
  output: Output,
  context: ReadContext,
): (match: Match<Row>) => unknown {
  const read = itemReader(declared, query, output);
  const itemOf = (match: Match<Row>): unknown => ('item' in match ? (match as LeanMatch).item : read(match));
  if (output !== 'document') return itemOf;
  return (match) => {
    const { key, beside } = match;
    if (versionOf(beside) < declared.newest.number) context.handedOut(declared, key);
    const projected = itemOf(match) as PlainObject;
    return data.withMeta
      ? { ...projected, $meta: { ...metaOf(beside), ...(match as Partial<SearchMatch>).found?.() } }
      : projected;
  };
}
