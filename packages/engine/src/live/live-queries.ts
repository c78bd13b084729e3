import type { Subscriber } from '@varve/protocol';
import type { Advance, View } from '@varve/storage';
import { Alarm } from '../alarm';
import type { CollectionStore } from '../collection-store';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import type { Sizes } from '../sizes';
import { type Effect, resetOf } from '../write/effects';
import { ChangedKeys, type RowDelta } from './deltas';
import type { LiveQuery } from './live-query';

const RETRY_MS = 250;

interface Subscription {
  readonly declared: DeclaredCollection;
  readonly query: LiveQuery;
  readonly subscriber: Subscriber;
  /** Whether its result is that of the last round. */
  isCurrent: boolean;
  failures: number;
}

/**
 * Keeps live queries equal to a fresh run. They move from view to view together, in rounds. Commits that land
 * during a round are taken together in the next.
 */
export class LiveQueries {
  private readonly subscriptions = new Set<Subscription>();
  /** The watched collections as the last round saw them, and what has changed since. */
  private views = new Map<DeclaredCollection, CollectionView>();
  private changed = new ChangedKeys();
  private readonly nextExpiry: Alarm;
  private running: Promise<void> | undefined;
  private isDirty = false;
  private needsHeadCheck = false;

  constructor(
    private readonly collections: CollectionStore,
    sizes: Sizes,
  ) {
    this.nextExpiry = new Alarm(() => void this.wake(), sizes);
  }

  add(declared: DeclaredCollection, query: LiveQuery, subscriber: Subscriber): () => void {
    const subscription = { declared, query, subscriber, isCurrent: false, failures: 0 };
    this.subscriptions.add(subscription);
    void this.sync();
    return () => this.remove(subscription);
  }

  advance({ notes }: Advance<readonly Effect[]>): void {
    this.note(notes?.flatMap(({ note }) => note));
  }

  /** Runs a collection's queries again, though no commit has changed it. */
  invalidate(declared: DeclaredCollection): void {
    this.note([resetOf(declared.name)]);
  }

  /** Resolves once every live query has emitted what holds at the stored head. */
  sync(): Promise<void> {
    this.needsHeadCheck = true;
    return this.wake();
  }

  private note(effects: readonly Effect[] | undefined): void {
    if (this.subscriptions.size > 0) this.changed.add(effects);
    else this.views.clear();
    void this.wake();
  }

  private remove(subscription: Subscription): void {
    if (!this.subscriptions.delete(subscription) || this.subscriptions.size > 0) return;
    this.views.clear();
    this.nextExpiry.set(Infinity);
  }

  private async wake(): Promise<void> {
    if (this.subscriptions.size === 0) return;
    this.isDirty = true;
    // A round that is under way began too early to count.
    await this.running;
    if (this.isDirty) {
      this.running ??= this.round().finally(() => {
        this.running = undefined;
      });
    }
    await this.running;
  }

  private async round(): Promise<void> {
    this.isDirty = false;
    let headError: { readonly error: unknown } | undefined;
    if (this.needsHeadCheck) {
      this.needsHeadCheck = false;
      await this.collections.store.latest().catch((error) => {
        headError = { error };
      });
    }
    const { view } = this.collections.store;
    const now = Date.now();
    const { changed, views: earlier } = this;
    const views = new Map<DeclaredCollection, CollectionView>();
    this.changed = new ChangedKeys();
    this.views = views;
    const open = async (declared: DeclaredCollection): Promise<CollectionView> => {
      if (headError) throw headError.error;
      const collection = views.get(declared) ?? (await CollectionView.open(declared, view, true, now));
      views.set(declared, collection);
      return collection;
    };
    // One that arrived during the head check waits for the next.
    const subscriptions = [...this.subscriptions].filter(({ isCurrent }) => isCurrent || !this.needsHeadCheck);
    const watched = new Set<DeclaredCollection>();
    for (const { query } of subscriptions) for (const { declared } of query.watches) watched.add(declared);
    const deltas = new Map<DeclaredCollection, readonly RowDelta[] | undefined>();
    for (const [declared, collection] of earlier) {
      if (!watched.has(declared)) continue;
      // The earlier pages may have been freed since. The queries then run again, and meet any real error.
      const found = open(declared).then((later) => changed.deltas(collection, later));
      deltas.set(declared, await found.catch(() => undefined));
    }
    const refresh = async (subscription: Subscription): Promise<void> => {
      const { declared, query, isCurrent } = subscription;
      try {
        const update = await query.refresh(await open(declared), isCurrent ? deltas.get(declared) : undefined);
        subscription.isCurrent = true;
        subscription.failures = 0;
        if (update && this.subscriptions.has(subscription)) subscription.subscriber.next(update.emission);
        for (const watch of query.watches) await open(watch.declared);
      } catch (error) {
        await this.fail(subscription, view, error);
      }
    };
    await Promise.all(
      subscriptions.filter((each) => !each.isCurrent || isAffected(each.query, deltas, changed)).map(refresh),
    );
    // An index that cannot be read now is met, and mended, by the next round.
    const expiring = [...views.values()].filter(({ expiry }) => expiry);
    const times = await Promise.all(expiring.map((collection) => collection.nextExpiry().catch(() => now + RETRY_MS)));
    this.nextExpiry.set(this.subscriptions.size > 0 ? Math.min(...times) : Infinity);
  }

  private async fail(subscription: Subscription, view: View, error: unknown): Promise<void> {
    subscription.isCurrent = false;
    try {
      if (await this.collections.store.isOvertaken(view, error)) {
        void this.wake();
        return;
      }
      const remedy = this.collections.preparer.remedyFor(error, subscription.failures++);
      if (!remedy) throw error;
      await remedy();
      void this.wake();
    } catch (cause) {
      const explained = await this.collections.explain(subscription.declared, cause);
      if (this.subscriptions.has(subscription)) subscription.subscriber.error(explained);
      this.remove(subscription);
    }
  }
}

function isAffected(
  { watches }: LiveQuery,
  deltas: ReadonlyMap<DeclaredCollection, readonly RowDelta[] | undefined>,
  commits: ChangedKeys,
): boolean {
  try {
    for (const { declared, concerns } of watches) {
      const changed = deltas.get(declared);
      if (!changed || (!concerns && (changed.length > 0 || commits.has(declared.name)))) return true;
      if (!concerns) continue;
      for (const { key, before, after } of changed)
        if ((after && concerns(key, after)) || (before && concerns(key, before))) return true;
    }
    return false;
  } catch {
    // An operator of the app's own threw. The refresh reports it.
    return true;
  }
}
