import { hasCode } from '@varve/document';
import type { Lease, Store, View } from '@varve/storage';
import { CollectionView } from './collection-view';
import type { DeclaredCollection } from './declared-collection';
import { NotReady } from './not-ready';

interface Pin {
  readonly lease: Lease;
  readonly view: View;
  readonly now: number;
}

/** The moments that reads in several calls belong to, so that their later calls do not see later writes. */
export class Pins {
  private readonly pins = new Map<number, Pin>();

  constructor(private readonly store: Pick<Store, 'leases' | 'latest' | 'isOvertaken'>) {}

  has(id: number): boolean {
    return this.pins.has(id);
  }

  async add(id: number): Promise<void> {
    const lease = this.store.leases.create();
    await lease.renew();
    this.pins.set(id, { lease, view: await this.store.latest(), now: Date.now() });
  }

  /** Undefined if the moment is lost, as it may be after a pause of ten minutes. The read then goes on in the present. */
  async read(
    id: number,
    declared: DeclaredCollection,
    read: (collection: CollectionView, usesIndexes: boolean) => Promise<unknown>,
  ): Promise<{ readonly result: unknown } | undefined> {
    const { lease, view, now } = this.pins.get(id) as Pin;
    await lease.renew();
    try {
      const collection = await CollectionView.open(declared, view, false, now);
      // A damaged index cannot be rebuilt in the past.
      const scan = (error: unknown): Promise<unknown> =>
        hasCode(error, 'corrupt') ? read(collection, false) : Promise.reject(error);
      return { result: await read(collection, true).catch(scan) };
    } catch (error) {
      const isIndex = hasCode(error, 'corrupt') && String(error.details.tree)[0] === 'i';
      if (error instanceof NotReady || isIndex || (await this.store.isOvertaken(view, error))) return undefined;
      throw error;
    }
  }

  async remove(id: number): Promise<void> {
    const pin = this.pins.get(id);
    this.pins.delete(id);
    await pin?.lease.release();
  }

  async removeAll(): Promise<void> {
    await Promise.all([...this.pins.keys()].map((id) => this.remove(id)));
  }
}
