import { type PlainObject, type QueryData, type Secret, show, VarveError } from '@varve/document';
import type { OpenOptions, Transport } from '@varve/protocol';
import { Collection } from './collection';
import { batchesOf, ITERATION_SIZE } from './paging';
import { Query } from './query';
import type { Front } from './session/front';
import { Session } from './session/session';
import { Target } from './target';

/** How an optional package reaches the worker behind a collection that the app has passed it. */
export function targetOf(collection: unknown, owner: string): Target {
  const parts = collection instanceof Collection ? Query.partsOf(collection.all()) : undefined;
  if (parts) return parts.target;
  throw new VarveError('invalid-argument', `${owner} needs a collection, such as db.notes, not ${show(collection)}.`);
}

export function partsOf(query: unknown, owner: string): NonNullable<ReturnType<typeof Query.partsOf>> {
  const parts = Query.partsOf(query instanceof Collection ? query.all() : query);
  if (parts) return parts;
  throw new VarveError('invalid-argument', `${owner} needs a query or a collection, not ${show(query)}.`);
}

/** A `db` and a `tx` each have a collection under any name. */
function behind(db: unknown, owner: string): Transport & Partial<Front> {
  const collection = (db as { any?: unknown } | undefined)?.any;
  if (collection instanceof Collection) return targetOf(collection, owner).transport;
  throw new VarveError('invalid-argument', `${owner} needs the result of connect, not ${show(db)}.`);
}

/** The way from a `db` or a `tx` to its engine, past anything that stands in front. */
export function transportOf(db: unknown, owner: string): Transport {
  const transport = behind(db, owner);
  return transport.session ?? transport;
}

export function frontOf(db: unknown, owner: string): Front {
  const transport = behind(db, owner);
  if (transport.session) return transport as Front;
  throw new VarveError('invalid-argument', `${owner} needs the result of connect, not the tx of a transaction.`);
}

/** What a database was opened with, if it is encrypted. */
export function secretOf(transport: Transport): Secret | undefined {
  return transport instanceof Session ? transport.options.secrets?.[0] : undefined;
}

/** A second connection to a database that is too damaged to open in the usual way. */
export function salvageOf(
  transport: Transport,
  salvage: OpenOptions['salvage'],
): (Transport & { end(): Promise<void> }) | undefined {
  if (!(transport instanceof Session) || transport.options.storage === 'memory') return undefined;
  const session = new Session({ ...transport.options, salvage }, transport.connector);
  // An observer keeps its warnings off the console, where the first connection puts its own.
  session.status.add({ next() {}, error() {}, complete() {} });
  return Object.assign(session, { end: () => session.close(false) });
}

/** A query's results in batches, as they are stored and not as a converter would give them. */
export function storedPages(
  { transport, collection }: Target,
  data: () => QueryData,
  pin: number,
): AsyncGenerator<readonly PlainObject[]> {
  return batchesOf(new Target(transport, collection), data, ITERATION_SIZE, pin);
}
