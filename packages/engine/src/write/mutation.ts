import type { PlainObject } from '@varve/document';
import type { ExpiryOptions } from '@varve/protocol';
import type { Counts } from '../catalog/records';
import { expiryOf, nextRow, type Row, withAttached } from '../row';
import type { Table } from '../table';
import { draftOf } from './draft';
import type { Outcome } from './effects';
import { type RowChange, rowChange, type Uniqueness } from './unique';

/** The last moment that a Date can hold. */
const END_OF_TIME = 8.64e15;

/** Gathers changes to one collection's documents. Nothing is drafted until `finish`. */
export class Mutation {
  private readonly changes = new Map<string, RowChange>();
  private setsExpiry = false;
  /** Rows of other versions can hold what the newest schema cannot. */
  private restores = false;

  private constructor(
    readonly table: Table,
    private readonly now: number,
    private readonly counts: Counts,
    /** Above every number that is or was an id. */
    public nextId: number,
  ) {}

  static async begin(table: Table, now: number): Promise<Mutation> {
    table.checkWritable();
    const counts = await table.counts();
    return new Mutation(table, now, counts, counts.nextId);
  }

  /** A document's row with this mutation's changes so far, given its stored one. */
  current(key: string, stored: Row | undefined): Row | undefined {
    const change = this.changes.get(key);
    return this.table.alive(change ? change.value : stored);
  }

  /** What a write's options mean for `put`. Only a whole document starts the collection's time to live anew. */
  expiryFor({ expiresAt }: ExpiryOptions, isWhole: boolean): number | null | undefined {
    if (expiresAt !== undefined) return expiresAt?.getTime() ?? null;
    const { timeToLive } = this.table.model.parts;
    return isWhole && timeToLive ? Math.min(END_OF_TIME, this.now + timeToLive) : undefined;
  }

  /** The keys of the documents that it deletes, but for those that had expired. */
  removed(): string[] {
    return [...this.changes.values()]
      .filter(({ value, stored }) => !value && this.table.alive(stored))
      .map(({ key }) => key);
  }

  put(key: string, stored: Row | undefined, document: PlainObject, expiresAt?: number | null): void {
    const { model } = this.table;
    this.setsExpiry ||= typeof expiresAt === 'number';
    for (const { spec } of model.parts.indexes) if (spec.isComputed) model.computed(spec.name, document);
    for (const index of this.table.indexes) index.validate?.(document);
    const row = nextRow(document, model.newest.number, this.current(key, stored), this.now, expiresAt);
    this.changes.set(key, rowChange(key, stored, row));
  }

  /** Keeps a value beside a readable document, for an index. The document and its revision stay as they are. */
  attach(key: string, stored: Row, name: string, value: unknown): void {
    this.changes.set(key, rowChange(key, stored, withAttached(this.current(key, stored) ?? stored, name, value)));
  }

  /** Stores a row from elsewhere as it is, in any version, whether or not it upgrades. */
  restore(key: string, stored: Row | undefined, row: Row): void {
    this.restores = true;
    this.setsExpiry ||= expiryOf(row) !== undefined;
    this.changes.set(key, rowChange(key, stored, row));
  }

  delete(key: string, stored: Row | undefined): void {
    this.changes.set(key, rowChange(key, stored, undefined));
  }

  finish(result: unknown, uniqueness: Uniqueness = 'enforce'): Promise<Outcome> {
    const { table, changes, counts, nextId, setsExpiry, restores } = this;
    return draftOf({ table, changes, counts, nextId, setsExpiry, restores, uniqueness }, result);
  }
}
