import { causeOf, type ErrorCode, type ErrorDetails, VarveError } from '@varve/document';
import type { Chunk } from './chunks';
import type { Status } from './reports';
import type { Durability, Request, Topic, Write } from './requests';

/** Raised when page and worker from different releases could misread each other. */
export const PROTOCOL = 2;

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

export interface Secret {
  readonly password: string | CryptoKey;
  readonly user?: string;
}

export interface OpenOptions {
  readonly name: string;
  readonly durability: Durability;
  readonly cacheSize?: number;
  /** None for a plain database. More than one while it is unknown whether a change of password was stored. */
  readonly secrets?: readonly Secret[];
  /** Opens a database that is too damaged to open otherwise: to read it, to keep what is readable, or to replace it. */
  readonly salvage?: 'read' | 'keep' | 'replace';
}

/** Subscriptions by their ids: a topic starts one, and undefined stops one. */
export type SubscriptionChanges = Map<number, Topic | undefined>;

/** What Comlink exposes. Messages are handled in the order that they are sent. */
export interface WorkerApi {
  /** `hungIn` is given if the worker before this one hung. It is the last `running` subscription of that worker. */
  open(options: OpenOptions, hungIn?: number): Promise<Reply>;
  /** Items that belong in front of those of the next call, which is `request`. */
  stage(request: Request, chunk: Chunk): void;
  /** Drops those items, since the page could not finish the request. */
  unstage(): void;
  call(request: Request): Promise<Reply>;
  follow(changes: SubscriptionChanges): void;
  changePassword(current: Secret, next: Secret): Promise<Reply>;
  ping(): void;
  close(options: OpenOptions, destroy: boolean): Promise<Reply>;
}

/** What the worker sends unasked. */
export type WorkerEvent =
  | { readonly varve: 'ready'; readonly protocol: number }
  /** The worker holds this Web Lock until it ends. */
  | { readonly varve: 'alive'; readonly lock: string }
  | { readonly varve: 'status'; readonly status: Status<ErrorEnvelope> }
  /** Another tab has encrypted the database, or made it again, and this worker cannot open it any more. */
  | { readonly varve: 'locked'; readonly error: ErrorEnvelope }
  | { readonly varve: 'chunk'; readonly stream: number; readonly chunk: Chunk }
  /** If the worker hangs before its next such event, this live query is the cause. 0 stands for none. */
  | { readonly varve: 'running'; readonly subscription: number }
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
  'indexWrite',
] satisfies Write['kind'][];

export function isWrite<Given extends Request>(request: Given): request is Given & Write {
  return WRITES.includes(request.kind);
}
