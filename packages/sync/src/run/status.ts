import { identical } from '@varve/document';
import type { ServiceHost } from '@varve/engine';
import type { ErrorEnvelope } from '@varve/protocol';
import { type Channel, Mutex } from '@varve/storage';
import { Journal } from '../journal/journal';
import { Part } from '../journal/layout';
import type { SyncStatus } from '../types';
import type { Member } from './round-state';

const TICK_MS = 500;

export type WireStatus = SyncStatus<ErrorEnvelope>;
type Activity = Pick<WireStatus, 'state' | 'toPull' | 'error'>;

/** Works out one sync's status. A tab that waits for the lead shows the leader's. */
export class StatusReporter {
  private activity: Activity = { state: 'syncing', toPull: 0 };
  private last: WireStatus | undefined;
  private isLeading = false;
  private readonly inOrder = new Mutex();
  private readonly channel: Channel;
  private readonly timer = setInterval(() => void this.report(), TICK_MS);

  constructor(
    private readonly host: ServiceHost,
    private readonly members: readonly Member[],
    channelName: string,
    private readonly emit: (status: WireStatus) => void,
  ) {
    this.channel = host.peers.join(channelName, (activity: Activity) => {
      if (!this.isLeading) this.activity = activity;
    });
  }

  lead(isLeading: boolean): void {
    this.isLeading = isLeading;
  }

  set(activity: Partial<Activity>): Promise<void> {
    this.activity = { ...this.activity, ...activity };
    return this.report();
  }

  /** A failure here is also met, and reported, by the sync itself. */
  report(): Promise<void> {
    return this.inOrder.run(() => this.publish()).catch(() => undefined);
  }

  close(): void {
    clearInterval(this.timer);
    this.channel.close();
  }

  private async publish(): Promise<void> {
    const { error, ...activity } = this.activity;
    // A message may name a document, which must not be readable there if the database is encrypted.
    const shared = error && {
      code: error.code,
      message: 'Syncing has failed in another tab.',
      details: { status: error.details.status },
    };
    if (this.isLeading) this.channel.post({ ...activity, error: shared });
    const counts = [0, 0, 0, 0];
    for (const { declared } of this.members) {
      const collection = await this.host.lastSeen(declared).catch(() => undefined);
      const index = collection?.record.indexes.find(({ kind }) => kind === 'journal');
      const journal = collection && index && (await Journal.at(collection.view, index));
      for (const [at, part] of [Part.pending, Part.held, Part.rejected, Part.conflict].entries())
        counts[at] += (await journal?.count(part)) ?? 0;
    }
    const [toPush, held, rejected, conflicts] = counts;
    const status = { ...activity, toPush, held, rejected, conflicts, ...(error && { error }) };
    if (identical(status, this.last)) return;
    this.last = status;
    this.emit(status);
  }
}
