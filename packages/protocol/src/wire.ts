import { causeOf, type ErrorCode, type ErrorDetails, sizeOf, VarveError } from '@varve/document';
import type { Status } from './reports';
import type { Durability, Request, Topic, Write } from './requests';

/** Raised when page and worker from different releases could misread each other. */
export const PROTOCOL = 1;

export interface ErrorEnvelope {
  readonly code: ErrorCode;
  readonly message: string;
  readonly details: ErrorDetails;
}

/** A value, of which the leading items may have gone ahead in chunks. */
export interface Payload {
  readonly value?: unknown;
  readonly stream?: number;
}

export type Reply = Payload | { readonly error: ErrorEnvelope };

export interface OpenOptions {
  readonly name: string;
  readonly durability: Durability;
  readonly cacheSize?: number;
}

/** What Comlink exposes. Messages are handled in the order that they are sent. */
export interface WorkerApi {
  open(options: OpenOptions): Promise<Reply>;
  /** Items that belong in front of those of the next call. */
  stage(items: readonly unknown[]): void;
  call(request: Request): Promise<Reply>;
  subscribe(id: number, topic: Topic): void;
  unsubscribe(id: number): void;
  ping(): void;
  close(options: OpenOptions, destroy: boolean): Promise<Reply>;
}

/** What the worker sends unasked. */
export type WorkerEvent =
  | { readonly varve: 'ready'; readonly protocol: number }
  /** The worker holds this Web Lock until it ends. */
  | { readonly varve: 'alive'; readonly lock: string }
  | { readonly varve: 'status'; readonly status: Status<ErrorEnvelope> }
  | { readonly varve: 'chunk'; readonly stream: number; readonly items: readonly unknown[] }
  | { readonly varve: 'next'; readonly subscription: number; readonly payload: Payload }
  | { readonly varve: 'end'; readonly subscription: number; readonly error?: ErrorEnvelope };

export function toEnvelope(error: unknown): ErrorEnvelope {
  if (error instanceof VarveError) return { code: error.code, message: error.message, details: error.details };
  return { code: 'worker-failed', message: `The worker failed unexpectedly (${causeOf(error)}).`, details: {} };
}

export function fromEnvelope({ code, message, details }: ErrorEnvelope): VarveError {
  return new VarveError(code, message, details);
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
] satisfies Write['kind'][];

export function isWrite<Given extends Request>(request: Given): request is Given & Write {
  return WRITES.includes(request.kind);
}

/** Cloning this much takes a few milliseconds, so the page never stalls on one message. */
const CHUNK_SIZE = 512 * 1024;

/** The list in a value that is a list, or that has one as `items`. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  const items = Array.isArray(value) ? value : (value as { items?: unknown } | undefined)?.items;
  return Array.isArray(items) ? items : undefined;
}

export function withItems<Value>(value: Value, items: readonly unknown[]): Value {
  return (Array.isArray(value) ? items : { ...value, items }) as Value;
}

/** Where the chunk that starts at `from` ends. */
export function chunkEnd(items: readonly unknown[], from: number): number {
  let end = from;
  for (let size = 0; end < items.length && size < CHUNK_SIZE; end++) size += sizeOf(items[end]);
  return end;
}
