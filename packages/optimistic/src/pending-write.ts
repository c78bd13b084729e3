import { compilePatch, isPlainObject, type Patcher, type PlainObject, parsePath, setAt } from '@varve/document';
import type { ExpiryOptions, Operation, Outline, Save, Settled, Write } from '@varve/protocol';
import { sortableId } from '@varve/schema';
import { Criteria } from './criteria';
import type { Copy, Known } from './known';
import { asSaved, idPartsOf, keyOfId } from './outline';

export type WriteRequest = Operation & Write;

/** What a write will do, as far as the page can tell. */
export interface Forecast {
  /** The documents that it changes. Without them, it may change any. */
  readonly keys?: ReadonlySet<string>;
  apply(key: string, before: Known): Known;
}

const NOTHING: Forecast = { keys: new Set(), apply: (_, before) => before };

/** What the engine would keep beside a document that is written now. */
function written(before: Known, document: PlainObject, now: Date, { expiresAt }: ExpiryOptions): Known {
  if (expiresAt && expiresAt <= now) return null;
  const last = before ? before.meta : { revision: 0, createdAt: now, expiresAt: undefined };
  const expiry = expiresAt === undefined ? last?.expiresAt : expiresAt;
  const meta = last && {
    revision: last.revision + 1,
    createdAt: last.createdAt,
    updatedAt: now,
    ...(expiry && { expiresAt: expiry }),
  };
  return { document, meta, included: before?.included, isPending: true };
}

function forecastSave({ kind, items, options }: Save, outline: Outline, now: Date): Forecast {
  const documents = new Map<string, PlainObject | undefined>();
  for (const item of options.by === undefined ? items : []) {
    const key = keyOfId(idPartsOf(outline, item));
    if (key && isPlainObject(item)) documents.set(key, '$new' in item ? undefined : asSaved(outline, item));
  }
  return {
    keys: new Set(documents.keys()),
    apply(key, before) {
      const document = documents.get(key);
      return !document || (kind === 'insert' && before) ? before : written(before, document, now, options);
    },
  };
}

type Update = Extract<Write, { kind: 'update' | 'updateWhere' }>;

function patcherOf(update: Update): Patcher {
  return compilePatch(update.patch, {
    arrayFilters: update.options.arrayFilters,
    where: 'query' in update ? update.query.where : [],
  });
}

function patching(update: Update, now: Date): (before: Copy) => Known {
  const [apply, { options }] = [patcherOf(update), update];
  return (before) => {
    try {
      return written(before, apply(before.document) as PlainObject, now, options);
    } catch {
      // The engine refuses it, or it needs a field that a projection has left out.
      return before;
    }
  };
}

/** What an upsert by id stores if there is no document. */
function upserted(update: Extract<Write, { kind: 'update' }>, outline: Outline): PlainObject | undefined {
  try {
    const seed = [update.id]
      .flat()
      .reduce((document, part, at) => setAt(document, parsePath(outline.idPaths[at]), part), {});
    return asSaved(outline, patcherOf(update)(seed, true) as PlainObject);
  } catch {
    // The patch may still suit a document that exists.
    return undefined;
  }
}

function forecast(write: Write, outline: Outline, now: Date): Forecast {
  const keysOf = (ids: readonly unknown[]): Set<string> => new Set(ids.flatMap((id) => keyOfId(id) ?? []));
  switch (write.kind) {
    case 'insert':
    case 'put':
      return forecastSave(write, outline, now);
    case 'update': {
      const patch = patching(write, now);
      const made = write.options.upsert ? upserted(write, outline) : undefined;
      const create = (before: Known): Known =>
        before === null && made ? written(before, made, now, write.options) : before;
      return { keys: keysOf([write.id]), apply: (_, before) => (before ? patch(before) : create(before)) };
    }
    case 'delete':
      return { keys: keysOf(write.items), apply: () => null };
    case 'clear':
      return { apply: () => null };
    case 'updateWhere':
    case 'deleteWhere': {
      const criteria = Criteria.of(write.query, outline);
      if (!criteria || criteria.hasWindow) return NOTHING;
      const change = write.kind === 'updateWhere' ? patching(write, now) : () => null;
      return {
        apply: (key, before) =>
          before && criteria.canJudge(before) && criteria.match(key, before) ? change(before) : before,
      };
    }
    default:
      return NOTHING;
  }
}

/** The same save with ids for the documents that lack one, so that they are shown under the ids that they will keep. */
function withIds(request: WriteRequest, outline: Outline | undefined): WriteRequest {
  if ((request.kind !== 'insert' && request.kind !== 'put') || !outline?.generatesTextIds) return request;
  const path = parsePath(outline.idPaths[0]);
  const needsId = (item: unknown): boolean =>
    path.length === 1 && isPlainObject(item) && idPartsOf(outline, item)[0] === undefined;
  return { ...request, items: request.items.map((item) => (needsId(item) ? setAt(item, path, sortableId()) : item)) };
}

/** A write from its call until every live result holds it, or until it is refused. */
export class PendingWrite {
  readonly request: WriteRequest;
  /** A transaction's writes get one when it commits. */
  ticket: number | undefined;
  state: 'sent' | 'stored' | 'refused' = 'sent';
  readonly #now = new Date();
  #forecast: Forecast | undefined;

  constructor(
    request: WriteRequest,
    /** Writes are shown in this order. Those of one transaction share a place. */
    readonly place: number,
    outline: Outline | undefined,
  ) {
    this.request = withIds(request, outline);
  }

  forecast(outline: Outline): Forecast {
    try {
      this.#forecast ??= forecast(this.request, outline, this.#now);
    } catch {
      // Its patch has one of the app's own operators, or the engine refuses it.
      this.#forecast = NOTHING;
    }
    return this.#forecast;
  }

  isAmong({ upTo, but }: Settled): boolean {
    return this.ticket !== undefined && this.ticket <= upTo && !but.includes(this.ticket);
  }
}
