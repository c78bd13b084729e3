import { fromPortable, isPlainObject, type PlainObject, refOf, snapshot, toPortable } from '@varve/document';
import type { DeclaredCollection, Row } from '@varve/engine';
import type { WireBlob } from '../blobs';
import type { Revision } from '../journal/layout';
import { generationOf, type Lineage, MAX_MERGED, MAX_SEEN } from '../journal/lineage';
import { isSpelledAsOwn } from './spelling';

/*
 * A document on the server is its own fields as portable JSON, so that other clients can read and edit it.
 * CouchDB reserves the fields that start with `_`, so those get a `$` in front. Ours are under `$varve`.
 */

export interface WireDocument extends PlainObject {
  readonly _id: string;
  readonly _rev: string;
  readonly _deleted?: boolean;
  /** Sync Gateway's stub for a document that this user may no longer see. */
  readonly _removed?: boolean;
  readonly _conflicts?: readonly string[];
  readonly _attachments?: Readonly<
    Record<string, { readonly length?: number; readonly digest?: string; readonly content_type?: string }>
  >;
  readonly $varve?: PlainObject;
}

const noBlobs = (): never => {
  throw new TypeError('An id holds no blob');
};

/** `name` is the collection's on the server, which may be one that it had before. */
export const prefixOf = (name: string): string => `${encodeURIComponent(name).replace(/^_/, '%5F')}:`;

export function wireId(name: string, declared: DeclaredCollection, key: string): string {
  const id = declared.identity.idFromKey(key);
  // UTF-8 cannot carry half a surrogate pair, and JSON's escapes can.
  const isPlain = typeof id === 'string' && !/^\[|\p{Cs}/u.test(id);
  return prefixOf(name) + (isPlain ? id : JSON.stringify(toPortable([id].flat(), noBlobs)));
}

/** Undefined for a document that is not of this collection. */
export function keyOf(name: string, declared: DeclaredCollection, id: string): string | undefined {
  if (!id.startsWith(prefixOf(name))) return undefined;
  const text = id.slice(prefixOf(name).length);
  try {
    const parts = text[0] === '[' ? (fromPortable(JSON.parse(text), noBlobs) as unknown[]) : [text];
    const key = declared.identity.keyOf(Array.isArray(declared.identity.option) ? parts : parts[0]);
    // Two spellings of one id would be two documents there and one here.
    return wireId(name, declared, key) === id ? key : undefined;
  } catch {
    return undefined;
  }
}

export function versionIn({ $varve }: WireDocument, declared: DeclaredCollection): number {
  return Number.isInteger($varve?.version) ? ($varve?.version as number) : declared.newest.number;
}

export function fieldsOf(wire: PlainObject): PlainObject {
  return Object.fromEntries(Object.entries(wire).filter(([name]) => name[0] !== '_' && name !== '$varve'));
}

/**
 * Whether another client made this revision, so that `$varve` is about an earlier one. Undefined if it cannot be
 * told, since a release of Varve that left no `generation` came before it.
 */
export function isForeign({ _rev, $varve }: WireDocument): boolean | undefined {
  if (!$varve) return true;
  return $varve.generation === undefined ? undefined : $varve.generation !== generationOf(_rev);
}

export function revisionOf(wire: WireDocument): Revision {
  const { _rev, _deleted, _removed, _attachments, $varve } = wire;
  const isEntry = (entry: unknown): boolean => Array.isArray(entry) && typeof entry[1] === 'number';
  const seen = Array.isArray($varve?.seen) && $varve.seen.filter(isEntry).slice(-MAX_SEEN);
  const merged = Array.isArray($varve?.merged) && $varve.merged.filter((rev) => typeof rev === 'string');
  return {
    rev: _rev,
    ...(_deleted && { isDeleted: true }),
    ...(_removed && { isRemoved: true }),
    ...(isForeign(wire) && { isForeign: true }),
    ...(isSpelledAsOwn(fieldsOf(wire)) && { isPlain: true }),
    ...(seen && { seen: seen as unknown as Revision['seen'] }),
    ...(merged && { merged: merged.slice(-MAX_MERGED) }),
    ...(_attachments && { attachments: Object.keys(_attachments) }),
  };
}

/** All of a document but `_id`, `_rev` and `_attachments`, to follow the revision `after`. Without a row it is a deletion. */
export function toWire(
  row: Row | undefined,
  { seen, merged }: Lineage,
  after: string | undefined,
  nameOf: (blob: Blob) => string,
  { upgrades }: DeclaredCollection,
): PlainObject {
  const generation = generationOf(after) + 1;
  if (!row) return { _deleted: true, $varve: { seen, generation } };
  const [document, version, , createdAt, updatedAfter, expiresAt] = row;
  const steps = upgrades.stepsTo(version);
  const fields = toPortable(document, (blob): WireBlob => {
    const { size, type, name, lastModified } = refOf(blob) ?? (blob as File);
    return { attachment: nameOf(blob), size, type, ...(name !== undefined && { name, lastModified }) };
  });
  return {
    ...Object.fromEntries(
      Object.entries(fields as PlainObject).map(([key, value]) => [key[0] === '_' ? `$${key}` : key, value]),
    ),
    $varve: {
      version,
      steps: steps && toPortable(steps, noBlobs),
      createdAt,
      updatedAt: createdAt + updatedAfter,
      expiresAt: expiresAt ?? undefined,
      seen,
      merged,
      generation,
    },
  };
}

/** The row that a document stands for, at revision 1 and not yet checked against the schema. It throws on bad JSON. */
export function fromWire(
  wire: WireDocument,
  declared: DeclaredCollection,
  key: string,
  blobOf: (blob: WireBlob) => Blob,
): Row {
  const fields = Object.fromEntries(
    Object.entries(fieldsOf(wire)).map(([name, value]) => [name.startsWith('$_') ? name.slice(1) : name, value]),
  );
  const document = snapshot(fromPortable(fields, blobOf as (given: unknown) => Blob), 'document', 'invalid-document');
  if (!isPlainObject(document)) throw new TypeError('It is not an object');
  const time = (name: string): number | undefined =>
    Number.isFinite(wire.$varve?.[name]) ? (wire.$varve?.[name] as number) : undefined;
  const { identity } = declared;
  const withId = identity.idOf(document) === undefined ? identity.withId(document, identity.idFromKey(key)) : document;
  const createdAt = time('createdAt') ?? 0;
  const row = [withId, versionIn(wire, declared), 1, createdAt, (time('updatedAt') ?? createdAt) - createdAt] as const;
  return time('expiresAt') === undefined ? row : [...row, time('expiresAt')];
}
