import { encodeKey } from '@varve/document';
import { Store, type TreeName } from '@varve/storage';
import { platformOf } from '@varve/testkit/environment';
import { TINY_SIZES } from './database';
import { suitePassword } from './password';
import { withRawStorage } from './raw-storage';

type Password = string | CryptoKey | null | undefined;

/** Flips one bit in the middle of a stored record. */
export function flipBit(name: string, store: string, key: IDBValidKey): Promise<void> {
  return withRawStorage(name, async (raw) => {
    const bytes: Uint8Array = await raw.get(store, key);
    bytes[bytes.length >> 1] ^= 1;
    await raw.put(store, bytes, key);
  });
}

async function withStore<Result>(
  name: string,
  password: Password,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = new Store({
    name,
    ...platformOf(name),
    pageLimits: TINY_SIZES.pageLimits,
    secrets: password ? [{ password }] : [],
  });
  return work(store).finally(() => store.close());
}

/** Merges the log of a closed database into tiny pages. */
export function checkpoint(name: string, password: Password = suitePassword): Promise<void> {
  return withStore(name, password, (store) => store.checkpoint());
}

export interface PageChoice {
  /** By default, its documents. Otherwise `blobs`, or the name of an index. */
  readonly part?: string;
  /** The page that holds this document's id, or this key. By default, the first. */
  readonly id?: unknown;
  readonly key?: string;
  /** 0 for a leaf. */
  readonly height?: number;
  readonly password?: Password;
}

interface StoredRecord {
  readonly tree: TreeName;
  readonly blobs: TreeName;
  readonly indexes: readonly { readonly name: string; readonly tree: TreeName }[];
}

/** Damages one page of a closed database, and gives its keys. Without a collection, it is the catalog's. */
export function damagePage(name: string, collection?: string, choice: PageChoice = {}): Promise<readonly string[]> {
  const { part, id, key = id === undefined ? '' : encodeKey(id), height = 0, password = suitePassword } = choice;
  return withStore(name, password, async (store) => {
    const view = await store.latest();
    const record = await view.tree<StoredRecord>('d0').get(`collection/${collection}`);
    const chosen = part === 'blobs' ? record?.blobs : record?.indexes.find((index) => index.name === part)?.tree;
    const tree = chosen ?? record?.tree ?? 'd0';
    const root = view.roots[tree];
    if (!root || root.height < height) throw new Error(`The tree ${tree} has no such page`);
    let [pageId] = root.link;
    for (let level = root.height; level > height; level--) {
      const { keys, values } = await store.cache.load(tree, pageId);
      [pageId] = values[
        Math.max(
          0,
          keys.findLastIndex((first) => first <= key),
        )
      ] as [string];
    }
    const { keys } = await store.cache.load(tree, pageId);
    await flipBit(name, tree[0] === 'd' ? 'documents' : 'indexes', pageId);
    return keys;
  });
}
