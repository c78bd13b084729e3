import type { Row } from '@varve/engine';
import type { Revision } from '../journal/layout';
import type { Lineage } from '../journal/lineage';
import { nameOf, stubsOf, withAttachments } from './attachments';
import type { Outgoing } from './bulk';
import { isSpelledAsOwn, respelled, textOf } from './spelling';
import { fieldsOf, toWire, type WireDocument } from './wire';

/** A revision that is to be written. */
export interface Draft {
  readonly id: string;
  /** Missing for a deletion. */
  readonly row: Row | undefined;
  readonly lineage: Lineage;
  /** The revision that it follows, if there is one. */
  readonly parent: Revision | undefined;
  /** The attachments that it takes over from that, and those that it brings. */
  readonly kept: readonly string[];
  readonly fresh: ReadonlyMap<string, Blob>;
}

/** `originals` are the revisions that it was made from, as `parseExactly` reads them. The first is its parent, if any is. */
export async function outgoingOf(
  { id, row, lineage, parent, kept, fresh }: Draft,
  originals: readonly (WireDocument | undefined)[],
): Promise<Outgoing & { readonly isPlain: boolean }> {
  const wire = toWire(row, lineage, parent?.rev, nameOf);
  const fields = respelled(
    fieldsOf(wire),
    row ? originals.flatMap((original) => (original ? [fieldsOf(original)] : [])) : [],
  );
  // CouchDB takes a document over a deleted one only without a revision.
  const _rev = (!parent?.isDeleted && parent?.rev) || undefined;
  const json = { _id: id, _rev, _deleted: wire._deleted, ...fields, $varve: wire.$varve };
  const isPlain = isSpelledAsOwn(fields);
  const text = isPlain ? JSON.stringify(json) : textOf(json);
  return { id, isPlain, parts: await withAttachments(text, stubsOf(originals[0], kept), fresh) };
}
