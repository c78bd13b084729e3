export interface Channel {
  /** It reaches every other member, but may be late or lost. */
  post(message: unknown): void;
  close(): void;
}

/** As much of Web Locks as is used. `hold` is given null if `ifAvailable` finds the lock taken. */
export interface Locks {
  request<Result>(name: string, options: LockOptions, hold: (lock: unknown) => Promise<Result>): Promise<Result>;
}

/** How a connection meets the others. It is all a courtesy: safety rests on the backend's updates alone. */
export interface Peers {
  join<Message>(channel: string, onMessage: (message: Message) => void): Channel;
  readonly locks: Locks | undefined;
  /** Whether a commit can go unannounced, so that the head is worth a look now and then. */
  readonly losesMessages: boolean;
}

/** Keeps a database's storage, channel and lock apart from those that the app has named itself. */
export function sharedName(name: string): string {
  return `varve/${name}`;
}
