import type { Backend } from './backend';
import { IndexedDbBackend } from './indexeddb/indexeddb-backend';
import { memoryBackend } from './memory/memory-backend';
import { browserPeers } from './peers/browser-peers';
import { localPeers } from './peers/local-peers';
import { type Peers, sharedName } from './peers/peers';

/** All that one connection knows of its surroundings. */
export interface Platform {
  readonly backend: Backend;
  readonly peers: Peers;
}

export function platformFor({ name, storage }: { readonly name: string; readonly storage?: string }): Platform {
  if (storage === 'memory') return { backend: memoryBackend(), peers: localPeers() };
  // Without IndexedDB every call fails, and a channel would only keep a Node process alive.
  return {
    backend: new IndexedDbBackend(sharedName(name)),
    peers: 'indexedDB' in globalThis ? browserPeers() : localPeers(),
  };
}
