import {
  type BlobFacts,
  fromPortable,
  inCollection,
  isPlainObject,
  type PlainObject,
  toPortable,
  withBlobsFor,
} from '@varve/document';
import { digestOf, type Row } from '@varve/engine';
import { attachmentName, blobFrom, heldBlobs } from '../blobs';
import { syncFailed } from '../failures';
import type { Held, Revision, State } from '../journal/layout';
import { admitted, problemOf, stepsFrom } from '../run/admit';
import type { Member, Round } from '../run/round-state';
import type { Arrival } from '../run/upstream';
import type * as contract from './contract';
import type { Checked } from './messages';
import type { Ask } from './page-line';

export interface RemoteRound extends Round {
  readonly ask: Ask;
}

/** As the journal keeps it. The letter keeps it from being taken for one of CouchDB's numbered revisions. */
export const revOf = (revision: contract.Revision): string => `r${JSON.stringify(revision)}`;
export const revisionIn = (rev: string | undefined): contract.Revision | null =>
  rev?.[0] === 'r' ? JSON.parse(rev.slice(1)) : null;

export function blobsNamedIn(document: unknown): BlobFacts[] {
  const found: BlobFacts[] = [];
  withBlobsFor(document, (facts) => found[found.push(facts) - 1] as unknown as Blob);
  return found;
}

function revisionOf({ revision, document, removed }: Checked, blobs: readonly BlobFacts[] = []): Revision {
  return {
    rev: revOf(revision),
    ...(!document && (removed ? { isRemoved: true } : { isDeleted: true })),
    ...(blobs.length > 0 && { attachments: [...new Set(blobs.map(({ digest }) => attachmentName(digest)))] }),
  };
}

export const documentOfHeld = ({ json }: Held): Checked => fromPortable(json, () => new Blob()) as Checked;

export function revisionOfHeld(held: Held): Revision {
  return revisionOf(documentOfHeld(held));
}

/** The bytes of a document's blobs, by attachment. Undefined if one is missing or came wrong. */
async function contentsOf(
  { host, ask, signal }: RemoteRound,
  { declared, name: collection }: Member & { readonly name: string },
  key: string,
  blobs: readonly BlobFacts[],
): Promise<Map<string, Blob> | undefined> {
  const contents = await heldBlobs(
    host,
    declared,
    key,
    blobs.map(({ digest }) => attachmentName(digest)),
  );
  for (const { digest, size } of blobs) {
    if (contents.has(attachmentName(digest))) continue;
    const blob = await ask({ method: 'getBlob', collection, digest, size }, signal);
    // A device on plain HTTP cannot hash, so it names its blobs at random.
    const isHashed = digest.endsWith('=') && !!crypto.subtle;
    if (blob?.size !== size || (isHashed && (await digestOf(blob)) !== digest)) return undefined;
    contents.set(attachmentName(digest), blob);
  }
  return contents;
}

/** `member.name` is the collection's name on the server. */
export async function arrivalOf(
  run: RemoteRound,
  member: Member & { readonly name: string },
  key: string,
  given: Checked,
  state: State | undefined,
): Promise<Arrival> {
  const { declared } = member;
  const { identity, newest } = declared;
  const { document, version = newest.number, createdAt = 0, updatedAt, expiresAt, fault } = given;
  const blobs = blobsNamedIn(document);
  const bare: Arrival = {
    key,
    revision: revisionOf(given, blobs),
    known: state?.revision?.rev,
    get json() {
      return toPortable(given, () => null);
    },
    isForeign: updatedAt === undefined,
    hasLineage: true,
    isOpaque: true,
    keepsExpiry: expiresAt === undefined,
  };
  const held = (problem: Arrival['problem']): Arrival => ({ ...bare, problem });
  if (!document) return bare;
  if (fault || !isPlainObject(document))
    return held({ reason: 'invalid', message: fault ?? 'It is not a plain object.' });
  const steps = version > newest.number ? stepsFrom(declared, version, given.steps) : undefined;
  if (typeof steps === 'string') return held({ reason: 'newer-version', message: steps });
  let fields: PlainObject = document;
  if (blobs.length > 0) {
    const [contents, mishap] = [await contentsOf(run, member, key, blobs), `${declared.name}:${key}`];
    run.mishaps.delete(mishap);
    if (!contents) {
      const message = 'The remote did not give the right bytes for one of its blobs.';
      run.mishaps.set(
        mishap,
        inCollection(declared.name, syncFailed(`A document is held. ${message}`, undefined, { id: given.id })),
      );
      return held({ reason: 'invalid', message });
    }
    fields = withBlobsFor(document, ({ digest, ...facts }) =>
      blobFrom(contents, { ...facts, attachment: attachmentName(digest) }),
    );
  }
  try {
    const withId = identity.idOf(fields) === undefined ? identity.withId(fields, given.id) : fields;
    const [created, updated] = [createdAt || updatedAt || 0, updatedAt ?? createdAt];
    const plain = [withId, version, 1, created, updated - created] as const;
    const row: Row = typeof expiresAt === 'number' ? [...plain, expiresAt] : plain;
    return Object.assign(bare, { row: await admitted(run.host, declared, key, row, steps) });
  } catch (error) {
    return held(problemOf(error));
  }
}
