import { type Backend, type Edit, keysUnder, type Listing, type RecordPlace, STORES } from '../backend';
import { randomId } from '../random-id';

/** In `meta`, each holds the time until which no page may be deleted. */
const LEASES = 'lease/';
/** In `meta`, each lists pages that were freed under a lease. */
const FREED = 'freed/';
const LEASE_MS = 10 * 60_000;

/** What an update must read before it can free pages. */
export const LEASE_RECORDS = [
  { .../* @__PURE__ */ keysUnder('meta', LEASES), withValues: true },
  { .../* @__PURE__ */ keysUnder('meta', FREED), withValues: true },
] as const;

const isAnyHeld = (times: readonly unknown[]): boolean => times.some((until) => Number(until) > Date.now());

export const pagesWaiting = (freed: Listing): RecordPlace[] => freed.values.flat() as RecordPlace[];

/** The edits that delete pages, with all that were put off, or that put them off while a lease is held. */
export function freePages(pages: readonly RecordPlace[], leases: Listing, freed: Listing): Edit[] {
  if (isAnyHeld(leases.values))
    return pages.length > 0 ? [{ store: 'meta', key: FREED + randomId(), value: pages }] : [];
  return [...pages, ...pagesWaiting(freed), ...(leases.keys.length + freed.keys.length > 0 ? LEASE_RECORDS : [])];
}

/** Keeps the pages of every view that is taken after `renew`, for ten minutes from the last one. */
export interface Lease {
  renew(): Promise<void>;
  /** Whether it has held without a gap, so that a page which is missing was not deleted. */
  isUnbroken(): boolean;
  release(): Promise<void>;
}

export class Leases {
  constructor(private readonly backend: Backend) {}

  async isAnyHeld(): Promise<boolean> {
    const [leases] = await this.backend.read([LEASE_RECORDS[0]]);
    return isAnyHeld(leases.values);
  }

  /** A full disk must not stop a backup. Without its lease a reader only risks being told that pages are gone. */
  create(): Lease {
    const place = { store: 'meta', key: LEASES + randomId() } as const;
    let renewedAt = -Infinity;
    let isUnbroken = true;
    const release = ([{ keys, values }, freed]: readonly Listing[]): Edit[] => {
      const others = { keys, values: values.filter((_, at) => keys[at] !== place.key) };
      return [place, ...freePages([], others, freed)];
    };
    return {
      renew: async () => {
        if (Math.abs(Date.now() - renewedAt) < LEASE_MS / 10) return;
        const isFirst = renewedAt === -Infinity;
        const lapsesAt = renewedAt + LEASE_MS;
        renewedAt = Date.now();
        const decide = (): Edit[] => [{ ...place, value: renewedAt + LEASE_MS }];
        const isStored = await this.backend.update({ stores: STORES, reads: [], decide }).catch(() => false);
        isUnbroken &&= isStored && (isFirst || Date.now() < lapsesAt);
      },
      isUnbroken: () => isUnbroken,
      release: async () => {
        await this.backend.update({ stores: STORES, reads: LEASE_RECORDS, decide: release }).catch(() => false);
      },
    };
  }
}
