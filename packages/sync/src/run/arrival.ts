import { causeOf, inCollection, standInFor } from '@varve/document';
import type { Row } from '@varve/engine';
import { attachmentsOf, blobFrom } from '../couch/attachments';
import { syncFailed } from '../couch/server';
import { digestIn, fromWire, versionIn, type WireBlob, type WireDocument } from '../couch/wire';
import type { Held } from '../journal/layout';
import type { Lineage } from '../journal/lineage';
import { checkedDocument } from '../merge/resolve';
import type { Member, Run } from './run';

/** A document from the server, with its blobs fetched, ready to be stored or held. */
export interface Arrival {
  readonly key: string;
  readonly wire: WireDocument;
  /** Missing for a deletion, and with a `problem`. */
  readonly row?: Row;
  readonly problem?: Omit<Held, 'json'>;
  /** Only if other revisions have been merged into the row. */
  readonly lineage?: Lineage;
  /** The revision that this device had when it asked. A push may have moved it since. */
  readonly known?: string;
  /** The revisions that it follows, where a reset makes them matter. */
  readonly history?: readonly string[];
}

export function withProblem(
  { key, wire, known }: Arrival,
  message: string,
  reason: Held['reason'] = 'invalid',
): Arrival {
  return { key, wire, known, problem: { reason, message } };
}

export async function arrivalOf(
  { engine, server, mishaps }: Run,
  { model }: Member,
  key: string,
  wire: WireDocument,
): Promise<Arrival> {
  const bare = { key, wire };
  if (wire._deleted || wire._removed) return bare;
  const version = versionIn(wire, model);
  if (version > model.newest.number)
    return withProblem(
      bare,
      `It has version ${version}, and this code knows only version ${model.newest.number}.`,
      'newer-version',
    );
  const contents = wire._attachments
    ? await attachmentsOf(engine, server, model, key, wire).catch((error) =>
        Promise.reject(inCollection(model.name, error)),
      )
    : new Map<string, Blob>();
  mishaps.delete(wire._id);
  if (!contents) {
    const message =
      'The bytes that came for its attachment are not the right ones. A proxy may have answered in its place.';
    const id = model.identity.idFromKey(key);
    mishaps.set(wire._id, inCollection(model.name, syncFailed(`${wire._id} is held. ${message}`, undefined, { id })));
    return withProblem(bare, message);
  }
  try {
    if (model.parts.versions.some(({ number, source }) => number > version && source.changesId))
      throw new RangeError('It is from before the collection changed its ids');
    const row = fromWire(wire, model, key, (blob) => blobFrom(contents, blob));
    const document = checkedDocument(model, key, row);
    // An older one is stored as it is, and migrates lazily like any other.
    return { key, wire, row: version < model.newest.number ? row : ([document, ...row.slice(1)] as unknown as Row) };
  } catch (error) {
    return withProblem(bare, causeOf(error));
  }
}

/** An earlier revision as the base of a merge. That only compares its blobs, so their bytes are not fetched. */
export function baseFrom({ model }: Member, key: string, wire: WireDocument | undefined): Row | undefined | 'lost' {
  try {
    if (wire?._deleted) return undefined;
    const standIn = ({ attachment, ...facts }: WireBlob): Blob =>
      standInFor({ place: '', digest: digestIn(attachment), ...facts });
    return wire && versionIn(wire, model) <= model.newest.number ? fromWire(wire, model, key, standIn) : 'lost';
  } catch {
    return 'lost';
  }
}
