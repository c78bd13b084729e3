import { inCollection, standInFor } from '@varve/document';
import type { Row } from '@varve/engine';
import { blobFrom, digestIn, type WireBlob } from '../blobs';
import { syncFailed } from '../failures';
import { admitted, problemOf, stepsFrom } from '../run/admit';
import type { Member, Round } from '../run/round-state';
import type { Arrival } from '../run/upstream';
import { attachmentsOf } from './attachments';
import type { Server } from './server';
import { fromWire, isForeign, revisionOf, versionIn, type WireDocument } from './wire';

export interface CouchRound extends Round {
  readonly server: Server;
}

/** An arrival that is still in CouchDB's terms. */
export interface Fetched extends Omit<Arrival, 'revision' | 'json' | 'isForeign' | 'hasLineage'> {
  readonly wire: WireDocument;
}

export function asArrival({ wire, ...rest }: Fetched): Arrival {
  const hasLineage = !!wire.$varve || !!wire._deleted;
  return { ...rest, revision: revisionOf(wire), json: wire, isForeign: isForeign(wire), hasLineage };
}

export function withProblem(
  { key, wire }: Fetched,
  message: string,
  reason: 'invalid' | 'newer-version' = 'invalid',
): Fetched {
  return { key, wire, problem: { reason, message } };
}

export async function arrivalOf(
  { host, server, mishaps }: CouchRound,
  { declared }: Member,
  key: string,
  wire: WireDocument,
): Promise<Fetched> {
  const bare = { key, wire };
  if (wire._deleted || wire._removed) return bare;
  const version = versionIn(wire, declared);
  const steps = version > declared.newest.number ? stepsFrom(declared, version, wire.$varve?.steps) : undefined;
  if (typeof steps === 'string') return withProblem(bare, steps, 'newer-version');
  const contents = wire._attachments
    ? await attachmentsOf(host, server, declared, key, wire).catch((error) =>
        Promise.reject(inCollection(declared.name, error)),
      )
    : new Map<string, Blob>();
  mishaps.delete(wire._id);
  if (!contents) {
    const message =
      'The bytes that came for its attachment are not the right ones. A proxy may have answered in its place.';
    const id = declared.identity.idFromKey(key);
    mishaps.set(
      wire._id,
      inCollection(declared.name, syncFailed(`${wire._id} is held. ${message}`, undefined, { id })),
    );
    return withProblem(bare, message);
  }
  try {
    const row = fromWire(wire, declared, key, (blob) => blobFrom(contents, blob));
    return { key, wire, row: await admitted(host, declared, key, row, steps) };
  } catch (error) {
    return { ...bare, problem: problemOf(error) };
  }
}

/** An earlier revision as the base of a merge. That only compares its blobs, so their bytes are not fetched. */
export function baseFrom({ declared }: Member, key: string, wire: WireDocument | undefined): Row | undefined | 'lost' {
  try {
    if (wire?._deleted) return undefined;
    const standIn = ({ attachment, ...facts }: WireBlob): Blob =>
      standInFor({ place: '', digest: digestIn(attachment), ...facts });
    return wire && declared.upgrades.lens.reaches(versionIn(wire, declared))
      ? fromWire(wire, declared, key, standIn)
      : 'lost';
  } catch {
    return 'lost';
  }
}
