import { inCollection, traceFilters, VarveError } from '@varve/document';
import type { LiveRead, SubscriptionChanges, Topic } from '@varve/protocol';
import type { Engine } from '../engine';

function isLiveRead(topic: Topic | undefined): topic is LiveRead {
  return !!topic && ('query' in topic || topic.kind === 'document');
}

/**
 * Finds the live query that hangs a worker, so that the next worker ends it and does not hang too. A hung worker can
 * say nothing, so it tells the page beforehand which query is running, and the page passes that on.
 *
 * A query's patterns and custom operators always announce themselves. Anything else that loops, such as an upgrade, is
 * found after the restart, when each live query is put on trial: it runs alone until it first answers.
 */
export class Hangs {
  /** Set until the subscriptions of a worker that hung have been renewed: the one that it was running, or 0. */
  hungIn: number | undefined;
  private onTrial = 0;

  constructor(private readonly announce: (subscription: number) => void) {}

  /** After a hang, live queries go first, so that no task runs beside a trial. */
  inTurn(changes: SubscriptionChanges): [number, Topic | undefined][] {
    return [...changes].sort(([, a], [, b]) => Number(this.isSuspect(b)) - Number(this.isSuspect(a)));
  }

  isSuspect(topic: Topic | undefined): boolean {
    return this.hungIn !== undefined && isLiveRead(topic);
  }

  /** Gives the error that a subscription must end with, if it hung the last worker. Otherwise it is traced. */
  admit(id: number, topic: Topic): VarveError | undefined {
    if (!isLiveRead(topic)) return undefined;
    if (id === this.hungIn) {
      const message =
        'This live query hung the worker, and was ended. Look for a regular expression, an operator or an upgrade that loops.';
      return inCollection(topic.collection, new VarveError('worker-failed', message));
    }
    if ('query' in topic) traceFilters(topic.query, (isRunning) => this.announce(isRunning ? id : this.onTrial));
    return undefined;
  }

  /** It waits inside calls to the engine, since background work does not start during one. */
  async trial(id: number, engine: Engine, hasAnswered: () => boolean): Promise<void> {
    this.onTrial = id;
    this.announce(id);
    try {
      while (!hasAnswered()) await engine.call({ kind: 'sync' });
    } catch {
      // The query meets the same failure, and reports it.
    }
    this.onTrial = 0;
    this.announce(0);
  }
}
