import { type CollectionView, NotReady } from '@varve/engine';
import type { Conflict, FeedChange, FeedPage, SyncProblems } from '../types';
import type { Journal } from './journal';
import { changeKey, type Held, Part, type State } from './layout';

/** Of each kind of problem, in one report. */
const MAX_LISTED = 1000;

export async function changesSince(
  collection: CollectionView,
  journal: Journal,
  since: string | undefined,
  limit: number,
): Promise<FeedPage> {
  const { device, last } = journal.totals;
  const [owner, text] = since?.split(':') ?? [];
  // Before its first change a journal has no name yet.
  const reset = since !== undefined && text !== '0' && (owner !== device || !(Number(text) <= last));
  const from = reset ? 0 : Number(text ?? 0);
  const entries = await journal.list<string>(Part.change, limit + 1, changeKey(from).slice(1));
  const keys = entries.slice(0, limit).map(([, key]) => key);
  const [rows, states] = await Promise.all([collection.rows.getMany(keys), journal.getMany<State>(Part.state, keys)]);
  const setAside: string[] = [];
  const changes = keys.flatMap((key, at): FeedChange<unknown, unknown>[] => {
    const id = collection.declared.identity.idFromKey(key);
    const row = collection.alive(rows[at]);
    if (!row) return [{ id, deleted: true, expired: !!rows[at] || !!states[at]?.hasExpired }];
    const document = collection.declared.upgrades.readable(key, row);
    if (!document) setAside.push(key);
    return document ? [{ id, deleted: false, document }] : [];
  });
  // The checkpoint may pass them only once they are listed, so that they join the feed again when they upgrade.
  const { skipped } = collection.record;
  const marks = skipped ? await collection.view.tree(skipped).getMany(setAside) : [];
  if (setAside.some((_, at) => !marks[at])) throw new NotReady(setAside, collection.name);
  return { changes, checkpoint: `${device}:${states.at(-1)?.change ?? from}`, hasMore: entries.length > limit, reset };
}

export async function problemsOf({ declared }: CollectionView, journal: Journal): Promise<SyncProblems> {
  const id = (key: string): unknown => declared.identity.idFromKey(key);
  return {
    held: (await journal.list<Held>(Part.held, MAX_LISTED)).map(([key, held]) => ({ id: id(key), ...held })),
    rejected: (await journal.list<string>(Part.rejected, MAX_LISTED)).map(([key, message]) => ({
      id: id(key),
      message,
    })),
    conflicts: (await journal.list<Conflict>(Part.conflict, MAX_LISTED)).map(([, conflict]) => conflict),
  };
}
