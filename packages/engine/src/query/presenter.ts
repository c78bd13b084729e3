import type { CompiledQuery, Match, PlainObject, QueryData } from '@varve/document';
import type { Output } from '@varve/protocol';
import type { Model } from '../model';
import { metaOf, type Row, versionOf } from '../row';
import { type LeanMatch, lean } from './lean';
import type { RankedMatch } from './ranked';
import type { Reading } from './reading';

/** With fewer matches than this in hand, letting go of their documents is not worth the work. */
const MIN_LEAN = 64;

function itemReader(model: Model, query: CompiledQuery<Row>, output: Output): (match: Match<Row>) => unknown {
  if (output === 'id') return ({ document }) => model.identity.idOf(document);
  if (output === 'document') return ({ document }) => query.project(document);
  const read = query.reader(output.pluck);
  return ({ document, beside }) => read(document, beside);
}

/** The query to run for an output. Where that is less than whole documents, its matches hold no more. */
export function queryFor(model: Model, data: QueryData, output: Output): CompiledQuery<Row> {
  const query = model.compile(data);
  const isWhole = output === 'document' && ((!data.select && !data.omit) || (data.ranks && data.withMeta));
  if (isWhole || query.offset + query.limit < Math.min(MIN_LEAN, model.sizes.batch)) return query;
  const linkFields = data.include ? [...model.links.values()].map(({ relation }) => relation.segments[0]) : [];
  return lean(query, itemReader(model, query, output), linkFields);
}

/** Turns a match into what the caller asked for. */
export function presenter(
  model: Model,
  query: CompiledQuery<Row>,
  data: QueryData,
  output: Output,
  reading: Reading,
): (match: Match<Row>) => unknown {
  const read = itemReader(model, query, output);
  const itemOf = (match: Match<Row>): unknown => ('item' in match ? (match as LeanMatch).item : read(match));
  if (output !== 'document') return itemOf;
  return (match) => {
    const { key, beside } = match;
    if (versionOf(beside) < model.newest.number) reading.handedOut(model, key);
    const projected = itemOf(match) as PlainObject;
    return data.withMeta
      ? { ...projected, $meta: { ...metaOf(beside), ...(match as Partial<RankedMatch>).found?.() } }
      : projected;
  };
}
