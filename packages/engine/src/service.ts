import type { Peers } from '@varve/storage';
import type { CollectionStore } from './collection-store';
import type { CollectionView } from './collection-view';

/** As much of an open database as an optional package's long call may use. */
export interface ServiceHost
  extends Pick<CollectionStore, 'schema' | 'declarations' | 'named' | 'read' | 'lastSeen' | 'write'> {
  readonly name: string;
  readonly peers: Peers;
  /** A value from a row, as the page would be given it. */
  handOut<Value>(collection: CollectionView, value: Value): Promise<Value>;
  /** Calls back after each commit that changes documents, in any tab. Gives the function that stops it. */
  onChange(listener: () => void): () => void;
}

/** Runs such a call, until it ends or the signal fires. */
export type Service = (
  host: ServiceHost,
  input: unknown,
  emit: (value: unknown) => void,
  signal: AbortSignal,
) => Promise<void>;
