import type { AggregateName, Durability, PatchOptions, Position, QueryData } from '@varve/document';
import type { Address, DocumentState } from './history';
import type { ParcelStream } from './parcels';
import type { Ticketed } from './tickets';
import type { Transfer } from './transfers';
import type { ExpiryOptions, PutOptions, WriteOptions } from './write-options';

/** What a list query gives for each document. */
export type Output = 'document' | 'id' | { readonly pluck: string };

/** Reads that give one value for a whole query. */
export type Summary =
  | { readonly kind: 'count'; readonly query: QueryData }
  | { readonly kind: 'exists'; readonly query: QueryData }
  | { readonly kind: 'aggregate'; readonly query: QueryData; readonly name: AggregateName; readonly path: string }
  | {
      readonly kind: 'group';
      readonly query: QueryData;
      readonly path: unknown;
      readonly aggregates: unknown;
      readonly options?: unknown;
    };

/** A call that an optional package makes to an index of its own kind. */
interface IndexCall {
  readonly indexKind: string;
  readonly index: unknown;
  readonly request: unknown;
}

/** Large lists always travel in `items`, so that they can be sent in parcels. */
export type Read =
  | Summary
  | (IndexCall & { readonly kind: 'indexRead' })
  | { readonly kind: 'get'; readonly items: readonly unknown[] }
  | { readonly kind: 'meta'; readonly id: unknown }
  | { readonly kind: 'linked'; readonly id: unknown; readonly link: string; readonly query: QueryData }
  | {
      readonly kind: 'blob';
      readonly id: unknown;
      readonly path: string;
      readonly position: number;
      readonly digest?: string;
    }
  /** The engine's own end adds `openStream`. The answer may then be such a stream, which has carried the list. */
  | {
      readonly kind: 'list';
      readonly query: QueryData;
      readonly output: Output;
      readonly openStream?: () => ParcelStream;
    }
  | { readonly kind: 'first' | 'last' | 'explain'; readonly query: QueryData }
  | { readonly kind: 'batch'; readonly query: QueryData; readonly size: number; readonly after?: Position }
  | { readonly kind: 'versions' | 'history' | 'indexes' | 'failures' | 'subcollections' }
  | { readonly kind: 'shape'; readonly version?: number }
  /** Answers, for each of a file's rows, why the schema refuses it, or null. */
  | { readonly kind: 'checkRows'; readonly items: readonly unknown[]; readonly version?: number };

export interface Save {
  readonly kind: 'insert' | 'put';
  readonly items: readonly unknown[];
  readonly options: PutOptions;
}

export type Write =
  | Save
  | (IndexCall & { readonly kind: 'indexWrite' })
  | {
      readonly kind: 'update';
      readonly id: unknown;
      readonly patch: unknown;
      readonly options: WriteOptions & ExpiryOptions & PatchOptions;
      /** The document is not wanted back. */
      readonly isSilent?: boolean;
    }
  | { readonly kind: 'delete'; readonly items: readonly unknown[]; readonly options: WriteOptions }
  | {
      readonly kind: 'updateWhere';
      readonly query: QueryData;
      readonly patch: unknown;
      readonly options: ExpiryOptions & PatchOptions;
    }
  | { readonly kind: 'deleteWhere'; readonly query: QueryData }
  | { readonly kind: 'clear'; readonly drops?: boolean }
  /** With `atLeast`, it takes no id, and only keeps lower numbers from being generated. */
  | { readonly kind: 'nextId'; readonly atLeast?: number };

/** Reads that name the same `pin` all see the moment of the first. Unless that was a last batch, `unpin` must follow. */
export type Pinned = { readonly pin?: number };

/** The client numbers its transactions. Their first call begins them, which saves a round trip. */
export type InTransaction = { readonly transaction?: number; readonly mayBegin?: boolean };

export type Operation = (Read | Write) & Pinned & InTransaction & Ticketed & { readonly collection: string };

export type Request =
  | Operation
  | Transfer
  /** Gives a value that an optional package keeps under a name, and replaces it if `value` is given. Null removes it. */
  | (InTransaction & { readonly kind: 'memo'; readonly name: string; readonly value?: object | null })
  /** A first call that does nothing else. A retry holds other writers off for a moment. */
  | (InTransaction & { readonly kind: 'begin'; readonly isRetry: boolean })
  /** Each gives whether what the transaction read has changed, so that it must run again. */
  | (Ticketed & {
      readonly kind: 'commit';
      readonly transaction: number;
      readonly durability?: Durability;
      /** A commit that is stored then gives its changes, and is refused if it has more than this many. */
      readonly maxChanges?: number;
    })
  | { readonly kind: 'abort'; readonly transaction: number }
  | (InTransaction & { readonly kind: 'states'; readonly items: readonly Address[] })
  /** Makes documents of several collections what they were. It gives those that it left, since others link to them. */
  | (InTransaction & { readonly kind: 'revert'; readonly items: readonly DocumentState[] })
  /** Resolves once live queries have caught up with the stored head. A ticket is given up. */
  | (Ticketed & { readonly kind: 'sync' })
  | { readonly kind: 'unpin'; readonly pin: number }
  | { readonly kind: 'collections' }
  | { readonly kind: 'discardDamaged' }
  | { readonly kind: 'verify'; readonly repair: boolean };

/** Reads that can be observed. */
export type LiveRead = (
  | Summary
  | (IndexCall & { readonly kind: 'indexRead' })
  | { readonly kind: 'document'; readonly id: unknown }
  | { readonly kind: 'list'; readonly query: QueryData; readonly output: Output }
) & { readonly collection: string; readonly followsTickets?: boolean };

/** Everything that can be subscribed to. Long tasks are subscriptions too: ending one cancels it. */
export type Topic =
  | LiveRead
  | { readonly kind: 'changes'; readonly collection?: string; readonly startsWithReset?: boolean }
  /** Ends a transaction that has only read. It emits false while all its answers still hold, and then true. */
  | { readonly kind: 'answers'; readonly transaction: number; readonly collection?: undefined }
  | { readonly kind: 'migrateAll'; readonly collection: string }
  /** A long call to the optional package that a kind of index comes from. `ifMissing` is the error's message if the schema has none. */
  | {
      readonly kind: 'service';
      readonly indexKind: string;
      readonly input: unknown;
      readonly ifMissing: string;
      readonly collection?: undefined;
    }
  | { readonly kind: 'dataMigration'; readonly name: string };

/** What a long task emits. The last one has its result. */
export interface TaskUpdate {
  readonly progress?: { readonly done: number; readonly total: number };
  readonly result?: unknown;
}

export interface Subscriber {
  next(value: unknown): void;
  error(error: unknown): void;
  complete(): void;
  /** Called once all the subscribers of one delivery have had their `next`. */
  delivered?(): void;
}

const WRITES: readonly string[] = [
  'insert',
  'put',
  'update',
  'delete',
  'updateWhere',
  'deleteWhere',
  'clear',
  'nextId',
  'indexWrite',
] satisfies Write['kind'][];

export function isWrite<Given extends Request>(request: Given): request is Given & Write {
  return WRITES.includes(request.kind);
}

/** Whether a request commits, as a write inside a transaction does not. */
export function mayStore(request: Request): boolean {
  if (isWrite(request)) return request.transaction === undefined;
  return (request.kind === 'transfer' ? request.step : request.kind) === 'commit';
}
