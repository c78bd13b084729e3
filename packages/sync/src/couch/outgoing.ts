import type { DeclaredCollection } from '@varve/engine';
import { nameOf } from '../blobs';
import type { Draft } from '../run/upstream';
import { stubsOf, withAttachments } from './attachments';
import type { Outgoing } from './bulk';
import { isSpelledAsOwn, respelled, textOf } from './spelling';
import { fieldsOf, toWire, type WireDocument } from './wire';

/** `originals` are the revisions that it was made from, as `parseExactly` reads them. The first is its parent, if any is. */
export async function outgoingOf(
  declared: DeclaredCollection,
  id: string,
  { row, lineage, parent, kept, fresh }: Draft,
  originals: readonly (WireDocument | undefined)[],
): Promise<Outgoing & { readonly isPlain: boolean }> {
  const wire = toWire(row, lineage, parent?.rev, nameOf, declared);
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
