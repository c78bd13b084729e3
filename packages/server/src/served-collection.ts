import {
  type BlobFacts,
  blobsIn,
  documentFromJson,
  documentToJson,
  factsOf,
  mapBlobs,
  type PlainObject,
  refOf,
  show,
  toPortable,
  VarveError,
  withStandIns,
} from '@varve/document';
import { type Id, Migrator, type Schema, stepsUpTo, type Version, withoutPocket } from '@varve/schema';
import type { Content, Write } from './store';

const REMEDY = 'Give the server the newest schema, and keep that even if the app is rolled back.';

/** One synced collection of the app's schema. Inside the server, a document's blobs are stand-ins without bytes. */
export class ServedCollection {
  readonly newest: Version;
  /** JSON for the devices that have only an earlier version. */
  readonly steps: unknown;
  private readonly migrator: Migrator;

  constructor(
    /** The name that it has on the server and in requests, which is its first. */
    readonly name: string,
    /** Its name in the schema. */
    readonly presentName: string,
    private readonly versions: readonly Version[],
  ) {
    this.newest = versions[versions.length - 1];
    this.migrator = new Migrator(versions);
    const own = Object.fromEntries(
      versions.flatMap(({ number, source }) => (source.reversible ? [[number, source.reversible]] : [])),
    );
    const steps = Object.assign({}, ...versions.map(({ number }) => stepsUpTo(own, number)));
    this.steps = Object.keys(steps).length > 0 ? toPortable(steps, () => null) : undefined;
  }

  /** An id as the store has it. It throws unless the collection can have that id. */
  idText(id: unknown): string {
    const { identity } = this.newest;
    return JSON.stringify(documentToJson(identity.idFromKey(identity.keyOf(id))));
  }

  /** It throws unless a document is valid in its own version, and has this id. */
  check(id: Id, document: PlainObject, number: number): void {
    const version = this.versions.find((each) => each.number === number);
    if (!version)
      throw new VarveError(
        'outdated',
        `The server does not know version ${show(number)} of "${this.presentName}". ${REMEDY}`,
      );
    const parsed = version.parseMigrated(withoutPocket(document));
    if (version.identity.keyOfDocument(parsed) !== this.newest.identity.keyOf(id))
      throw new VarveError('invalid-document', 'Its id is not the one that it is sent under.');
  }

  /** A document of any known version in the newest. */
  upgraded(id: Id, document: PlainObject, version: number): PlainObject {
    if (version > this.newest.number)
      throw new VarveError(
        'outdated',
        `Document ${show(id)} has version ${version}, which this server does not know. ${REMEDY}`,
      );
    return this.migrator.migrate(withoutPocket(document), version, () => id);
  }

  documentIn({ id, document, version }: Content): PlainObject | null {
    if (document === null) return null;
    return this.upgraded(
      documentFromJson<Id>(JSON.parse(id)),
      withStandIns(documentFromJson(JSON.parse(document))),
      version,
    );
  }
}

export function contentOf(document: PlainObject | null): Pick<Write, 'document' | 'blobs'> {
  const blobs = blobsIn(document).flatMap((blob) => refOf(blob) ?? []);
  const reference = (blob: Blob): Blob =>
    refOf(blob) ? ({ $blob: factsOf(refOf(blob) as BlobFacts) } as unknown as Blob) : blob;
  return { blobs, document: document && JSON.stringify(documentToJson(mapBlobs(document, reference))) };
}

/** The synced collections, under each name that they have had. */
export function servedCollections(schema: Schema, owner: string): Map<string, ServedCollection> {
  if (!schema?.collections)
    throw new VarveError('invalid-argument', `${owner} needs a schema from defineSchema, not ${show(schema)}.`);
  const served = new Map<string, ServedCollection>();
  for (const [name, { '~parts': parts }] of Object.entries(schema.collections)) {
    if (!parts.indexes.some(({ spec, service }) => spec.kind === 'journal' && service)) continue;
    const names = [...Object.keys(schema.renamed).filter((former) => schema.renamed[former] === name), name];
    const collection = new ServedCollection(names[0], name, parts.versions);
    for (const each of names) served.set(each, collection);
  }
  return served;
}
