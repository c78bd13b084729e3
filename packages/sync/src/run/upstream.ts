import type { Row } from '@varve/engine';
import type { Held, Revision, State } from '../journal/layout';
import type { Lineage } from '../journal/lineage';
import type { Member, Round } from './round-state';

/** A document from the server, with its blobs fetched, ready to be stored or held. */
export interface Arrival {
  readonly key: string;
  readonly revision: Revision;
  /** As the server has it, to be kept if it is held. */
  readonly json: unknown;
  /** Whether another kind of client made this revision. Undefined if that cannot be told. */
  readonly isForeign: boolean | undefined;
  /** False if such a client has dropped the record of whose changes went into it. */
  readonly hasLineage: boolean;
  /** Missing for a deletion, and with a `problem`. */
  readonly row?: Row;
  readonly problem?: Omit<Held, 'json'>;
  /** Only if other revisions have been merged into the row. */
  readonly lineage?: Lineage;
  /** The revision that this device had when it asked. A push may have moved it since. */
  readonly known?: string;
  /** The revisions that it follows, where a reset makes them matter. */
  readonly history?: readonly string[];
  /** Its revision says nothing of what went into it, or of which revision is the later. */
  readonly isOpaque?: boolean;
  /** The server does not know of expiry, so this device's stands. */
  readonly keepsExpiry?: boolean;
}

/** A revision that is to be written. */
export interface Draft {
  /** Missing for a deletion. */
  readonly row: Row | undefined;
  readonly lineage: Lineage;
  /** The revision that it follows, if there is one. */
  readonly parent: Revision | undefined;
  /** The attachments that it takes over from that, and those that it brings. */
  readonly kept: readonly string[];
  readonly fresh: ReadonlyMap<string, Blob>;
}

/** A local change on its way out. */
export interface Departure extends Draft {
  /** The collection's name on the server. */
  readonly name: string;
  readonly key: string;
  readonly change: number;
}

/** A new revision, or why there is none. */
export interface Written {
  readonly rev?: string;
  /** The server has it just as Varve would spell it. */
  readonly isPlain?: boolean;
  readonly error?: string;
  readonly reason?: string;
  /** What the server has instead, if it says so in its answer. A conflict is then sure not to be with this very change. */
  readonly arrival?: Arrival;
}

export interface Pulled {
  readonly arrivals: ReadonlyMap<Member, readonly Arrival[]>;
  readonly checkpoint: unknown;
  /** Changes that are still to come, if the server says. */
  readonly backlog: number;
  readonly hasMore?: boolean;
}

/** A server, for one round of syncing. It is all that the run knows of one. */
export interface Upstream {
  /** Bytes of documents to send at once. */
  readonly pushSize: number;
  /** Checks that it is the server that the checkpoints are about. */
  greet(): Promise<void>;
  /** The feed from a checkpoint to its end. Each part is stored before the next is asked for. `again` if checkpoints were reset. */
  changes(members: readonly Member[], since: unknown): AsyncIterable<Pulled | 'again'>;
  /**
   * What it has now under these keys. With `aliveAt`, only those that are neither deleted nor expired by then.
   * A server without this has a feed for each collection, and a change whose answer was lost is sent to it again.
   */
  fetch?(member: Member, keys: readonly string[], aliveAt?: number): Promise<Arrival[]>;
  /** One answer for each. */
  send(member: Member, departures: readonly Departure[]): Promise<Written[]>;
  /** A held document read anew, if `mayFit` says so once it is told whether that needs the network. */
  reread(
    member: Member,
    key: string,
    held: Held,
    state: State | undefined,
    mayFit: (needsServer: boolean) => boolean,
  ): Promise<Arrival | undefined>;
  /** Whether a push leaves work that only a pull does. */
  needsPullAfterPush(): Promise<boolean>;
  /** Resolves when there may be changes after a checkpoint, or to false after a while without. */
  untilNews(since: unknown, signal: AbortSignal): Promise<boolean>;
}

export interface Run extends Round {
  readonly upstream: Upstream;
}
