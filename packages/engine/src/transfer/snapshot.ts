import { blobsIn, decodeKey, mapBlobs, refOf, toPortable, VarveError } from '@varve/document';
import { type BackupBatch, type BackupEntry, type BackupManifest, parcelEnd, toEnvelope } from '@varve/protocol';
import { stepsUpTo } from '@varve/schema';
import { justAfter, type Lease, type Page, type View } from '@varve/storage';
import {
  type CollectionRecord,
  type Counts,
  catalogKeys,
  listCatalog,
  liveCollections,
  openedVersion,
  readCatalog,
  readCollection,
} from '../catalog/records';
import type { CollectionStore } from '../collection-store';
import { explainDamage } from '../explain-error';
import { expiryOf, type Row } from '../row';

/** The whole database as of one moment, read a batch at a time. It needs no schema, so it leaves nothing out. */
export class Snapshot {
  private readonly now = Date.now();
  /** The damaged pages that have been told of. */
  private readonly reported = new Set<string>();

  private constructor(
    private readonly collections: CollectionStore,
    private readonly lease: Lease,
    private readonly view: View,
    private mayRebuild: boolean,
  ) {}

  static async take(collections: CollectionStore, acceptsDamage: boolean): Promise<Snapshot> {
    const { store } = collections;
    const lease = store.leases.create();
    await lease.renew();
    return new Snapshot(collections, lease, await store.latest(), acceptsDamage || !store.keyring.isEncrypted);
  }

  manifest(): Promise<BackupManifest> {
    const { view } = this;
    return this.underLease(async () => {
      const described: BackupManifest['collections'][number][] = [];
      for (const [name, record] of await liveCollections(view)) {
        const { id, version, shape, tree } = record;
        const [shapeVersion, steps] = [openedVersion(record), stepsUpTo(record.reversible, version)];
        const newer = {
          ...(shapeVersion < version && { shapeVersion }),
          ...(steps && { steps: toPortable(steps, () => null) }),
        };
        const nextId = (await readCatalog<Counts>(view, catalogKeys.counts(tree)))?.nextId ?? 1;
        described.push({ name, id, version, shape, ...newer, nextId, count: await view.tree(tree).count() });
      }
      const migrations: BackupManifest['migrations'][number][] = [];
      for (const name of await listCatalog(view, catalogKeys.migration(''))) {
        const record = await readCatalog<{ isFinished: boolean; state?: unknown }>(view, catalogKeys.migration(name));
        migrations.push({ name, isFinished: !!record?.isFinished, state: record?.state });
      }
      return { collections: described, migrations, damage: this.collections.store.salvage?.damage.map(toEnvelope) };
    });
  }

  /** A damaged page gives its error as a part of the answer, since the caller may want to go on past it. */
  async batch(collection: string, start: string): Promise<BackupBatch> {
    const record = (await this.underLease(() => readCollection(this.view, collection))) as CollectionRecord;
    const { page, errors } = await this.underLease(() => this.nextPage(record, start));
    const damage = await Promise.all(
      errors.map(async (error) => toEnvelope(await explainDamage(this.view, error, false))),
    );
    if (!page) return { entries: [], damage };
    const rows = page.values.slice(0, parcelEnd(page.values, 0));
    // After a lost commit, the record may not know of the blobs.
    const mayHoldBlobs = record.blobs || this.collections.store.salvage;
    const entries = rows.flatMap((row, at): BackupEntry[] => {
      const parts = decodeKey(page.keys[at]);
      if ((expiryOf(row) ?? Infinity) <= this.now) return [];
      const id = Array.isArray(record.id) ? parts : parts[0];
      if (!mayHoldBlobs) return [{ id, row }];
      // A stand-in cannot be posted.
      return [{ id, row: mapBlobs(row, () => new Blob()), blobs: blobsIn(row).flatMap((blob) => refOf(blob) ?? []) }];
    });
    return { entries, next: justAfter(page.keys[rows.length - 1]), damage };
  }

  chunk(place: string, position: number): Promise<Uint8Array<ArrayBuffer>> {
    return this.underLease(() => this.collections.store.chunks.read(place, position));
  }

  end(): Promise<void> {
    return this.lease.release();
  }

  private async nextPage(record: CollectionRecord, start: string): Promise<{ page?: Page<Row>; errors: VarveError[] }> {
    const { store } = this.collections;
    const errors: VarveError[] = [];
    const pages = this.view.tree<Row>(record.tree).scan({ start }, { onDamaged: (error) => errors.push(error) });
    const { value: page } = await pages.next();
    if (errors.length > 0 && (await this.isLost(errors[0]))) throw errors[0];
    if (this.mayRebuild && errors.some(({ details }) => details.height)) {
      this.mayRebuild = false;
      await store.strays.rebuildBranches(this.view);
      return this.nextPage(record, start);
    }
    const isNews = ({ details }: VarveError): boolean =>
      this.reported.size < this.reported.add(`${record.tree} ${details.start}`).size;
    return { page, errors: errors.filter(isNews) };
  }

  /** Whether a record is missing only because the snapshot no longer has a hold on it. */
  private async isLost(error: unknown): Promise<boolean> {
    const { store } = this.collections;
    if (!(await store.isOvertaken(this.view, error))) return false;
    return this.view.head.database !== store.view.head.database || !this.lease.isUnbroken();
  }

  private async underLease<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.lease.renew();
    try {
      return await work();
    } catch (error) {
      if (!(await this.isLost(error))) throw error;
      throw new VarveError(
        'conflict',
        'A part of the snapshot is gone: the export paused for over ten minutes, or the disk is full. Start it again.',
      );
    }
  }
}
