import type { Transport } from '@varve/protocol';
import type { Session } from './session';

export type Layer = (transport: Transport) => Transport;

/** What a `db` talks to: its session, or something that stands in front of that. */
export interface Front extends Transport {
  readonly session: Session;
  /** Runs a transaction against one engine. Its calls pass through `beneath` last of all. */
  transact<Result>(run: (transport: Transport) => Promise<Result>, beneath?: Layer): Promise<Result>;
}
