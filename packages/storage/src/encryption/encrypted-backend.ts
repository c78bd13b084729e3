import type { Backend, Found, Listing, Lookup } from '../backend';
import { HEAD } from '../disk/records';
import type { DataKey } from './key-record';
import { admit, type Keyring } from './keyring';
import { isHead, sealRecord, unsealRecord } from './sealed-records';

async function unsealed(dataKey: DataKey, lookup: Lookup, found: unknown): Promise<unknown> {
  if ('key' in lookup) return unsealRecord(dataKey, lookup, found);
  const { keys, values } = found as Listing;
  const opened = values.map((value, at) => unsealRecord(dataKey, { store: lookup.store, key: keys[at] }, value));
  return { keys, values: await Promise.all(opened) };
}

/**
 * Seals the records of another backend with the keyring's key. Every update, and every read of the head, checks that
 * the head names that key. A connection with no key passes records through, and that same check shuts it out once
 * another has encrypted the database.
 */
export function encryptedBackend(inner: Backend, keyring: Keyring): Backend {
  return {
    hasQuota: inner.hasQuota,
    read: <const Lookups extends readonly Lookup[]>(lookups: Lookups) =>
      keyring.use(async (dataKey) => {
        const found = await inner.read(lookups);
        const head: unknown = found[lookups.findIndex(isHead)];
        // An empty database reads the same under any key. It gets a new one when it is next written.
        if (head !== undefined && !keyring.isSalvaging) admit(dataKey, head);
        if (!dataKey) return found;
        return (await Promise.all(lookups.map((lookup, at) => unsealed(dataKey, lookup, found[at])))) as Found<Lookups>;
      }),
    update: ({ stores, reads, writes = [], decide, durability }) =>
      keyring.use(async (dataKey) => {
        const headAt = reads.findIndex(isHead);
        return inner.update({
          stores: stores.includes('meta') ? stores : ['meta', ...stores],
          reads: (headAt < 0 ? [...reads, HEAD] : reads) as typeof reads,
          writes: dataKey ? await Promise.all(writes.map((write) => sealRecord(dataKey, write))) : writes,
          decide: (found) => {
            admit(dataKey, found.at(headAt));
            return decide(found);
          },
          durability,
        });
      }),
    // Sealing takes longer than a started update can wait.
    expect: (start) => keyring.isEncrypted || inner.expect?.(start),
    close: () => inner.close(),
    destroy: () => inner.destroy(),
  };
}
