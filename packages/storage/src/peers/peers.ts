export interface Channel {
  /** It reaches every other member, but may be late or lost. */
  post(message: unknown): void;
  close(): void;
}

/** As much of Web Locks as is used. `hold` is given null if `ifAvailable` finds the lock taken. */
export interface Locks {
  request<Result>(name: string, options: LockOptions, hold: (lock: unknown) => Promise<Result>): Promise<Result>;
}

/** One connection, made known to all the others, even to those that are frozen. */
export interface Presence {
  /** Resolves once no other connection can still believe that it is alone. */
  readonly isKnown: Promise<unknown>;
  /** True only if no other connection was open at some moment after the call. */
  isAlone(): Promise<boolean>;
  leave(): void;
}

/** How a connection meets the others. That no commit is lost rests on the backend's updates alone, and on none of this. */
export interface Peers {
  join<Message>(channel: string, onMessage: (message: Message) => void): Channel;
  readonly locks: Locks | undefined;
  /** Missing where others cannot be counted, or where checking the head costs nothing. */
  attend?(name: string): Presence;
  /** Whether a commit can go unannounced, so that the head is worth a look now and then. */
  readonly losesMessages: boolean;
}

/** Keeps a database's storage, channel and lock apart from those that the app has named itself. */
export function sharedName(name: string): string {
  return `varve/${name}`;
}
