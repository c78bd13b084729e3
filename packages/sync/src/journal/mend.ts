import type { IndexRecord, Mending } from '@varve/engine';
import { type Batch, holdsKey, type KeyRange, randomId } from '@varve/storage';
import { changeKey, Part, type State, TOTALS, type Totals } from './layout';

/** More changes than any lost commits can have held. Skipping their numbers keeps the feed's checkpoints valid. */
const NUMBERS_SKIPPED = 2 ** 24;

/**
 * Writes a journal anew beside the rows that are left. A lost document is forgotten, so that it is neither reported
 * nor sent as a deletion, and the server's feed is read again from its start, which brings the document back.
 */
export async function mendJournal(
  index: IndexRecord,
  isSynced: boolean,
  mending: Mending,
  batch: Batch,
): Promise<void> {
  const { damaged, record, rows, isLost, isSalvaged } = mending;
  const gaps: KeyRange[] = [];
  const entries = new Map<string, unknown>();
  const onDamaged = ({ details }: { details: object }): number => gaps.push(details as KeyRange);
  for await (const { keys, values } of damaged.tree(index.tree).scan(undefined, { onDamaged }))
    for (const [at, key] of keys.entries()) entries.set(key, values[at]);
  const living = new Set<string>();
  for await (const { keys } of rows.scan()) for (const key of keys) living.add(key);

  const states = new Map(
    [...entries].flatMap(([key, state]) => (key[0] === Part.state ? [[key.slice(1), state as State]] : [])),
  );
  const totals = (entries.get(TOTALS) as Totals | undefined) ?? { device: randomId(), last: 0 };
  let last = totals.last + NUMBERS_SKIPPED;
  for (const key of entries.keys()) {
    if (key[0] === Part.change || key[0] === Part.conflict) last = Math.max(last, Number.parseInt(key.slice(1), 36));
    if (key[0] === Part.change) entries.delete(key);
    if (key[0] === Part.conflict) entries.set(key, mending.keep(entries.get(key)));
  }
  for (const { change = 0 } of states.values()) last = Math.max(last, change);

  const [journalLog, rowLog] = [index.tree, record.tree].map((tree) => damaged.overlay.lists.get(tree));
  for (const key of new Set([...states.keys(), ...living])) {
    let state = states.get(key);
    // Beside a lost commit, what the log says of a document may not be about the row that is left.
    const isDoubtful = isSalvaged && !!journalLog?.get(Part.state + key);
    const isDeletedInLog = !living.has(key) && !!rowLog?.get(key) && !rowLog.get(key)?.value;
    if (!living.has(key) && (isLost(key) || isDoubtful) && !isDeletedInLog) {
      for (const part of [Part.state, Part.pending, Part.rejected]) entries.delete(part + key);
      continue;
    }
    const isMarkLost = !state || gaps.some((gap) => holdsKey(gap, Part.pending + key));
    const looksUnsent =
      !!state?.base || !!state?.sent || (living.has(key) && (!state?.revision || !!state.revision.isDeleted));
    if (isSynced && isMarkLost && looksUnsent) entries.set(Part.pending + key, 1);
    if (!state) state = { change: ++last };
    else if (isDoubtful && living.has(key) && !entries.has(Part.pending + key)) state = { change: state.change };
    entries.set(Part.state + key, state);
    if (state.change) entries.set(changeKey(state.change), key);
  }
  entries.set(TOTALS, { ...totals, last, since: undefined } satisfies Totals);

  batch.clear(index.tree);
  for (const [key, value] of entries) {
    // A mark whose document and state are both gone would go out as a deletion.
    if (key[0] !== Part.pending || entries.has(Part.state + key.slice(1)))
      batch.insert(index.tree, key, value as object);
  }
}
