import type { VarveError } from '@varve/document';
import type { EngineApi, EngineEvent } from '@varve/protocol';

/** An engine's methods as the client calls them. Whatever crosses is copied. */
export type RemoteEngine = {
  readonly [Method in keyof EngineApi]: (
    ...given: Parameters<EngineApi[Method]>
  ) => Promise<Awaited<ReturnType<EngineApi[Method]>>>;
};

export interface EngineListener {
  onReady(engine: RemoteEngine): void;
  onEvent(event: EngineEvent): void;
  /** The engine is gone. `hungIn` is given if it hung: the live query that it was running, or 0 if that is not known. */
  onLost(error: VarveError, hungIn?: number): void;
  /** Whether the client is waiting for anything, so that silence is a bad sign. */
  isWaiting(): boolean;
}

/** How a client reaches an engine. It starts one, and gives the function that ends it. */
export type Connector = (listener: EngineListener) => () => void;
