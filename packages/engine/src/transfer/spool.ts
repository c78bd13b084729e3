import { type BlobRef, mapBlobs, refOf, standInFor, VarveError } from '@varve/document';
import { randomId } from '@varve/storage';
import { CatalogEdit, CONDEMNED, catalogKeys, FREED, LEASE_MS, type LooseUntil, readCatalog } from '../catalog/records';
import type { CollectionStore } from '../collection-store';

/** Batches that wait on disk for one commit. They are loose chunks, so they are collected if it never comes. */
export class Spool<Batch> {
  length = 0;
  /** Only handles. The browser holds their bytes. */
  private readonly blobs: Blob[] = [];
  private readonly place = randomId();
  private renewedAt: number | undefined;

  constructor(private readonly collections: CollectionStore) {}

  async add(batch: Batch): Promise<void> {
    const position = this.length++;
    await this.renew();
    const stored = mapBlobs(batch, (blob) =>
      standInFor({ place: String(this.blobs.push(blob) - 1), digest: '', size: 0, type: '' }),
    );
    await this.collections.store.chunks.write(this.place, position, stored, 'relaxed');
  }

  async read(position: number): Promise<Batch> {
    const stored = await this.collections.store.chunks.read<Batch>(this.place, position);
    return this.blobs.length > 0
      ? mapBlobs(stored, (blob) => this.blobs[Number((refOf(blob) as BlobRef).place)])
      : stored;
  }

  async renew(): Promise<void> {
    const isNew = this.renewedAt === undefined;
    if (!isNew && Math.abs(Date.now() - (this.renewedAt as number)) < LEASE_MS / 10) return;
    await this.setLease(Date.now() + LEASE_MS, isNew);
    this.renewedAt = Date.now();
  }

  /** The chunks go first, since a full disk would refuse the commit. */
  async drop(): Promise<void> {
    if (this.renewedAt === undefined) return;
    await this.collections.store.chunks.remove(this.place);
    await this.setLease(FREED, false);
  }

  private setLease(until: LooseUntil, isNew: boolean): Promise<void> {
    return this.collections.store.maintain(async (view) => {
      const key = catalogKeys.looseChunks(this.place);
      if (!isNew && ((await readCatalog<LooseUntil>(view, key)) ?? CONDEMNED) === CONDEMNED)
        throw new VarveError(
          'conflict',
          'The import paused for over ten minutes. Nothing was changed. Start it again.',
        );
      const edit = new CatalogEdit(view);
      edit.set(key, until);
      return edit.finish();
    });
  }
}
