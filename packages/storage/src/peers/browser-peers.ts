import type { Peers, Presence } from './peers';
import { ALONE_MS } from './solitude';

/** Each worker of the first release holds such a lock for life. It does not say which database it has open. */
const FIRST_RELEASE = 'varve/worker/';

/** Every open connection holds a share of one lock. */
function attend(locks: LockManager, database: string): Presence {
  const lock = `open/${database}`;
  let leave!: () => void;
  const left = new Promise<void>((resolve) => {
    leave = resolve;
  });
  const isHeld = new Promise<boolean>((resolve) => {
    const hold = (): Promise<void> => {
      resolve(true);
      return left;
    };
    locks.request(lock, { mode: 'shared' }, hold).catch(() => resolve(false));
  });
  const isAlone = async (): Promise<boolean> => {
    const { held = [] } = (await isHeld) ? await locks.query() : {};
    return held.filter(({ name }) => name === lock || name?.startsWith(FIRST_RELEASE)).length === 1;
  };
  const pause = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 2 * ALONE_MS));
  return { isKnown: isAlone().then((alone) => alone || pause(), pause), isAlone, leave };
}

/** The other tabs and workers of this origin. */
export function browserPeers(): Peers {
  // Missing on plain HTTP.
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  return {
    join(name, onMessage) {
      const channel = new BroadcastChannel(name);
      channel.onmessage = ({ data }) => onMessage(data);
      return { post: (message) => channel.postMessage(message), close: () => channel.close() };
    },
    locks: locks as Peers['locks'],
    attend: locks && ((name) => attend(locks, name)),
    losesMessages: true,
  };
}
