import type { Peers } from './peers';

/** The other tabs and workers of this origin. */
export function browserPeers(): Peers {
  return {
    join(name, onMessage) {
      const channel = new BroadcastChannel(name);
      channel.onmessage = ({ data }) => onMessage(data);
      return { post: (message) => channel.postMessage(message), close: () => channel.close() };
    },
    // Missing on plain HTTP.
    locks: globalThis.navigator?.locks as Peers['locks'],
    losesMessages: true,
  };
}
