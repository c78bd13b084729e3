import type { Database } from './database';

export const CHANNEL = 'varve';
const RETRY_MS = 500;

/** One LISTEN for all of a process's devices. It holds a connection only while some device is listening. */
export class Notices {
  private readonly listeners = new Map<string, Set<() => void>>();
  private stop: (() => void) | undefined;
  private isConnecting = false;

  constructor(private readonly database: Database) {}

  add(space: string, notify: () => void): () => void {
    const own = this.listeners.get(space) ?? new Set();
    this.listeners.set(space, own.add(notify));
    void this.connect();
    return () => {
      if (own.delete(notify) && own.size === 0) this.listeners.delete(space);
      this.stopIfUnused();
    };
  }

  private tell(space: string): void {
    for (const notify of [...(this.listeners.get(space) ?? [])]) notify();
  }

  private stopIfUnused(): void {
    if (this.listeners.size > 0) return;
    this.stop?.();
    this.stop = undefined;
  }

  private async connect(): Promise<void> {
    if (this.stop || this.isConnecting || this.listeners.size === 0) return;
    const again = (): void => {
      this.stop = undefined;
      setTimeout(() => void this.connect(), RETRY_MS);
    };
    this.isConnecting = true;
    try {
      this.stop = await this.database.listen(CHANNEL, (space) => this.tell(space), again);
      // Whatever was committed while nobody listened has gone untold.
      for (const space of [...this.listeners.keys()]) this.tell(space);
      this.stopIfUnused();
    } catch {
      again();
    } finally {
      this.isConnecting = false;
    }
  }
}
