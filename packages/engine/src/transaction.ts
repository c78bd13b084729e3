import { type Durability, identical, VarveError } from '@varve/document';
import type { Operation } from '@varve/protocol';
import { Mutex, type Turn, type View } from '@varve/storage';
import type { CallOrder } from './call-order';
import type { CollectionStore } from './collection-store';
import { CollectionView } from './collection-view';
import type { DeclaredCollection } from './declared-collection';
import { type Effect, type Guard, guarded, type Outcome, type Work } from './write/effects';
import type { WriteQueue } from './write/write-queue';

/** The longest that a repeated callback holds other writers off. */
const MAX_HOLD_MS = 1000;

type Answer = { readonly result: unknown } | { readonly error: VarveError };

/** Something that the callback asked for, and what it was told. */
interface Exchange {
  readonly work: Work;
  readonly answer: Answer;
}

/** Thrown when the callback would have been told something else. */
class Invalidated {}

function sameAnswer(a: Answer, b: Answer): boolean {
  if ('result' in a && 'result' in b) return identical(a.result, b.result);
  return 'error' in a && 'error' in b && a.error.message === b.error.message;
}

/**
 * A draft over a snapshot, with a record of what its callback was told. If others have committed since, the
 * record is replayed on their state. The same answers mean that the callback would have done the same, so
 * the replay is committed and the callback is not run again. No IndexedDB transaction is open meanwhile.
 */
export class Transaction {
  /** What it has been asked to read, in case its answers are to be watched. */
  readonly reads: [DeclaredCollection, Operation][] = [];
  private base: View | undefined;
  private draft: View | undefined;
  private effects: Effect[] = [];
  private readonly exchanges: Exchange[] = [];
  private readonly inOrder = new Mutex();
  /** The draft that each read in several calls began on. */
  private readonly pins = new Map<number, { view?: View }>();
  private readonly startedAt = Date.now();
  private isInvalid = false;
  private turn: Turn | undefined;
  private holdTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly collections: CollectionStore,
    private readonly order: CallOrder,
    private readonly writes: WriteQueue,
  ) {
    const earlierWrites = order.afterWrites();
    void this.inOrder.run(() => earlierWrites);
  }

  /** A retry makes other writers wait a moment, so that a transaction that has lost once does not lose for ever. */
  begin(isRetry: boolean): Promise<void> {
    // It holds the turn as it commits, and could not wait for reads then.
    const earlierReads = isRetry && this.order.afterReads();
    return this.inOrder.run(async () => {
      if (!earlierReads) return;
      await earlierReads;
      this.turn = await this.collections.store.turns.take(true);
      this.holdTimer = setTimeout(() => this.release(), MAX_HOLD_MS);
    });
  }

  perform(work: Work): Promise<unknown> {
    return this.inOrder.run(async () => {
      const answer = await this.answer(work);
      this.exchanges.push({ work, answer });
      if ('error' in answer) throw answer.error;
      return answer.result;
    });
  }

  read(read: (view: View) => Promise<unknown>, pin: number | undefined): Promise<unknown> {
    const earlier = pin === undefined ? undefined : this.pins.get(pin);
    const moment = earlier ?? {};
    if (pin !== undefined) this.pins.set(pin, moment);
    return this.perform(async (draft) => {
      if (!earlier && pin !== undefined) moment.view = draft;
      return { draft, result: await read(moment.view ?? draft), effects: [] };
    });
  }

  /**
   * Resolves to true if nothing was stored because the callback must run again. Otherwise it resolves to false, or to
   * the result that `around` adds to the work.
   */
  commit(
    durability: Durability,
    guard: Guard | undefined,
    ticket: number | undefined,
    around: (work: Work) => Work,
  ): Promise<unknown> {
    return this.inOrder.run(async () => {
      clearTimeout(this.holdTimer);
      const work = around(
        guarded(async (view) => ((await this.isUnchanged(view)) ? this.outcome() : this.replay(view)), guard),
      );
      try {
        if (this.isInvalid) return true;
        // A snapshot is a serial order in itself, so reading alone needs no commit.
        if (this.draft === this.base && !guard) return false;
        const committed =
          this.turn &&
          (await this.writes.addAtOnce(work, this.turn, durability, ticket).then(
            (result) => ({ result }),
            (error) => this.unlessRecoverable(error),
          ));
        this.release();
        if (committed) return committed.result ?? false;
        await this.order.afterReads(this.effects.map(({ collection }) => this.collections.named(collection)));
        return (await this.writes.add(work, undefined, durability, ticket)) ?? false;
      } catch (error) {
        if (error instanceof Invalidated) return true;
        throw error;
      } finally {
        this.release();
      }
    });
  }

  /** Resolves to true if the callback may have thrown only because its snapshot was lost. */
  abort(): Promise<boolean> {
    this.release();
    return this.inOrder.run(async () => this.isInvalid);
  }

  /** Whether the callback would be told all the same in another view. */
  async holdsIn(view: View): Promise<boolean> {
    try {
      if (!(await this.isUnchanged(view))) await this.replay(view);
      return true;
    } catch (error) {
      if (error instanceof Invalidated) return false;
      throw error;
    }
  }

  /** Time changes what a callback would be told, as commits do. */
  private async isUnchanged(view: View): Promise<boolean> {
    if (view !== this.base) return false;
    for (const declared of this.collections.declarations.values()) {
      const collection = await CollectionView.open(declared, view, false).catch(() => undefined);
      if (await collection?.hasExpiredSince(this.startedAt)) return false;
    }
    return true;
  }

  private unlessRecoverable(error: unknown): false {
    if (this.collections.preparer.remedyFor(error)) return false;
    throw error;
  }

  private release(): void {
    clearTimeout(this.holdTimer);
    this.turn?.release();
    this.turn = undefined;
  }

  private outcome(): Outcome {
    return { draft: this.draft as View, result: undefined, effects: this.effects };
  }

  /** Runs work on the draft. If the snapshot has lost pages or needs mending, it moves to the latest state first. */
  private async answer(work: Work): Promise<Answer> {
    const { store } = this.collections;
    for (let attempt = 0; !this.isInvalid; attempt++) {
      let view = this.base ?? store.view;
      try {
        if (!this.draft || attempt > 0) {
          view = await store.latest();
          const { draft, effects } = view === this.base ? this.outcome() : await this.replay(view);
          [this.base, this.draft, this.effects] = [view, draft, [...effects]];
        }
        const { draft, result, effects } = await work(this.draft);
        this.draft = draft;
        for (const effect of effects) this.effects.push(effect);
        return { result };
      } catch (error) {
        this.isInvalid = error instanceof Invalidated;
        if (this.isInvalid || (await store.isOvertaken(view, error))) continue;
        const remedy = this.collections.preparer.remedyFor(error, attempt);
        if (!remedy && error instanceof VarveError && this.draft) return { error };
        if (!remedy) throw error;
        this.release();
        await remedy();
      }
    }
    throw new VarveError(
      'conflict',
      'What this transaction read has changed. Let this error leave the callback, which will run again.',
    );
  }

  private async replay(base: View): Promise<Outcome> {
    let draft = base;
    const effects: Effect[] = [];
    for (const { work, answer } of this.exchanges) {
      const again = await work(draft).then(
        (outcome): Answer => {
          draft = outcome.draft;
          for (const effect of outcome.effects) effects.push(effect);
          return outcome;
        },
        (error): Answer => {
          const isTransient = !(error instanceof VarveError) || error.code === 'storage-unavailable';
          if (isTransient || (error.code === 'corrupt' && !sameAnswer(answer, { error }))) throw error;
          return { error };
        },
      );
      if (!sameAnswer(answer, again)) throw new Invalidated();
    }
    return { draft, result: undefined, effects };
  }
}
