import { identical, type VarveError } from '@varve/document';
import type { View } from '@varve/storage';
import { CollectionView } from '../collection-view';
import { indexesOf, valueIndexesOf } from '../indexes/open-indexes';
import type { Row, RowChange } from '../row';
import { Contest } from './contest';
import { DocumentWriter } from './document-writer';
import type { Outcome } from './effects';

type RemoteRow = Pick<RowChange, 'key' | 'stored' | 'value'>;

function store(writer: DocumentWriter, { key, stored, value: row }: RemoteRow): void {
  const { collection } = writer;
  if (row === stored) return;
  if (!row) return void writer.delete(key, stored);
  const expiresAt = row[5] ?? null;
  if (stored && row[1] === stored[1] && expiresAt === (stored[5] ?? null) && identical(row[0], stored[0])) return;
  for (const index of indexesOf(collection)) index.validate?.(collection.declared.upgrades.required(key, row));
  const next = [row[0], row[1], (stored?.[2] ?? 0) + 1, row[3] || stored?.[3] || collection.now, row[4]] as const;
  const whole: Row = stored?.[6] ? [...next, expiresAt, stored[6]] : expiresAt === null ? next : [...next, expiresAt];
  writer.restore(key, stored, whole);
}

/**
 * Drafts rows that were written on another device, with their own versions and times. No feature follows their deletions.
 * If it gives any `duplicates`, the draft is of no use. An index that replaces refuses those too, or two devices would
 * each delete the other's document, and both would be lost.
 */
export async function draftRemoteRows(
  { declared, now }: CollectionView,
  base: View,
  rows: readonly RemoteRow[],
): Promise<Outcome & { readonly duplicates: ReadonlyMap<string, VarveError> }> {
  const before = await CollectionView.open(declared, base, true, now);
  const writer = await DocumentWriter.begin(before, now);
  for (const row of rows) store(writer, row);
  const suspects = new Set<string>();
  const outcome = await writer.finish(undefined, (key, rival) => void suspects.add(key).add(rival));
  const duplicates = new Map<string, VarveError>();
  if (suspects.size > 0) {
    const after = await CollectionView.open(declared, outcome.draft, true, now);
    const written = new Set(rows.map(({ key }) => key));
    const unique = valueIndexesOf(after).filter(({ record }) => record.unique);
    const contest = await Contest.among(
      before,
      after,
      unique,
      [...written].filter((key) => suspects.has(key)),
    );
    await contest.refuseDuplicates(
      (key, error) => duplicates.set(key, error),
      (key) => written.has(key),
    );
  }
  return { ...outcome, duplicates };
}
