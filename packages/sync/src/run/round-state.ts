import { inCollection, type VarveError } from '@varve/document';
import { CollectionView, type DeclaredCollection, type ServiceHost, touchOf } from '@varve/engine';
import { Journal } from '../journal/journal';
import { Part, type State } from '../journal/layout';
import type { Merging } from '../merge/resolve';
import type { SyncJob } from '../types';

/** A collection that is being synced. */
export interface Member extends Merging {
  readonly declared: DeclaredCollection;
  /** Every name that the schema has known it by, the present one last. */
  readonly names: readonly string[];
}

/** What one round of syncing works with. */
export interface Round {
  readonly host: ServiceHost;
  readonly signal: AbortSignal;
  readonly members: readonly Member[];
  readonly job: SyncJob;
  /** By id, the documents whose attachments came wrong. The round goes on without them, and then fails. */
  readonly mishaps: Map<string, VarveError>;
  onBacklog(changes: number): void;
}

export function readJournal<Result>(
  host: ServiceHost,
  declared: DeclaredCollection,
  work: (journal: Journal, collection: CollectionView) => Result | Promise<Result>,
): Promise<Result> {
  return host
    .read(declared, async (collection) => work(await Journal.of(collection), collection))
    .catch((error) => Promise.reject(inCollection(declared.name, error)));
}

/** Commits the edits that `work` makes, and gives its result. */
export function editJournal<Result>(
  host: ServiceHost,
  declared: DeclaredCollection,
  work: (journal: Journal, collection: CollectionView) => Result | Promise<Result>,
): Promise<Result> {
  return host.write(async (view) => {
    const collection = await CollectionView.open(declared, view);
    const journal = await Journal.of(collection);
    const result = await work(journal, collection);
    const draft = await journal.draft();
    return { draft, result, note: journal.changesProblems ? [touchOf(declared.name)] : undefined };
  });
}

export function statesOf(
  { host }: Round,
  { declared }: Member,
  keys: readonly string[],
): Promise<(State | undefined)[]> {
  return readJournal(host, declared, (journal) => journal.getMany<State>(Part.state, keys));
}
