import { type Design, type Doc, LINKS, type Link, NAMES, type Name, type Release, upgraded } from './schema';

/** A document as it is stored. Times are in hours from the start of the run. */
export interface Row {
  readonly document: Doc;
  readonly version: number;
  readonly expiresAt?: number;
}
export type Rows = Record<Name, Row[]>;
type Ids = Record<Name, Set<number>>;

/** What the model throws where the database must reject with this code. */
export class Refusal extends Error {
  constructor(readonly code: string) {
    super(code);
  }
}

export function byName<Value>(make: (name: Name) => Value): Record<Name, Value> {
  return Object.fromEntries(NAMES.map((name) => [name, make(name)])) as Record<Name, Value>;
}

export function heldIds(link: Link, document: Doc): number[] {
  return [document[link.path] ?? []].flat() as number[];
}

/**
 * What the docs promise, in plain maps: no pages, indexes, batches or laziness. A call that throws may leave it half
 * changed, so calls are tried on a copy.
 */
export class Model {
  release: Release = { version: 1, isFaulty: false };
  hour = 0;
  /** Expired rows stay, and are hidden. */
  tables = byName(() => new Map<number, Row>());
  /** The documents on a damaged page. They stay in `tables`, since an answer that is given must still count them. */
  damaged: { readonly name: Name; readonly ids: ReadonlySet<number> } | undefined;
  /** Whether a call on this copy may have needed the damaged page, and so may fail with `corrupt`. */
  metDamage = false;
  /** Documents that were given up as damaged, and not written since. */
  lost: Ids = byName(() => new Set());

  constructor(readonly design: Design) {}

  copy(): Model {
    return Object.assign(new Model(this.design), this, {
      tables: byName((name) => new Map(this.tables[name])),
      lost: byName((name) => new Set(this.lost[name])),
      metDamage: false,
    });
  }

  isAlive(row: Row | undefined): row is Row {
    return !!row && (row.expiresAt ?? Infinity) > this.hour;
  }

  /** Undefined if the row has expired or is set aside. */
  read(row: Row | undefined): Doc | undefined {
    return this.isAlive(row) ? upgraded(row.document, row.version, this.release) : undefined;
  }

  row(name: Name, id: number): Row | undefined {
    const row = this.tables[name].get(id);
    // An id with no document may lie in the damaged page's range too.
    if (this.damaged?.name === name && (this.damaged.ids.has(id) || !this.isAlive(row))) this.metDamage = true;
    return this.isAlive(row) ? row : undefined;
  }

  get(name: Name, id: number): Doc | undefined {
    const row = this.row(name, id);
    if (row && !this.read(row)) throw new Refusal('migration-failed');
    return this.read(row);
  }

  /** In id order, with those that are set aside. */
  rows(name: Name): Row[] {
    if (this.damaged?.name === name) this.metDamage = true;
    return [...this.tables[name].values()]
      .filter((row) => this.isAlive(row))
      .sort((a, b) => a.document.id - b.document.id);
  }

  all(name: Name): Doc[] {
    return this.rows(name).flatMap((row) => this.read(row) ?? []);
  }

  linked(link: Link, document: Doc): Doc[] {
    return heldIds(link, document).flatMap((id) => this.read(this.row(link.to, id)) ?? []);
  }

  holders(link: Link, ids: ReadonlySet<number>): Doc[] {
    if (ids.size === 0) return [];
    return this.all(link.from).filter((document) => heldIds(link, document).some((id) => ids.has(id)));
  }

  /** The row that saving a document makes. Null is never, and undefined keeps the expiry that it has. */
  saved(name: Name, document: Doc, expiresAt?: number | null): Row {
    const kept = this.row(name, document.id)?.expiresAt;
    return { document, version: this.release.version, expiresAt: expiresAt === null ? undefined : (expiresAt ?? kept) };
  }

  /** One bulk write, of which only the end state counts. */
  write(rows: Partial<Rows>): void {
    this.applyDeleteRules(byName((name) => this.store(name, rows[name] ?? [])));
  }

  delete(name: Name, ids: readonly number[]): void {
    const gone = new Set(ids.filter((id) => this.row(name, id)));
    for (const id of ids) this.tables[name].delete(id);
    this.applyDeleteRules(byName((each) => (each === name ? gone : new Set())));
  }

  /** What a replacing restore does: nothing is checked, and no rule runs. */
  replace(name: Name, rows: readonly Row[]): void {
    this.tables[name] = new Map(rows.map((row) => [row.document.id, row]));
    for (const { document } of rows) this.lost[name].delete(document.id);
  }

  /** Gives up the damaged documents. No rule runs for them. */
  discardDamaged(): void {
    if (!this.damaged) return;
    const { name, ids } = this.damaged;
    for (const id of ids) if (this.tables[name].delete(id)) this.lost[name].add(id);
    this.damaged = undefined;
  }

  /** Gives the ids of the stored documents that the unique index replaced. */
  private store(name: Name, rows: readonly Row[]): Set<number> {
    const table = this.tables[name];
    const before = new Map(rows.map(({ document: { id } }) => [id, this.row(name, id)]));
    for (const row of rows) table.set(row.document.id, row);
    const winners = new Map<number, number>();
    for (const [id, old] of before) {
      const code = this.read(table.get(id))?.code;
      // Keeping a code is no new collision, even if a corrected upgrade has brought back another holder.
      if (code !== undefined && code !== this.read(old)?.code) winners.set(code, id);
    }
    const replaced = new Set<number>();
    for (const { id, code } of winners.size > 0 ? this.all(name) : []) {
      if ((winners.get(code as number) ?? id) === id) continue;
      if (this.design[name].onConflict === 'error') throw new Refusal('duplicate-key');
      table.delete(id);
      if (!before.has(id) || before.get(id)) replaced.add(id);
    }
    for (const id of before.keys()) if (table.has(id)) this.lost[name].delete(id);
    return replaced;
  }

  applyDeleteRules(gone: Ids): void {
    for (let isGrowing = true; isGrowing; ) {
      isGrowing = false;
      for (const link of LINKS.filter(({ onDelete }) => onDelete === 'cascade')) {
        for (const { id } of this.holders(link, gone[link.to])) {
          this.tables[link.from].delete(id);
          gone[link.from].add(id);
          isGrowing = true;
        }
      }
    }
    for (const link of LINKS.filter(({ onDelete }) => onDelete !== 'cascade')) {
      for (const holder of this.holders(link, gone[link.to])) {
        if (link.onDelete === 'restrict') throw new Refusal('still-linked');
        const held = holder[link.path];
        const kept = Array.isArray(held) ? held.filter((id) => !gone[link.to].has(id)) : null;
        this.tables[link.from].set(holder.id, this.saved(link.from, { ...holder, [link.path]: kept }));
      }
    }
  }
}
