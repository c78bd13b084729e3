import { blobsIn, mapBlobs, type PlainObject, refOf, standInFor, VarveError } from '@varve/document';
import type { TreeName, View } from '@varve/storage';
import { type CatalogEdit, catalogKeys, readCatalog } from '../catalog/records';
import type { Model } from '../model';
import { NotReady } from '../not-ready';

/** In a collection's tree of blobs, under their digest. */
export interface HeldBlob {
  readonly place: string;
  /** How often the collection's documents hold it. */
  readonly count: number;
}

/** In the catalog, for chunks that no document holds: the time until which they are kept. */
export type LooseUntil = number;
export const FREED: LooseUntil = 0;
/** They are being deleted, and can no longer be claimed. */
export const CONDEMNED: LooseUntil = -1;

/** The digests of the real blobs that this worker has read. */
export const digests = new WeakMap<Blob, string>();

/** Counts the blobs that a write adds to a collection and takes from it, and settles what becomes of their chunks. */
export class BlobLedger {
  private readonly changes = new Map<string, { by: number; place?: string }>();
  private readonly arrivals: Blob[] = [];

  constructor(
    private readonly model: Model,
    private readonly view: View,
    /** Made by `settle` when the collection gets its first blob. */
    public tree: TreeName | null,
  ) {}

  /** Notes that one document takes the place of another. True if it has real blobs, and must pass through `stored`. */
  change(before: PlainObject | undefined, after: PlainObject | undefined): boolean {
    const arrived = this.arrivals.length;
    for (const blob of this.tree ? blobsIn(before) : []) this.count(blob, -1);
    for (const blob of blobsIn(after)) this.count(blob, 1);
    return this.arrivals.length > arrived;
  }

  /** Throws `NotReady` for the blobs whose bytes must be stored first. */
  async settle(edit: CatalogEdit): Promise<void> {
    const { model, view } = this;
    const entries = [...this.changes];
    const held = this.tree ? await view.tree<HeldBlob>(this.tree).getMany([...this.changes.keys()]) : [];
    for (const [at, [digest, change]] of entries.entries()) {
      const known = held.at(at);
      const count = (known?.count ?? 0) + change.by;
      change.place = known?.place ?? (count > 0 ? await this.claim(digest, edit) : undefined);
      if (!change.place || change.by === 0) continue;
      this.tree ??= await edit.newTree('d');
      const value = count > 0 ? ({ place: change.place, count } satisfies HeldBlob) : undefined;
      edit.batch.add(this.tree, { key: digest, value, delta: Number(!!value) - Number(!!known) });
      if (!value) edit.set(catalogKeys.looseBlob(change.place), FREED);
    }
    const missing = this.arrivals.filter((blob) => !this.changes.get(digests.get(blob) ?? '')?.place);
    if (missing.length > 0) throw new NotReady('blobs', model.name, missing);
    if (entries.some(([, { by, place }]) => by > 0 && !place))
      throw new VarveError('invalid-document', 'The document has a blob whose bytes are no longer stored.');
  }

  /** The document with stand-ins for its real blobs. Only after `settle`. */
  stored(document: PlainObject): PlainObject {
    return mapBlobs(document, (blob) => {
      if (refOf(blob)) return blob;
      const digest = digests.get(blob) as string;
      const { size, type, name, lastModified } = blob as File;
      const place = this.changes.get(digest)?.place as string;
      return standInFor({ place, digest, size, type, ...(name !== undefined && { name, lastModified }) });
    });
  }

  private count(blob: Blob, by: number): void {
    const ref = refOf(blob);
    if (!ref) this.arrivals.push(blob);
    const digest = ref?.digest ?? digests.get(blob);
    if (digest !== undefined) this.changes.set(digest, { by: (this.changes.get(digest)?.by ?? 0) + by });
  }

  private async claim(digest: string, edit: CatalogEdit): Promise<string | undefined> {
    const place = this.model.blobPlaces.get(digest);
    if (!place) return undefined;
    const key = catalogKeys.looseBlob(place);
    if (((await readCatalog<LooseUntil>(this.view, key)) ?? CONDEMNED) === CONDEMNED) return undefined;
    edit.remove(key);
    return place;
  }
}

/** Lets go of all the blobs of a collection that is cleared or dropped. */
export async function releaseBlobs(view: View, edit: CatalogEdit, tree: TreeName | null): Promise<void> {
  if (!tree) return;
  // The chunks that a damaged page listed are found by `discardDamaged`.
  for await (const { values } of view.tree<HeldBlob>(tree).scan(undefined, { onDamaged: () => undefined })) {
    for (const { place } of values) edit.set(catalogKeys.looseBlob(place), FREED);
  }
  edit.discard(tree);
}
