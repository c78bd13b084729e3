import type { Durability, Secret } from '@varve/document';
import type { ErrorEnvelope } from './errors';
import type { Parcel } from './parcels';
import type { Status } from './reports';
import type { Request, Topic } from './requests';

/** A value, of which the leading items may have gone ahead in parcels. */
export interface Payload {
  readonly value?: unknown;
  readonly stream?: number;
}

export type Reply = Payload | { readonly error: ErrorEnvelope };

export interface OpenOptions {
  readonly name: string;
  readonly durability: Durability;
  readonly storage: 'indexeddb' | 'memory';
  readonly cacheSize?: number;
  readonly onSchemaMismatch?: 'error' | 'reset';
  /** None for a plain database. More than one while it is unknown whether a change of password was stored. */
  readonly secrets?: readonly Secret[];
  /** Opens a database that is too damaged to open otherwise: to read it, to keep what is readable, or to replace it. */
  readonly salvage?: 'read' | 'keep' | 'replace';
}

/** Subscriptions by their ids: a topic starts one, and undefined stops one. */
export type SubscriptionChanges = Map<number, Topic | undefined>;

/** What a connector reaches. Messages are handled in the order that they are sent. */
export interface EngineApi {
  /** `hungIn` is given if the worker before this one hung. It is the last `running` subscription of that worker. */
  open(options: OpenOptions, hungIn?: number): Promise<Reply>;
  /** Items that belong in front of those of the next call, which is `request`. */
  stage(request: Request, parcel: Parcel): void;
  /** Drops those items, since the page could not finish the request. */
  unstage(): void;
  call(request: Request): Promise<Reply>;
  follow(changes: SubscriptionChanges): void;
  changePassword(current: Secret, next: Secret): Promise<Reply>;
  ping(): void;
  /** Given a database, it also deletes that. */
  close(destroyed?: OpenOptions): Promise<Reply>;
}

export interface LinkEnds {
  readonly from: string;
  readonly name: string;
  readonly to: string;
  readonly backlink?: string;
}

/** What the engine sends unasked. */
export type EngineEvent =
  | { readonly varve: 'status'; readonly status: Status<ErrorEnvelope>; readonly warnings: readonly string[] }
  /** Another tab has encrypted the database, or made it again, and this engine cannot open it any more. */
  | { readonly varve: 'locked'; readonly error: ErrorEnvelope }
  /** Sent on opening, since the page has only the schema's type. */
  | { readonly varve: 'links'; readonly links: readonly LinkEnds[] }
  /** For the page's console, which is the one that a developer watches. */
  | { readonly varve: 'warning'; readonly message: string }
  /** One with no parcel drops its stream, whose read has failed or starts again. */
  | { readonly varve: 'parcel'; readonly stream: number; readonly parcel: Parcel | undefined }
  /** If the worker hangs before its next such event, this live query is the cause. 0 stands for none. */
  | { readonly varve: 'running'; readonly subscription: number }
  /** One delivery: what a commit means for every live query comes together. */
  | { readonly varve: 'next'; readonly emissions: readonly (readonly [subscription: number, payload: Payload])[] }
  | { readonly varve: 'end'; readonly subscription: number; readonly error?: ErrorEnvelope };
