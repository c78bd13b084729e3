import { clone, compileQuery, type PlainObject, type Position, type QueryData } from '@varve/document';
import {
  type Entry,
  type ListUpdate,
  type LiveRead,
  listUpdate,
  nameBlobs,
  type Subscriber,
  type TicketedEmission,
  updatedList,
} from '@varve/protocol';
import type { Meta } from '@varve/schema';
import { Criteria } from '../criteria';
import type { Copy } from '../known';
import { keyOfId } from '../outline';
import type { Forecast, PendingWrite } from '../pending-write';
import type { Surroundings, View } from './view';
import { widerQuery } from './wider-query';

/** A document in a list, with what has been worked out about it. */
interface Row {
  readonly key: string;
  readonly copy: Copy;
  position?: Position;
  entry?: Entry;
}

type ListRead = Extract<LiveRead, { kind: 'list' | 'document' }>;

/** A list, or one document as a list of at most one. */
export class ListView implements View {
  readonly topic: ListRead;
  readonly pending = new Set<PendingWrite>();
  stored: View['stored'];
  readonly #query: QueryData;
  readonly #onlyKey: string | undefined;
  /** Without them, documents are patched where they stand. */
  #criteria: Criteria | undefined;
  #project: (document: PlainObject) => PlainObject = (document) => document;
  /** The links that its results hold, by `include` or by a selected path. */
  #links: readonly string[] = [];
  /** The engine's result. */
  #rows: Row[] | undefined;
  #byKey = new Map<string, Row>();
  /** Its rows that pending writes have changed or taken away, and the documents that they bring in. */
  readonly #overlay = new Map<string, Row | null>();
  #shown: readonly Entry[] | undefined;
  /** A write by query may test fields that a projection has left out. From then on, whole documents come from others. */
  #borrows = false;
  #isDirty = false;

  constructor(
    read: ListRead,
    private readonly surroundings: Surroundings,
    private readonly subscriber: Subscriber,
  ) {
    this.#query = read.kind === 'list' ? read.query : {};
    this.#onlyKey = read.kind === 'document' ? keyOfId(read.id) : undefined;
    this.topic = read.kind === 'list' ? { ...read, query: widerQuery(read.query) } : read;
  }

  receive(emission: TicketedEmission): void {
    const query = this.#query;
    if (emission.outline) {
      const { select, omit, include = [] } = query;
      const selects = (field: string): boolean => !!select?.some((path) => path.startsWith(`${field}.`));
      this.#links = [
        ...new Set([...include.map(({ link }) => link), ...emission.outline.virtualFields.filter(selects)]),
      ];
      this.#criteria = Criteria.of(query, emission.outline);
      this.#project = compileQuery({ select, omit }, { locate: () => ({ key: '', beside: 0 }) }).project;
    }
    if (!emission.runs) return;
    const update = emission as ListUpdate;
    nameBlobs(update);
    const rows = updatedList(this.#rows ?? [], update, (item, key) => ({
      key,
      copy: this.#copyOf(item as PlainObject),
    }));
    const byKey = new Map(rows.map((row) => [row.key, row]));
    const isComplete = !this.#onlyKey && Object.keys(query).every((step) => /^(orderBy|withMeta|hint)$/.test(step));
    [this.#rows, this.#byKey, this.#isDirty] = [rows, byKey, true];
    if (query.select || query.omit) return;
    this.stored = {
      isComplete,
      keys: () => byKey.keys(),
      get: (key) => byKey.get(key)?.copy ?? (isComplete || key === this.#onlyKey ? null : undefined),
    };
  }

  reset(): void {
    this.#isDirty ||= this.#overlay.size > 0;
    this.#overlay.clear();
    this.#borrows = false;
  }

  apply(write: PendingWrite, forecast: Forecast): void {
    if (!this.#rows) return;
    const { trails } = this.surroundings;
    this.#borrows ||= !this.stored && !forecast.keys && write.request.kind !== 'clear';
    for (const key of forecast.keys ?? new Set([...this.#byKey.keys(), ...trails.keys()])) {
      const stored = this.#byKey.get(key);
      const before = this.#overlay.has(key) ? this.#overlay.get(key) : stored;
      const after = stored && !this.#borrows ? forecast.apply(key, before?.copy ?? null) : trails.latest(key);
      if (after === (before?.copy ?? null) || (stored && after === undefined)) continue;
      const row = after && { key, copy: stored ? { ...after, included: stored.copy.included } : after };
      if (stored) this.#overlay.set(key, row ?? null);
      else if (row && this.#admits(row)) this.#overlay.set(key, row);
      else if (!this.#overlay.delete(key)) continue;
      this.#isDirty = true;
    }
  }

  publish(): void {
    if (!this.#isDirty) return;
    this.#isDirty = false;
    const { limit = Infinity, limitToLast = Infinity } = this.#query;
    const rows = this.#merged();
    const entries = rows.slice(Math.max(0, rows.length - limitToLast), limit).map((row) => this.#entryOf(row));
    const update = listUpdate(this.#shown, entries);
    this.#shown = entries;
    if (update) this.subscriber.next({ ...update, items: update.items.map(clone) });
  }

  #copyOf({ $meta, ...document }: PlainObject): Copy {
    const included: PlainObject = {};
    for (const link of this.#links) {
      included[link] = document[link];
      delete document[link];
    }
    return { document, meta: $meta as Meta | undefined, included };
  }

  /** Whether a document from outside surely belongs among the engine's rows. */
  #admits(row: Row): boolean {
    const [criteria, rows] = [this.#criteria, this.#rows as Row[]];
    if (this.#onlyKey) return row.key === this.#onlyKey;
    if (!criteria?.canJudge(row.copy) || this.#links.length > 0 || (this.#query.withMeta && !row.copy.meta))
      return false;
    const position = this.#positionOf(row);
    if (!position) return false;
    const { order, offset, limit, fromEnd } = criteria.compiled;
    const { limit: asked = Infinity, limitToLast: askedLast = Infinity } = (this.topic as { query: QueryData }).query;
    const isCut = rows.length >= Math.min(asked, askedLast);
    const isWithin = (edge: Row | undefined, side: number): boolean =>
      !!edge && side * order(position, this.#positionOf(edge) ?? position) > 0;
    if (limit === 0 || (isCut && !fromEnd && !isWithin(rows.at(-1), -1))) return false;
    if (offset === 0) return !(isCut && fromEnd) || isWithin(rows[0], 1);
    // One that comes from before the window would move that, and bring in a row which the page lacks.
    const was = this.surroundings.trails.earliest(row.key);
    const wasAt = was && criteria.canJudge(was) ? criteria.match(row.key, was) : undefined;
    return isWithin(rows[0], 1) && !(wasAt && order(wasAt, this.#positionOf(rows[0]) ?? wasAt) < 0);
  }

  #positionOf(row: Row): Position | undefined {
    row.position ??= this.#criteria?.match(row.key, row.copy);
    return row.position;
  }

  #merged(): Row[] {
    const [rows, overlay, criteria] = [this.#rows as Row[], this.#overlay, this.#criteria];
    if (overlay.size === 0) return rows;
    if (!criteria) return rows.flatMap((row) => (overlay.has(row.key) ? (overlay.get(row.key) ?? []) : row));
    const order = (a: Row, b: Row): number =>
      criteria.compiled.order(this.#positionOf(a) as Position, this.#positionOf(b) ?? (a.position as Position));
    const arrivals = [...overlay.values()].filter((row): row is Row => !!row && !!this.#positionOf(row)).sort(order);
    const kept = rows.filter(({ key }) => !overlay.has(key));
    const merged: Row[] = [];
    let from = 0;
    for (const arrival of arrivals) {
      let [low, high] = [from, kept.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (order(arrival, kept[middle]) > 0) low = middle + 1;
        else high = middle;
      }
      while (from < low) merged.push(kept[from++]);
      merged.push(arrival);
    }
    return merged.concat(kept.slice(from));
  }

  #entryOf(row: Row): Entry {
    const { document, meta, included, isPending = false } = row.copy;
    const { withMeta } = this.#query;
    row.entry ??= {
      key: row.key,
      value: {
        ...this.#project(document),
        ...(withMeta && { $meta: { ...meta, pending: isPending } }),
        ...(this.#links.length > 0 && included),
      },
    };
    return row.entry;
  }
}
