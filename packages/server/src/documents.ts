import {
  type BlobFacts,
  blobsIn,
  factsOf,
  mapBlobs,
  type PlainObject,
  refOf,
  show,
  snapshot,
  standInFor,
  VarveError,
} from '@varve/document';
import { digestOf } from '@varve/engine';
import { type Id, type Schema, sortableId } from '@varve/schema';
import { checkedSpace } from './handler';
import { serverLimits } from './limits';
import { contentOf, type ServedCollection, servedCollections } from './served-collection';
import type { Feed, Stored, SyncStore, Write } from './store';

const MAX_TRIES = 20;

type Types<S extends Schema, Name extends keyof S['collections']> = S['collections'][Name]['~types'];

/** One synced collection of one space, for the server's own code. Documents are given and taken in the newest version. */
export interface ServerDocuments<Id, Document, Input> {
  /**
   * Gives the document with this id, or undefined if there is none.
   *
   * @example
   * ```ts
   * import { documentsOf } from 'varve/server';
   *
   * const task = await documentsOf({ schema, store, space: 'team', collection: 'tasks' }).get('t1');
   * ```
   */
  get(id: Id): Promise<Document | undefined>;
  /**
   * Stores a document over whatever is there, and gives its id.
   *
   * @example
   * ```ts
   * import { documentsOf } from 'varve/server';
   *
   * const tasks = documentsOf({ schema, store, space: 'team', collection: 'tasks' });
   * const id = await tasks.put({ title: 'Read the welcome guide', done: false });
   * ```
   */
  put(document: Input): Promise<Id>;
  /**
   * Stores documents over whatever is there, in one transaction, and gives their ids.
   *
   * @example
   * ```ts
   * import { documentsOf } from 'varve/server';
   *
   * const tasks = documentsOf({ schema, store, space: 'team', collection: 'tasks' });
   * const ids = await tasks.putMany(['Plan', 'Book', 'Pack'].map((title) => ({ title, done: false })));
   * ```
   */
  putMany(documents: readonly Input[]): Promise<Id[]>;
  /**
   * Stores what `change` makes of a document. If a device writes first, it runs again. It rejects with `not-found` if
   * there is none.
   *
   * @example
   * ```ts
   * import { documentsOf } from 'varve/server';
   *
   * const tasks = documentsOf({ schema, store, space: 'team', collection: 'tasks' });
   * await tasks.update('t1', (task) => ({ ...task, done: true }));
   * ```
   */
  update(id: Id, change: (document: Document) => Input | Promise<Input>): Promise<void>;
  /**
   * Deletes a document. Devices delete their copies when they next pull.
   *
   * @example
   * ```ts
   * import { documentsOf } from 'varve/server';
   *
   * await documentsOf({ schema, store, space: 'team', collection: 'tasks' }).delete('t1');
   * ```
   */
  delete(id: Id): Promise<void>;
}

class Documents implements ServerDocuments<Id, PlainObject, PlainObject> {
  constructor(
    private readonly store: SyncStore,
    private readonly feed: Feed,
    private readonly collection: ServedCollection,
  ) {}

  async get(id: Id): Promise<PlainObject | undefined> {
    return this.documentIn(await this.stored(id));
  }

  async put(document: PlainObject): Promise<Id> {
    return (await this.putMany([document]))[0];
  }

  async putMany(documents: readonly PlainObject[]): Promise<Id[]> {
    if (!Array.isArray(documents))
      throw new VarveError('invalid-argument', `putMany needs an array, not ${show(documents)}.`);
    const [ids, writes] = [[] as Id[], new Map<string, Write>()];
    for (const given of documents) {
      const [id, write] = await this.writeOf(given);
      ids.push(id);
      writes.set(write.id, write);
    }
    const found = await this.store.look(this.feed, [...writes.values()]);
    await this.store.commit(
      this.feed,
      [...writes.values()].map((write, at) => ({
        ...write,
        createdAt: found[at].stored?.createdAt ?? write.createdAt,
      })),
    );
    return ids;
  }

  async update(id: Id, change: (document: PlainObject) => PlainObject | Promise<PlainObject>): Promise<void> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const stored = await this.stored(id);
      const before = await this.documentIn(stored);
      if (!stored || !before) throw new VarveError('not-found', `There is no document ${show(id)} to update.`, { id });
      const [, write] = await this.writeOf(await change(before), before);
      if (write.id !== this.collection.idText(id))
        throw new VarveError('invalid-document', 'An update cannot change the id.', { id });
      const { createdAt, expiresAt, revision: baseRevision } = stored;
      const [outcome] = await this.store.commit(this.feed, [{ ...write, createdAt, expiresAt, baseRevision }]);
      if ('revision' in outcome) return;
    }
    throw new VarveError(
      'conflict',
      `Document ${show(id)} was changed on each of ${MAX_TRIES} tries, and nothing was stored.`,
      { id },
    );
  }

  async delete(id: Id): Promise<void> {
    await this.store.commit(this.feed, [this.write(id, null)]);
  }

  private async stored(id: Id): Promise<Stored | undefined> {
    return (await this.store.look(this.feed, [{ id: this.collection.idText(id) }]))[0].stored;
  }

  private async documentIn(stored: Stored | undefined): Promise<PlainObject | undefined> {
    const document = stored && (stored.expiresAt ?? Infinity) > Date.now() ? this.collection.documentIn(stored) : null;
    const blobs = new Map<Blob, Blob>();
    for (const standIn of blobsIn(document)) {
      const { digest, type, name, lastModified } = refOf(standIn) as BlobFacts;
      const parts = [(await this.store.getBlob(this.feed.space, digest)) as BlobPart];
      blobs.set(
        standIn,
        name === undefined ? new Blob(parts, { type }) : new File(parts, name, { type, lastModified }),
      );
    }
    return mapBlobs(document, (standIn) => blobs.get(standIn) as Blob) ?? undefined;
  }

  private async writeOf(given: PlainObject, before?: PlainObject): Promise<[Id, Write]> {
    const { newest } = this.collection;
    const input = snapshot(given, 'document', 'invalid-document');
    const parsed = newest.parse(
      input && newest.identity.needsId(input) ? newest.identity.withId(input, sortableId()) : input,
    );
    const document = newest.settle(parsed, before);
    const standIns = new Map<Blob, Blob>();
    for (const blob of blobsIn(document)) {
      if (blob.size > serverLimits.blobSize)
        throw new VarveError('limit-exceeded', `A blob may have at most ${serverLimits.blobSize} bytes.`);
      const { size, type, name, lastModified } = blob as File;
      const facts = factsOf({ digest: await digestOf(blob), size, type, name, lastModified });
      await this.store.putBlob(this.feed.space, facts.digest, new Uint8Array(await blob.arrayBuffer()));
      standIns.set(blob, standInFor({ place: '', ...facts }));
    }
    const id = newest.identity.idOf(document);
    return [
      id,
      this.write(
        id,
        mapBlobs(document, (blob) => standIns.get(blob) as Blob),
      ),
    ];
  }

  private write(id: Id, document: PlainObject | null): Write {
    const [{ collection }, now] = [this, Date.now()];
    const times = { createdAt: now, updatedAt: now, expiresAt: null };
    return {
      id: collection.idText(id),
      version: collection.newest.number,
      baseRevision: undefined,
      ...times,
      ...contentOf(document),
    };
  }
}

/**
 * Lets the server's own code read and write documents, which devices then pull. `beforeWrite` does not apply.
 *
 * @example
 * ```ts
 * import { documentsOf } from 'varve/server';
 *
 * const tasks = documentsOf({ schema, store, space: 'team', collection: 'tasks' });
 * await tasks.put({ title: 'Read the welcome guide', done: false });
 * ```
 */
export function documentsOf<S extends Schema, Name extends keyof S['collections'] & string>(place: {
  readonly schema: S;
  readonly store: SyncStore;
  readonly space: string;
  readonly collection: Name;
}): ServerDocuments<Types<S, Name>['id'], Types<S, Name>['document'], Types<S, Name>['input']> {
  const collection = servedCollections(place?.schema, 'documentsOf').get(place.collection);
  if (!collection)
    throw new VarveError('invalid-argument', `The schema has no synced collection ${show(place.collection)}.`);
  return new Documents(
    place.store,
    { space: checkedSpace(place.space), collection: collection.name },
    collection,
  ) as never;
}
