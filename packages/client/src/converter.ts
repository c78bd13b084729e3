import {
  causeOf,
  clone,
  identical,
  inCollection,
  isPlainObject,
  type QueryData,
  tagOf,
  VarveError,
} from '@varve/document';
import type { LiveRead, Read, ResultBatch, Write } from '@varve/protocol';
import type { CollectionTypes } from '@varve/schema';
import type { Observable } from 'rxjs';
import type { Input, LinkName } from './link-types';
import { mapped } from './live/mapped';
import { watching } from './live/same-query';
import { Target, type Unplaced } from './target';

/** Turns the app's own objects into documents and back. Both functions are pure and synchronous. */
export interface Converter<Instance, Stored, Document = Stored> {
  readonly toDocument: (instance: Instance) => Stored;
  readonly fromDocument: (document: Document) => Instance;
}

/** The types of a collection that takes and gives `Instance`. */
export type Converted<Types extends CollectionTypes, Instance> = Omit<Types, 'instance'> & {
  readonly instance: Instance;
} extends infer Result extends CollectionTypes
  ? Result
  : never;

/** What reads give, and what `insert` and `put` take. */
export type Loaded<Types extends CollectionTypes> = Types extends { instance: infer Own }
  ? Own
  : Types extends Registered<infer Own>
    ? Own
    : Types['document'];
export type Saved<Types extends CollectionTypes> = Types extends { instance: infer Own }
  ? Own
  : Types extends Registered<infer Own>
    ? Own
    : Input<Types>;

/** The types of a collection whose converter `withConverters` has registered. */
type Registered<Instance> = { readonly own: { readonly instance: Instance } };

/** The plain data behind a query's result. */
export type Unconverted<Types extends CollectionTypes, Item> = Types extends { instance: unknown } | Registered<unknown>
  ? [Item] extends [Loaded<Types>]
    ? Types['document'] & Pick<Item, keyof Item & ('$meta' | LinkName<Types>)>
    : Item
  : Item;

type Item = Record<string, unknown>;
export type Request = Read | Write | Unplaced<LiveRead>;

/** Plain objects that a converter made, which as cursors would otherwise pass for stored documents. */
const made = new WeakSet<object>();

/** For each converter, what it made of each live document. It outlasts an Observable, as a document's identity does. */
const instances = new WeakMap<object, WeakMap<Item, [instance: Item, saved: unknown]>>();

/** A collection whose whole documents pass through a converter. Projections and summaries do not. */
export class ConvertingTarget extends Target {
  readonly #converter: Converter<Item, Item>;

  constructor({ transport, collection }: Target, converter: unknown) {
    super(transport, collection);
    this.#converter = converter as Converter<Item, Item>;
    if (typeof this.#converter?.toDocument !== 'function' || typeof this.#converter.fromDocument !== 'function')
      throw new VarveError('invalid-argument', 'withConverter needs the functions toDocument and fromDocument.');
  }

  override at(collection: string): Target {
    return new ConvertingTarget(super.at(collection), this.#converter);
  }

  override stored(item: unknown): Item {
    return this.#convert('toDocument', item as Item);
  }

  override cursor(value: Item): unknown {
    const isInstance = isPlainObject(value) ? made.has(value) : tagOf(value) === 'Object';
    return isInstance ? { ...this.stored(value), $meta: value.$meta } : value;
  }

  override async call<Result>(operation: () => Read | Write): Promise<Result> {
    let request!: Read | Write;
    const result = await super.call<Result>(() => {
      request = operation();
      return request;
    });
    if (!this.converts(request)) return result;
    if (request.kind === 'update') return (result && this.load(result as Item, request)) as Result;
    const items = ((result as ResultBatch).items ?? result) as Item[];
    for (const [at, item] of items.entries()) items[at] = item && this.load(item, request);
    return result;
  }

  override observe<Value>(read: () => Unplaced<LiveRead>): Observable<Value> {
    const held = instances.get(this.#converter) ?? new WeakMap();
    instances.set(this.#converter, held);
    // The same instance as last time, unless a subscriber has altered what it would store.
    const handOut = (document: Item): Item => {
      let entry = held.get(document);
      if (!entry || !identical(entry[1], this.#saved(entry[0]))) {
        const instance = this.load(clone(document), read());
        entry = [instance, this.#saved(instance)];
        held.set(document, entry);
      }
      return entry[0];
    };
    const converted = mapped(super.observe<Item | Item[]>(read), (value) => {
      if (!value || !this.converts(read())) return value;
      return Array.isArray(value) ? value.map(handOut) : handOut(value);
    }) as Observable<Value>;
    return watching(converted, this.transport, () => [this.collection, read()], this.#converter);
  }

  protected converts(request: Request): boolean {
    const { kind, output, query } = request as Partial<Extract<Read, { kind: 'list' }>>;
    return /^(get|update|first|last|batch|document)$/.test(`${output ?? kind}`) && !query?.select && !query?.omit;
  }

  /** The document is the caller's own copy. */
  protected load(document: Item, request: Request): Item {
    return this.#convert('fromDocument', document, request);
  }

  #saved(instance: Item): unknown {
    try {
      return clone(this.stored(instance));
    } catch {
      // A converter may be good only for reading.
      return undefined;
    }
  }

  #convert(name: 'toDocument' | 'fromDocument', value: Item, request?: Request): Item {
    const isStored = request?.kind === 'update';
    try {
      const result = this.#converter[name](value);
      if (Object(result) !== result || result instanceof Promise)
        throw new TypeError('it must return an object at once');
      if (name === 'fromDocument') {
        const { include = [] } = (request as { query?: QueryData }).query ?? {};
        for (const added of ['$meta', ...include.map(({ link }) => link)])
          if (value[added] && result[added] !== value[added]) result[added] = value[added];
        if (isPlainObject(result)) made.add(result);
      }
      return result;
    } catch (error) {
      const message = `${name} failed${isStored ? ' after the patch was applied' : ''} (${causeOf(error)}).`;
      const details = { ...(error instanceof VarveError && error.details), ...(isStored && { outcome: 'applied' }) };
      throw Object.assign(inCollection(this.collection, new VarveError('invalid-document', message, details)), {
        cause: error,
      });
    }
  }
}
