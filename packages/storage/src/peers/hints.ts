import type { Channel, Peers } from './peers';

/** Sent in place of a commit number by a connection that has just been made. */
const GREETING = -1;
/** This, less a number of milliseconds, is sent by a writer whose turn it is and who may be silent for that long. */
const HOLDING = -2;

/** Tells other connections where this one is. Only numbers cross, so the channel needs no encryption. */
export class Hints {
  private readonly channel: Channel;
  private isClosed = false;
  /** Every connection announces itself, so one that has heard nobody can save itself a message per commit. */
  isAlone = true;

  constructor(
    peers: Peers,
    name: string,
    private readonly commit: () => number,
    /** Another connection spoke. `isNews` if it is at another commit. */
    onHeard: (isNews: boolean, patience?: number) => void,
  ) {
    this.channel = peers.join(name, (data: number) => {
      const wasAlone = this.isAlone;
      this.isAlone = false;
      // The answer lets a newcomer know that it has company, and covers any commit that went unannounced.
      if (wasAlone || data === GREETING) this.signal();
      onHeard(data > GREETING && data !== commit(), data <= HOLDING ? HOLDING - data : undefined);
    });
    this.channel.post(GREETING);
  }

  signal(patience?: number): void {
    if (!this.isClosed && !this.isAlone) this.channel.post(patience === undefined ? this.commit() : HOLDING - patience);
  }

  close(): void {
    this.isClosed = true;
    this.channel.close();
  }
}
