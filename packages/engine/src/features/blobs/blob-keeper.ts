import { allNodes, blobsIn, mapBlobs, refOf, standInFor } from '@varve/document';
import { type CatalogEdit, type CollectionRecord, catalogKeys, FREED } from '../../catalog/records';
import { definedAs } from '../../catalog/subcollections';
import type { CollectionStore } from '../../collection-store';
import { NotReady } from '../../not-ready';
import { type Row, type RowChange, rowChange, upgradedRow, versionOf } from '../../row';
import type { RowKeeper, Stored } from '../../row-keeper';
import { isReadable } from './chunking';
import { BlobLedger, type HeldBlob } from './ledger';
import { uploadBlobs } from './upload';

/** The types of schema that admit a Blob, or anything. */
const ADMITS_BLOB = /^(blob|file|instance|any|unknown|custom|lazy|loose_)/;

/** The chunks that a damaged page listed are found by `discardDamaged`. */
const PAST_DAMAGE = { onDamaged: (): void => undefined };

async function freeAll({ view, record }: Stored, edit: CatalogEdit): Promise<void> {
  for await (const { values } of record.blobs ? view.tree<HeldBlob>(record.blobs).scan(undefined, PAST_DAMAGE) : [])
    for (const { place } of values) edit.set(catalogKeys.looseChunks(place), FREED);
}

/** Keeps the bytes of each row's blobs in chunks, and leaves stand-ins in the row. */
export class BlobKeeper implements RowKeeper {
  /** For each collection, where blobs have been stored for it, by digest. */
  private readonly places = new Map<string, Map<string, string>>();
  private readonly mayHoldBlobs = new Set<string>();

  constructor(private readonly collections: CollectionStore) {
    for (const { name, newest } of collections.declarations.values())
      if ([...allNodes(newest.source.schema).keys()].some(({ type }) => ADMITS_BLOB.test(type)))
        this.mayHoldBlobs.add(name);
  }

  /** With `checksHeld`, blobs that the collection has already are read, and stored again if they are damaged. */
  async upload(name: string, blobs: readonly Blob[], checksHeld = false): Promise<void> {
    const stored = await uploadBlobs(this.collections.store, name, blobs, checksHeld);
    const places = this.places.get(name) ?? new Map();
    for (const [digest, place] of stored) places.set(digest, place);
    this.places.set(name, places);
  }

  async follow(
    { name, view, record }: Stored,
    changes: Map<string, RowChange>,
    edit: CatalogEdit,
    areValid: boolean,
  ): Promise<CollectionRecord> {
    if (areValid && !record.blobs && !this.mayHoldBlobs.has(definedAs(name))) return record;
    const ledger = new BlobLedger(this.places.get(name) ?? new Map(), view, record.blobs);
    const bringers = [...changes.values()].filter(({ stored, value }) => ledger.change(stored?.[0], value?.[0]));
    const missing = await ledger.settle(edit);
    if (missing.length > 0) throw new NotReady(() => this.upload(name, missing), name);
    for (const { key, stored, value } of bringers) {
      const row = value as Row;
      changes.set(key, rowChange(key, stored, upgradedRow(ledger.stored(row[0]), versionOf(row), row)));
    }
    return ledger.tree === record.blobs ? record : { ...record, blobs: ledger.tree };
  }

  async release(stored: Stored, edit: CatalogEdit): Promise<CollectionRecord> {
    await freeAll(stored, edit);
    edit.discard(stored.record.blobs);
    return { ...stored.record, blobs: null };
  }

  recount(damaged: Stored): ReturnType<RowKeeper['recount']> {
    const held = new Map<string, HeldBlob>();
    const counted = (blob: Blob): Blob => {
      const ref = refOf(blob);
      if (!ref) return blob;
      const { place, count } = held.get(ref.digest) ?? { place: ref.place, count: 0 };
      held.set(ref.digest, { place, count: count + 1 });
      // Rows from both sides of a lost commit can name two copies of the same bytes.
      return place === ref.place ? blob : standInFor({ ...ref, place });
    };
    return {
      keep: (value) => mapBlobs(value, counted),
      async finish(record, edit) {
        await freeAll(damaged, edit);
        if (!record.blobs && held.size === 0) return record;
        const tree = record.blobs ?? (await edit.newTree('d'));
        edit.batch.clear(tree);
        for (const [digest, blob] of held) {
          edit.batch.insert(tree, digest, blob);
          edit.remove(catalogKeys.looseChunks(blob.place));
        }
        return { ...record, blobs: tree };
      },
    };
  }

  async brokenRows({ view, record }: Stored): Promise<string[]> {
    const broken: string[] = [];
    const verdicts = new Map<string, boolean>();
    for await (const { keys, values } of record.blobs ? view.tree<Row>(record.tree).scan(undefined, PAST_DAMAGE) : []) {
      for (const [at, row] of values.entries()) {
        for (const { place, size } of blobsIn(row).flatMap((blob) => refOf(blob) ?? [])) {
          verdicts.set(place, verdicts.get(place) ?? (await isReadable(this.collections.store.chunks, place, size)));
          if (!verdicts.get(place)) broken.push(keys[at]);
        }
      }
    }
    return broken;
  }
}
