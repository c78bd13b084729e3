import type { Locks, Peers } from './peers';

interface Claim {
  grant(): void;
  reject(reason: unknown): void;
}

function localLocks(): Locks {
  /** The first claim in each queue holds the lock. */
  const queues = new Map<string, Claim[]>();
  return {
    request: (name, { signal, steal, ifAvailable }, hold) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        const queue = queues.get(name) ?? [];
        if (ifAvailable && queue.length > 0) return resolve(hold(null));
        const leave = (): void => {
          const at = queue.indexOf(claim);
          if (at >= 0) queue.splice(at, 1);
          if (at === 0) queue[0]?.grant();
        };
        const claim: Claim = {
          grant: () => void Promise.resolve(name).then(hold).finally(leave).then(resolve, reject),
          reject,
        };
        signal?.addEventListener('abort', () => {
          if (queue[0] === claim) return;
          leave();
          reject(signal.reason);
        });
        queues.set(name, queue);
        if (steal) queue.splice(0, 1, claim)[0]?.reject(new Error('The lock was stolen'));
        else queue.push(claim);
        if (queue[0] === claim) claim.grant();
      }),
  };
}

/** The connections on this thread that are given this same object. A connection with its own is alone. */
export function localPeers(): Peers {
  const members = new Set<{ readonly channel: string; onMessage(message: unknown): void }>();
  return {
    join(channel, onMessage) {
      const member = { channel, onMessage };
      const post = (message: unknown): void => {
        for (const other of members) {
          if (other !== member && other.channel === channel)
            void Promise.resolve().then(() => members.has(other) && other.onMessage(message));
        }
      };
      members.add(member);
      return { post, close: () => members.delete(member) };
    },
    locks: localLocks(),
    losesMessages: false,
  };
}
