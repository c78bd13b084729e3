import { blobsIn, mapBlobs, type PlainObject, refOf, standInFor, VarveError } from '@varve/document';
import type { TreeName, View } from '@varve/storage';
import { type CatalogEdit, CONDEMNED, catalogKeys, FREED, type LooseUntil, readCatalog } from '../../catalog/records';

/** In a collection's tree of blobs, under their digest. */
export interface HeldBlob {
  readonly place: string;
  /** How often the collection's documents hold it. */
  readonly count: number;
}

/** The digests of the real blobs that this engine has read. */
export const digests = new WeakMap<Blob, string>();

/** Counts the blobs that a write adds to a collection and takes from it, and settles what becomes of their chunks. */
export class BlobLedger {
  private readonly changes = new Map<string, { by: number; place?: string }>();
  private readonly arrivals: Blob[] = [];

  constructor(
    /** Where this engine has stored blobs for the collection, by digest. Whether they are still there is for the catalog to say. */
    private readonly places: ReadonlyMap<string, string>,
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

  /** Gives the blobs whose bytes must be stored first. If there are any, the edit is of no use. */
  async settle(edit: CatalogEdit): Promise<Blob[]> {
    const { view } = this;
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
      if (!value) edit.set(catalogKeys.looseChunks(change.place), FREED);
    }
    const missing = this.arrivals.filter((blob) => !this.changes.get(digests.get(blob) ?? '')?.place);
    if (missing.length === 0 && entries.some(([, { by, place }]) => by > 0 && !place))
      throw new VarveError('invalid-document', 'The document has a blob whose bytes are no longer stored.');
    return missing;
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
    const place = this.places.get(digest);
    if (!place) return undefined;
    const key = catalogKeys.looseChunks(place);
    if (((await readCatalog<LooseUntil>(this.view, key)) ?? CONDEMNED) === CONDEMNED) return undefined;
    edit.remove(key);
    return place;
  }
}
