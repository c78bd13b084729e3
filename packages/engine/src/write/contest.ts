import type { VarveError } from '@varve/document';
import type { CollectionView } from '../collection-view';
import { holdersOf } from '../indexes/holders';
import type { UniqueValue, ValueIndex } from '../indexes/value-index';
import { listIn } from '../list-in';
import type { Row } from '../row';
import { duplicateValue } from './unique';

/** A value that a write has given to a document. */
interface Claim {
  readonly index: ValueIndex;
  readonly value: UniqueValue;
}

/** Told of a document that cannot be written. If it returns, that document is taken to stay as it was. */
export type Refuse = (key: string, error: VarveError) => void;

const nameOf = ({ index, value }: Claim): string => `${index.record.tree} ${value.signature}`;

function claimsOf(
  collection: CollectionView,
  indexes: readonly ValueIndex[],
  key: string,
  row: Row | undefined,
): Claim[] {
  const document = row && collection.alive(row) && collection.indexed(key, row);
  return document
    ? indexes.flatMap((index) => index.uniqueValues(document, row).map((value) => ({ index, value })))
    : [];
}

/**
 * Decides, once all batches of a write are in, between the documents that share a unique value. It decides as one
 * bulk write would: those that already had the value come first, and then the written ones in their order.
 */
export class Contest {
  /** The documents that have each contested value so far. */
  private readonly owners = new Map<string, string[]>();
  /** Each written document's claims to contested values. */
  private readonly claims = new Map<string, Claim[]>();

  private constructor(
    private readonly before: CollectionView,
    private readonly after: CollectionView,
    private readonly indexes: readonly ValueIndex[],
  ) {}

  /** `suspects` has every written document that may share a value, in the order that they were written. */
  static async among(
    before: CollectionView,
    after: CollectionView,
    indexes: readonly ValueIndex[],
    suspects: readonly string[],
  ): Promise<Contest> {
    const contest = new Contest(before, after, indexes);
    for await (const [keys, rows] of after.inBatches(suspects)) {
      const stored = await before.rows.getMany(keys);
      const fresh = keys.map((key, at) => {
        const held = new Set(claimsOf(before, indexes, key, stored[at]).map(nameOf));
        return claimsOf(after, indexes, key, rows[at]).filter((claim) => !held.has(nameOf(claim)));
      });
      const holders = await contest.holdersOf(fresh.flat().filter((claim) => !contest.owners.has(nameOf(claim))));
      for (const [name, group] of holders) if (group.length > 1) contest.owners.set(name, group);
      for (const [at, key] of keys.entries()) {
        const contested = fresh[at].filter((claim) => contest.owners.has(nameOf(claim)));
        if (contested.length > 0) contest.claims.set(key, contested);
      }
    }
    for (const [name, keys] of contest.owners) {
      const hadIt = (key: string): boolean => !contest.claims.get(key)?.some((claim) => nameOf(claim) === name);
      contest.owners.set(name, keys.filter(hadIt));
    }
    return contest;
  }

  /** For an index that replaces: the documents that must go, each with the one that takes its value. */
  replaced(): Map<string, string> {
    const losers = new Map<string, string>();
    for (const [key, claims] of this.claims) {
      for (const name of losers.has(key) ? [] : claims.map(nameOf)) {
        for (const rival of listIn(this.owners, name)) if (rival !== key && !losers.has(rival)) losers.set(rival, key);
        this.owners.set(name, [key]);
      }
    }
    return losers;
  }

  async refuseDuplicates(refuse: Refuse, isWritten: (key: string) => boolean): Promise<void> {
    const { before, after, indexes, owners } = this;
    const refused = new Set<string>();
    const refuseFor = (key: string, { index, value }: Claim, rival: string): void => {
      refuse(key, duplicateValue(after, index, value, key, rival));
      refused.add(key);
    };
    for (const [key, claims] of this.claims) {
      const taken = claims.find((claim) => listIn(owners, nameOf(claim)).length > 0);
      if (taken) refuseFor(key, taken, listIn(owners, nameOf(taken))[0]);
      else for (const claim of claims) owners.set(nameOf(claim), [key]);
    }
    // A refused document keeps its old values, which another row may have counted on taking.
    for (const key of refused) {
      const kept = claimsOf(before, indexes, key, await before.rows.get(key));
      const holders = await this.holdersOf(kept);
      for (const claim of kept) {
        for (const other of holders.get(nameOf(claim)) ?? []) {
          if (refused.has(other) || !isWritten(other)) continue;
          const held = claimsOf(before, indexes, other, await before.rows.get(other));
          if (!held.map(nameOf).includes(nameOf(claim))) refuseFor(other, claim, key);
        }
      }
    }
  }

  /** The keys of the documents that have each of these values in the end. */
  private async holdersOf(claims: readonly Claim[]): Promise<Map<string, string[]>> {
    const found = new Map<string, string[]>();
    for (const index of this.indexes) {
      const wanted = claims.filter((claim) => claim.index === index);
      const holders = await holdersOf(
        this.after,
        index,
        wanted.map(({ value }) => value),
      );
      for (const claim of wanted) {
        if (found.has(nameOf(claim))) continue;
        const group = holders.get(claim.value.signature) ?? [];
        found.set(
          nameOf(claim),
          group.flatMap(({ key, row }) => (this.after.alive(row) ? [key] : [])),
        );
      }
    }
    return found;
  }
}
