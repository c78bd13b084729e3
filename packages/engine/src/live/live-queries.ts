import type { Subscriber } from '@varve/protocol';
import type { Advance, Store, Tree, View } from '@varve/storage';
import type { Model } from '../model';
import type { Row } from '../row';
import { Table } from '../table';
import type { Effect } from '../write/effects';
import type { Recovery } from '../write/write-queue';
import type { LiveQuery, RowDelta } from './live-query';

/** Past this many changed documents, running a query again is cheaper than testing each against it. */
const MAX_DELTAS = 2048;

interface Subscription {
  readonly query: LiveQuery;
  readonly subscriber: Subscriber;
  /** Whether its result is that of the group's `rows`. */
  isCurrent: boolean;
  failures: number;
}

/** The live queries on one collection. They move from view to view together. */
interface Group {
  readonly subscriptions: Set<Subscription>;
  rows?: Tree<Row>;
  /** The keys changed since `rows`, or undefined if they are not known. */
  changed: Set<string> | undefined;
}

/** Keeps live queries equal to a fresh run. Commits that land during a round are taken together in the next. */
export class LiveQueries {
  private readonly groups = new Map<Model, Group>();
  private running: Promise<void> | undefined;
  private isDirty = false;
  private needsHeadCheck = false;

  constructor(
    private readonly store: Store<readonly Effect[]>,
    private readonly recovery: Recovery,
    private readonly explain: (model: Model, error: unknown) => Promise<unknown>,
  ) {}

  add(model: Model, query: LiveQuery, subscriber: Subscriber): () => void {
    const group = this.groups.get(model) ?? { subscriptions: new Set(), changed: undefined };
    const subscription = { query, subscriber, isCurrent: false, failures: 0 };
    this.groups.set(model, group);
    group.subscriptions.add(subscription);
    void this.sync();
    return () => this.remove(model, group, subscription);
  }

  advance({ notes }: Advance<readonly Effect[]>): void {
    for (const [model, group] of this.groups) {
      const effects = notes?.flatMap(({ note }) => note.filter(({ collection }) => collection === model.name));
      for (const { inserted, updated, deleted, reset } of effects ?? []) {
        if (reset || (group.changed?.size ?? 0) + inserted.length + updated.length + deleted.length > MAX_DELTAS)
          group.changed = undefined;
        for (const key of group.changed ? [...inserted, ...updated, ...deleted] : []) group.changed?.add(key);
      }
      if (!effects) group.changed = undefined;
    }
    void this.wake();
  }

  /** Runs a collection's queries again, though no commit has changed it. */
  invalidate(model: Model): void {
    const group = this.groups.get(model);
    if (group) group.changed = undefined;
    void this.wake();
  }

  /** Resolves once every live query has emitted what holds at the stored head. */
  sync(): Promise<void> {
    this.needsHeadCheck = true;
    return this.wake();
  }

  private remove(model: Model, group: Group, subscription: Subscription): void {
    if (group.subscriptions.delete(subscription) && group.subscriptions.size === 0) this.groups.delete(model);
  }

  private async wake(): Promise<void> {
    if (this.groups.size === 0) return;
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
      await this.store.latest().catch((error) => {
        headError = { error };
      });
    }
    await Promise.all([...this.groups].map(([model, group]) => this.refresh(model, group, headError)));
  }

  private async refresh(model: Model, group: Group, headError: { readonly error: unknown } | undefined): Promise<void> {
    const { view } = this.store;
    const { changed, rows } = group;
    // One that arrived during the head check waits for the next.
    const subscriptions = [...group.subscriptions].filter(({ isCurrent }) => isCurrent || !this.needsHeadCheck);
    group.changed = new Set();
    let table: Table;
    try {
      if (headError) throw headError.error;
      table = await Table.open(model, view);
    } catch (error) {
      await Promise.all(subscriptions.map((subscription) => this.fail(model, group, subscription, view, error)));
      return;
    }
    group.rows = table.rows;
    // The earlier pages may have been freed since, and then the queries simply run again.
    const deltas = changed && rows && (await deltasBetween(rows, table.rows, [...changed]).catch(() => undefined));
    await Promise.all(
      subscriptions.map(async (subscription) => {
        if (subscription.isCurrent && deltas?.length === 0) return;
        try {
          const update = await subscription.query.refresh(table, subscription.isCurrent ? deltas : undefined);
          subscription.isCurrent = true;
          subscription.failures = 0;
          if (update && group.subscriptions.has(subscription)) subscription.subscriber.next(update.emission);
        } catch (error) {
          await this.fail(model, group, subscription, view, error);
        }
      }),
    );
  }

  private async fail(
    model: Model,
    group: Group,
    subscription: Subscription,
    view: View,
    error: unknown,
  ): Promise<void> {
    subscription.isCurrent = false;
    try {
      if (await this.store.isOvertaken(view, error)) {
        void this.wake();
        return;
      }
      const remedy = this.recovery(error, subscription.failures++);
      if (!remedy) throw error;
      await remedy();
      void this.wake();
    } catch (cause) {
      const explained = await this.explain(model, cause);
      if (group.subscriptions.has(subscription)) subscription.subscriber.error(explained);
      this.remove(model, group, subscription);
    }
  }
}

async function deltasBetween(earlier: Tree<Row>, later: Tree<Row>, keys: readonly string[]): Promise<RowDelta[]> {
  const [before, after] = await Promise.all([earlier.getMany(keys), later.getMany(keys)]);
  return keys.map((key, at) => ({ key, before: before[at], after: after[at] }));
}
