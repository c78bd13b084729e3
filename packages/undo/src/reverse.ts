import { formatPath, getOwn, identical, isPlainObject, type PlainObject, type Segments } from '@varve/document';
import type { DocumentChange, Row } from '@varve/protocol';

/** Something that was left as it is, because it had been changed again. */
export interface Skipped {
  readonly collection: string;
  readonly id: unknown;
  /** The field. It is empty if the whole document has been deleted, made again or linked to since. */
  readonly path: string;
}

type Skip = (path: Segments) => void;

/** `current`, with each field that went from `before` to `after` put back, unless it has moved on. An array is one field. */
function reversed(before: unknown, after: unknown, current: unknown, skip: Skip, path: Segments = []): unknown {
  if (identical(before, after) || identical(before, current)) return current;
  if (identical(after, current)) return before;
  if (!isPlainObject(before) || !isPlainObject(after) || !isPlainObject(current)) {
    skip(path);
    return current;
  }
  const fields = [...new Set([...Object.keys(current), ...Object.keys(before), ...Object.keys(after)])].map((name) => [
    name,
    reversed(getOwn(before, name), getOwn(after, name), getOwn(current, name), skip, [...path, name]),
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

const expiryOf = (row: Row): number | null => row[5] ?? null;

/** What a document should become when a change to it is undone. It is `current` itself if there is nothing to do. */
export function reversedRow(
  change: DocumentChange,
  current: Row | undefined,
  skipped: Skipped[] = [],
): Row | undefined {
  const { collection, id, before, row: after } = change;
  const skip: Skip = (path) => void skipped.push({ collection, id, path: formatPath(path) });
  if (!after && !current) return before;
  if (!after || !current) {
    if (!identical(before?.[0], current?.[0])) skip([]);
    return current;
  }
  if (!before) {
    // Deleting it would take later edits along, so it stays, and those are named.
    if (identical(after[0], current[0])) return undefined;
    for (const name of Object.keys({ ...after[0], ...current[0] }))
      if (!identical(getOwn(after[0], name), getOwn(current[0], name))) skip([name]);
    return current;
  }
  const document = reversed(before[0], after[0], current[0], skip) as PlainObject;
  const expiry = reversed(expiryOf(before), expiryOf(after), expiryOf(current), skip, ['$meta', 'expiresAt']);
  if (expiry === expiryOf(current) && identical(document, current[0])) return current;
  const [, version, revision, createdAt, updatedAfter, , attached] = current;
  const row = [document, version, revision, createdAt, updatedAfter, expiry as number | null] as const;
  return attached ? [...row, attached] : row;
}
