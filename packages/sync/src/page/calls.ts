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

/**
 * Lists what has changed in a `tracked()` or `synced()` collection since a checkpoint that an earlier call gave.
 * Without a checkpoint, it starts from the beginning.
 *
 * @example
 * ```ts
 * import { changesSince } from 'varve/sync';
 *
 * const { changes, checkpoint } = await changesSince(db.tasks, localStorage.getItem('seen') ?? undefined);
 * render(changes);
 * localStorage.setItem('seen', checkpoint);
 * ```
 */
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

/**
 * Lists the server's documents that this device could not store, the changes that the server rejected, and the
 * conflicts. It gives the first thousand of each kind.
 *
 * @example
 * ```ts
 * import { syncProblems } from 'varve/sync';
 *
 * const { held, rejected, conflicts } = await syncProblems(db.tasks);
 * ```
 */
export function syncProblems<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
): Promise<SyncProblems<Types['id']>> {
  return read(collection, 'syncProblems', {});
}

/**
 * Emits what `syncProblems` gives, now and whenever it changes, in any tab.
 *
 * @example
 * ```ts
 * import { observeSyncProblems } from 'varve/sync';
 *
 * observeSyncProblems(db.tasks).subscribe(({ rejected }) => render(`${rejected.length} changes were refused`));
 * ```
 */
export function observeSyncProblems<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
): Observable<SyncProblems<Types['id']>> {
  return targetOf(collection, 'observeSyncProblems').observe(() => journalRead({}));
}

/**
 * Forgets the conflicts that `syncProblems` lists, up to the one with this number, or all of them.
 *
 * @example
 * ```ts
 * import { dismissConflicts, syncProblems } from 'varve/sync';
 *
 * const { conflicts } = await syncProblems(db.tasks);
 * const last = conflicts.at(-1);
 * if (last) await dismissConflicts(db.tasks, last.number);
 * ```
 */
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

/**
 * Gives up a document from the server that is held, which means that this device could not store it. The local
 * document, or its absence, is pushed over it.
 *
 * @example
 * ```ts
 * import { overruleHeld, syncProblems } from 'varve/sync';
 *
 * const { held } = await syncProblems(db.tasks);
 * for (const { id, reason } of held) if (reason === 'invalid') await overruleHeld(db.tasks, id);
 * ```
 */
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

/**
 * Makes a collection forget the server that it has synced with. The next sync, with any server, reads all that the
 * server has and sends what it lacks.
 *
 * @example
 * ```ts
 * import { resetSync, startSync } from 'varve/sync';
 *
 * await resetSync(db.tasks);
 * startSync(db, { url: 'https://new.example.com/atlas' });
 * ```
 */
export function resetSync<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
): Promise<void> {
  return send(collection, 'resetSync', (name) => ({ command: 'reset', collection: name }));
}
