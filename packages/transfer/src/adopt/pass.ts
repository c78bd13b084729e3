import { type Collection, targetOf } from '@varve/client';
import type { CollectionTypes } from '@varve/schema';
import { addHashes } from './fingerprint';
import type { Journal, Pass, Sheet, State } from './journal';
import { fromLocalForage, PROBE_STORE } from './local-forage';
import type { Mapping, Plan } from './options';
import { type Incoming, PageCopy } from './page-copy';
import { answerOf, nextKeyOf, withSource } from './source';
import { readPage, type SourcePage } from './source-page';

const MAX_LISTED = 100;

export type AnyCollections = Readonly<Record<string, Collection<CollectionTypes>>>;

interface Reading extends SourcePage {
  readonly isLocalForage: boolean;
  /** The store's own count, which comes with its last page. */
  readonly count?: number;
  readonly nextKey?: number;
}

export function routeOf(mappings: readonly Mapping[]): string {
  return JSON.stringify(mappings.map(({ store, to }) => [store, to]));
}

export function newPass(mappings: readonly Mapping[]): Pass {
  const tallies = mappings.map(({ store }) => ({ store, copied: 0, skipped: 0, refused: 0, hash: 0 }));
  return { route: routeOf(mappings), tallies, refused: [], at: 0, hasChanges: false };
}

async function read(source: IDBDatabase, name: string, { after }: Pass, { upTo }: Sheet): Promise<Reading | null> {
  if (!source.objectStoreNames.contains(name)) return null;
  const store = source.transaction(name).objectStore(name);
  const page = await readPage(store, after, upTo);
  const count = page.hasMore || upTo !== undefined ? undefined : await answerOf(store.count());
  const nextKey = count === undefined ? undefined : await nextKeyOf(source, name);
  return { ...page, count, nextKey, isLocalForage: source.objectStoreNames.contains(PROBE_STORE) };
}

/**
 * Moves a pass on by one page, and says whether the source was there. Copying, verifying and catching up are all
 * this one step: it compares a range of records with their sheet, which at first is empty.
 */
export async function advance(
  tx: AnyCollections,
  journal: Journal,
  plan: Plan,
  mapping: Mapping,
  state: State,
  pass: Pass,
): Promise<boolean> {
  const head = routeOf([mapping]);
  state.heads[head] ??= state.sheets++;
  const number = pass.sheet ?? state.heads[head];
  const sheet = await journal.sheet(number);
  const page = await withSource(plan, (source) => read(source, mapping.store, pass, sheet));
  if (page === undefined) return false;
  if (page === null) {
    Object.assign(pass, { at: pass.at + 1, sheet: undefined, after: undefined });
    return true;
  }

  const records: Incoming[] = [];
  for (const { key, value, fingerprint } of page.records)
    records.push({
      key,
      hash: await fingerprint.hash(),
      read: () => (page.isLocalForage ? fromLocalForage(value) : value),
    });
  let { entries: known, upTo, next } = sheet;
  if (page.hasMore) {
    // The range has outgrown a page, so the rest becomes a sheet of its own.
    upTo = records[records.length - 1].key;
    known = known.filter(({ key }) => indexedDB.cmp(key, upTo) <= 0);
    next = state.sheets++;
    await journal.setSheet(next, { ...sheet, entries: sheet.entries.slice(known.length) });
  }
  const copy = new PageCopy(tx[mapping.to], mapping);
  await copy.run(records, known);
  // Links may still point at the keys of deleted records, so no new document may get one.
  if (page.nextKey)
    await targetOf(tx[mapping.to], 'adoptIndexedDB').call(() => ({ kind: 'nextId', atLeast: page.nextKey }));
  if (copy.hasChanges || page.hasMore)
    await journal.setSheet(number, { entries: records.flatMap(({ key }) => copy.entries.get(key) ?? []), upTo, next });

  const tally = pass.tallies[pass.at];
  for (const { key, hash } of records) {
    tally[copy.refused.has(key) ? 'refused' : copy.entries.get(key)?.id === undefined ? 'skipped' : 'copied']++;
    tally.hash = addHashes(tally.hash, hash);
  }
  pass.refused.push(...[...copy.refused.values()].slice(0, MAX_LISTED - pass.refused.length));
  const isMiscounted = page.count !== undefined && page.count !== tally.copied + tally.skipped + tally.refused;
  pass.hasChanges ||= copy.hasChanges || isMiscounted;
  Object.assign(pass, { at: pass.at + Number(next === undefined), sheet: next, after: upTo });
  return true;
}
