import { type Collection, checkOptions, observeTopic, targetOf } from '@varve/client';
import { show, snapshotArgument, VarveError } from '@varve/document';
import type { CollectionTypes } from '@varve/schema';
import type { Observable } from 'rxjs';
import type { Command, FeedPage, SyncProblems } from '../types';
import { topicFor } from './topic';

const DEFAULT_LIMIT = 500;

const journalRead = (request: object) =>
  ({ kind: 'indexRead', indexKind: 'journal', index: undefined, request }) as const;

async function read<Result>(collection: unknown, owner: string, request: object): Promise<Result> {
  return targetOf(collection, owner).call(() => journalRead(request));
}

async function send(collection: unknown, owner: string, command: (collection: string) => Command): Promise<void> {
  const target = targetOf(collection, owner);
  await observeTopic(target.transport, topicFor(command(target.collection))).forEach(() => {});
}

/** What has changed in a `tracked()` or `synced()` collection since a checkpoint, or with none, everything. */
export async function changesSince<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
  checkpoint?: string,
  options?: { readonly limit?: number },
): Promise<FeedPage<Types['id'], Types['document']>> {
  const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) > 0;
  const { limit = DEFAULT_LIMIT } = checkOptions(
    options,
    { limit: [isCount, 'a whole number above 0'] },
    'changesSince',
  );
  if (checkpoint !== undefined && (typeof checkpoint !== 'string' || !/^[\w-]+:\d+$/.test(checkpoint)))
    throw new VarveError('invalid-argument', `changesSince needs a checkpoint that it gave, not ${show(checkpoint)}.`);
  return read(collection, 'changesSince', { since: checkpoint, limit });
}

/** The first thousand of each kind. */
export function syncProblems<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
): Promise<SyncProblems<Types['id']>> {
  return read(collection, 'syncProblems', {});
}

/** Emits what `syncProblems` gives, now and whenever it changes, in any tab. */
export function observeSyncProblems<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
): Observable<SyncProblems<Types['id']>> {
  return targetOf(collection, 'observeSyncProblems').observe(() => journalRead({}));
}

/** Forgets the conflicts up to this number, or all. */
export function dismissConflicts<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
  upTo?: number,
): Promise<void> {
  return send(collection, 'dismissConflicts', (name) => ({
    command: 'dismiss',
    collection: name,
    upTo: upTo === undefined ? upTo : Number(upTo),
  }));
}

/** Gives up the server's document that is held. The local one, or its absence, is pushed over it. */
export function overruleHeld<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
  id: Readonly<Types['id']>,
): Promise<void> {
  return send(collection, 'overruleHeld', (name) => ({
    command: 'overrule',
    collection: name,
    id: snapshotArgument(id, 'id'),
  }));
}

/** Forgets the server. The next sync, with any database, reads all of it and sends what it lacks. */
export function resetSync<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
): Promise<void> {
  return send(collection, 'resetSync', (name) => ({ command: 'reset', collection: name }));
}
