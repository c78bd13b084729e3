import type { Subscriber } from '@varve/protocol';
import type { Advance, View } from '@varve/storage';
import { Alarm } from '../alarm';
import type { CollectionStore } from '../collection-store';
import type { DeclaredCollection } from '../declared-collection';
import type { Sizes } from '../sizes';
import { type Effect, resetOf } from '../write/effects';
import type { Emission } from './emitters';
import type { LiveQuery } from './live-query';
import { Moment, Passage } from './moment';
import { Tickets } from './tickets';

const RETRY_MS = 250;
/** The longest that a round waits for a query. */
const PATIENCE_MS = 100;
/** A query that was late this often in a row is not waited for, until it is quick again. */
const MAX_LATE_RUNS = 2;

interface Subscription {
  readonly query: LiveQuery;
  readonly subscriber: Subscriber;
  /** The moment that its result is of, or that it is on its way to. Without one, it must run from the start. */
  moment?: Moment;
  running?: Promise<void>;
  lateRuns: number;
  failures: number;
}

/** Calls `send`, and has all that it emits reach the page as one delivery. */
export type Together = (send: () => void) => void;

/**
 * Keeps live queries equal to a fresh run. They move from moment to moment together, in rounds, and commits that land
 * during a round are taken together in the next. A query that is late is left behind, and catches up in a later round.
 */
export class LiveQueries {
  readonly tickets = new Tickets(() => void this.wake());
  private readonly subscriptions = new Set<Subscription>();
  private readonly nextExpiry: Alarm;
  private lastRound: Promise<void> = Promise.resolve();
  /** The last round, if it has not begun. */
  private nextRound: Promise<void> | undefined;
  private afterWrites: Promise<void> | undefined;
  private needsHeadCheck = false;
  private rounds = 0;

  constructor(
    private readonly collections: CollectionStore,
    sizes: Sizes,
    private readonly together: Together,
  ) {
    this.nextExpiry = new Alarm(() => void this.wake(), sizes);
  }

  add(query: LiveQuery, subscriber: Subscriber): () => void {
    const subscription = { query, subscriber, lateRuns: 0, failures: 0 };
    this.subscriptions.add(subscription);
    this.needsHeadCheck = true;
    void this.wake();
    return () => this.remove(subscription);
  }

  advance({ notes }: Advance<readonly Effect[]>): void {
    this.note(notes?.flatMap(({ note }) => note));
  }

  /** Runs a collection's queries again, though no commit has changed it. */
  invalidate(declared: DeclaredCollection): void {
    this.note([resetOf(declared.name)]);
  }

  /** Resolves once the writes so far have been delivered. Other calls wait too, so that answers keep their order. */
  delivered(hasWritten: boolean): Promise<void> | undefined {
    if (hasWritten) this.afterWrites = this.lastRound;
    return this.afterWrites;
  }

  /** Resolves once every live query, however slow, has emitted what holds at the stored head. */
  async sync(): Promise<void> {
    this.needsHeadCheck = true;
    const [wanted, subscriptions] = [this.rounds + 1, [...this.subscriptions]];
    // One that was still running in the first round catches up in the second.
    for (let tries = 0; tries < 2; tries++) {
      await this.wake();
      await Promise.all(subscriptions.map(({ running }) => running));
      if (subscriptions.every(({ moment }) => moment && moment.round >= wanted)) return;
    }
  }

  private note(effects: readonly Effect[] | undefined): void {
    const moments = new Set<Moment | undefined>();
    for (const { moment } of this.subscriptions) moments.add(moment);
    for (const moment of moments) moment?.changed.add(effects);
    void this.wake();
  }

  private remove(subscription: Subscription): void {
    if (this.subscriptions.delete(subscription) && this.subscriptions.size === 0) this.nextExpiry.set(Infinity);
  }

  /** Gives a round that begins after this call. */
  private wake(): Promise<void> {
    if (this.subscriptions.size > 0 && !this.nextRound) {
      const begin = (): Promise<void> => {
        this.nextRound = undefined;
        return this.round();
      };
      this.nextRound = this.lastRound.then(begin, begin);
      this.lastRound = this.nextRound;
    }
    return this.lastRound;
  }

  private async round(): Promise<void> {
    const { store } = this.collections;
    const round = ++this.rounds;
    let failure: { readonly error: unknown } | undefined;
    if (this.needsHeadCheck) {
      this.needsHeadCheck = false;
      await store.latest().catch((error) => {
        failure = { error };
      });
    }
    const moment = new Moment(round, store.view, this.tickets.settled, failure);
    const passages = new Map<Moment | undefined, Passage>();
    const moving = new Map<Subscription, Passage | undefined>();
    for (const subscription of this.subscriptions) {
      const { moment: earlier, running } = subscription;
      // One that arrived during the head check waits for the next.
      if (running || (!earlier && this.needsHeadCheck)) continue;
      if (earlier && !passages.has(earlier)) passages.set(earlier, new Passage(earlier, moment));
      moving.set(subscription, passages.get(earlier));
      subscription.moment = moment;
    }
    for (const [{ query }, passage] of moving)
      for (const { declared } of query.watches)
        if (passage?.deltas.has(declared) === false) await passage.load(declared);
    await this.move(moving, moment);
    // An index that cannot be read now is met, and mended, by the next round.
    const expiring = [...moment.collections.values()].filter(({ expiry }) => expiry);
    const times = await Promise.all(expiring.map((each) => each.nextExpiry().catch(() => moment.now + RETRY_MS)));
    this.nextExpiry.set(this.subscriptions.size > 0 ? Math.min(...times) : Infinity);
  }

  /** Changed results are delivered together. First results hold none of them up, and follow as they are ready. */
  private async move(moving: ReadonlyMap<Subscription, Passage | undefined>, moment: Moment): Promise<void> {
    const startedAt = performance.now();
    const [changes, firsts]: Promise<unknown>[][] = [[], []];
    let held: [Subscription, Emission][] | undefined = [];
    let isOver = false;
    const emit = (subscription: Subscription, update: Emission): void => {
      if (held) held.push([subscription, update]);
      else if (this.subscriptions.has(subscription)) {
        const stamped = subscription.query.stamp?.(update, moment.settled) ?? update;
        if (stamped) subscription.subscriber.next(stamped.emission);
      }
    };
    const refresh = async (subscription: Subscription, passage: Passage | undefined): Promise<void> => {
      const { query } = subscription;
      const { declared } = query;
      emit(
        subscription,
        await query.refresh(await moment.open(declared), passage?.deltas.get(declared), passage?.affects),
      );
      subscription.failures = 0;
      for (const watch of query.watches) await moment.open(watch.declared);
    };
    for (const [subscription, passage] of moving) {
      if (passage && !passage.affects(subscription.query.watches)) {
        if (subscription.query.stamp) emit(subscription, undefined);
        continue;
      }
      const run = refresh(subscription, passage);
      const end = (hasFailed: boolean): void => {
        const isLate = isOver && performance.now() - startedAt >= PATIENCE_MS;
        subscription.lateRuns = isLate ? subscription.lateRuns + 1 : 0;
        subscription.running = undefined;
        if (isOver || hasFailed) void this.wake();
      };
      subscription.running = run.then(
        () => end(false),
        (error) => this.recover(subscription, moment.view, error).then(() => end(true)),
      );
      if (subscription.lateRuns < MAX_LATE_RUNS) (passage ? changes : firsts).push(run);
    }
    let timer: ReturnType<typeof setTimeout> | undefined;
    const deadline = new Promise((resolve) => {
      if (changes.length + firsts.length > 0) timer = setTimeout(resolve, PATIENCE_MS);
    });
    await Promise.race([Promise.allSettled(changes), deadline]);
    const updates = held;
    held = undefined;
    this.together(() => {
      for (const update of updates) emit(...update);
    });
    if (firsts.length > 0) await Promise.race([Promise.allSettled(firsts), deadline]);
    clearTimeout(timer);
    isOver = true;
  }

  /** Prepares another try, or ends the subscription. */
  private async recover(subscription: Subscription, view: View, error: unknown): Promise<void> {
    subscription.moment = undefined;
    try {
      if (await this.collections.store.isOvertaken(view, error)) return;
      const remedy = this.collections.preparer.remedyFor(error, subscription.failures++);
      if (!remedy) throw error;
      await remedy();
    } catch (cause) {
      const explained = await this.collections.explain(subscription.query.declared, cause);
      if (this.subscriptions.has(subscription)) subscription.subscriber.error(explained);
      this.remove(subscription);
    }
  }
}
