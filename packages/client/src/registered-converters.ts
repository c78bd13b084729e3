import { isPlainObject, type PlainObject, type QueryData, show, VarveError } from '@varve/document';
import type { Read, Write } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { type DocumentOf, type InputOf, withCollections } from './collections';
import { type Converter, ConvertingTarget, type Request } from './converter';
import type { Database } from './database';
import { frontOf, targetOf } from './internals';
import type { Session } from './session/session';
import type { Target } from './target';

/** A converter for some of a schema's collections. */
export type Converters<S extends Schema> = {
  readonly [Name in keyof S['collections']]?: {
    readonly toDocument: (instance: never) => InputOf<S, Name>;
    readonly fromDocument: (document: DocumentOf<S, Name>) => object;
  };
};

/** The schema of a database whose collections take and give what these converters make. */
export interface Converting<S extends Schema, Given> extends Schema {
  readonly operators: S['operators'];
  readonly collections: {
    readonly [Name in keyof S['collections']]: Given extends Record<
      Name,
      { fromDocument(document: never): infer Instance }
    >
      ? S['collections'][Name] & { readonly '~types': { readonly instance: Instance } }
      : S['collections'][Name];
  };
}

type AnyConverter = Converter<PlainObject, PlainObject>;

/** `$tasks/inbox` is a subcollection of `tasks`. */
const definedAs = (collection: string): string => collection.replace(/^\$([^/]+)\/.*/s, '$1');
const queryOf = (request: Request): QueryData => ('query' in request ? request.query : {});

class Registry {
  /** Copies, since live instances are remembered by converter, and these ones hold converted links. */
  readonly #converters = new Map<string, AnyConverter>();

  constructor(
    readonly session: Session,
    readonly given: ReadonlyMap<string, AnyConverter>,
  ) {}

  converterOf(collection: string): AnyConverter {
    const name = definedAs(collection);
    const own = this.given.get(name);
    const converter = this.#converters.get(name) ?? {
      toDocument: (instance) => (own ? own.toDocument(instance) : instance),
      fromDocument: (document) => (own ? own.fromDocument(document) : document),
    };
    this.#converters.set(name, converter);
    return converter;
  }

  /** The collection that each of a collection's links and backlinks leads to. */
  linksOf(collection: string): [link: string, leadsTo: string][] {
    const own = definedAs(collection);
    return this.session.links.flatMap(({ from, name, to, backlink }) => [
      ...(from === own ? [[name, to] as [string, string]] : []),
      ...(to === own && backlink ? [[backlink, from] as [string, string]] : []),
    ]);
  }
}

/** A collection that also converts the documents that its queries include. It need not have a converter itself. */
class RegisteredTarget extends ConvertingTarget {
  readonly #registry: Registry;

  constructor(target: Target, registry: Registry) {
    super(target, registry.converterOf(target.collection));
    this.#registry = registry;
  }

  override at(collection: string): RegisteredTarget {
    return new RegisteredTarget({ transport: this.transport, collection } as Target, this.#registry);
  }

  override stored(item: unknown): PlainObject {
    const document = this.#hasConverter ? super.stored(item) : (item as PlainObject);
    // The engine drops included documents, but instances could not be sent to it.
    const links = this.#registry.linksOf(this.collection).map(([link]) => link);
    if (!isPlainObject(document) || !links.some((link) => link in document)) return document;
    return Object.fromEntries(Object.entries(document).filter(([key]) => !links.includes(key)));
  }

  override cursor(value: PlainObject): unknown {
    return this.#hasConverter ? super.cursor(value) : this.stored(value);
  }

  override async call<Result>(operation: () => Read | Write): Promise<Result> {
    let request!: Read | Write;
    const result = await super.call<Result>(() => {
      request = operation();
      return request;
    });
    return request.kind === 'linked' ? (this.#linked(request.link, request.query, result) as Result) : result;
  }

  protected override converts(request: Request): boolean {
    const { include } = queryOf(request);
    return include
      ? super.converts({ ...request, query: {} } as Request)
      : this.#hasConverter && super.converts(request);
  }

  protected override load(document: PlainObject, request: Request): PlainObject {
    // As in the engine, the last `include` of a link is the one that counts.
    for (const [link, query] of new Map(queryOf(request).include?.map(({ link, query }) => [link, query])))
      if (document[link]) document[link] = this.#linked(link, query, document[link]);
    return this.#hasConverter && super.converts(request) ? super.load(document, request) : document;
  }

  get #hasConverter(): boolean {
    return this.#registry.given.has(definedAs(this.collection));
  }

  #linked(link: string, query: QueryData, found: unknown): unknown {
    const other = this.at(new Map(this.#registry.linksOf(this.collection)).get(link) as string);
    const load = (document: unknown): unknown =>
      document && other.load(document as PlainObject, { kind: 'first', query });
    return Array.isArray(found) ? found.map(load) : load(found);
  }
}

type Wrap = <Handle extends object>(handle: Handle) => Handle;

/** For each result of `withConverters`: the database inside it, and what gives another handle the same converters. */
const wrappings = new WeakMap<object, readonly [inner: object, wrap: Wrap]>();

/** For an optional package that makes a `db` or a `tx` from a database, which must keep its converters. */
export function unwrapped<Handle extends object>(db: Handle): readonly [inner: Handle, wrap: Wrap] {
  return (wrappings.get(db) as [Handle, Wrap] | undefined) ?? [db, (handle) => handle];
}

/** Calls `make` once for each object. */
function once<Given extends object>(make: (given: Given) => Given): (given: Given) => Given {
  const made = new WeakMap<Given, Given>();
  return (given) => {
    if (!made.has(given)) made.set(given, make(given));
    return made.get(given) as Given;
  };
}

/**
 * Gives the same database, but with collections that take and give the app's own objects. So do its transactions, its
 * `$observe` and the documents that its queries include.
 *
 * @example
 * ```ts
 * import { classConverter, withConverters } from 'varve/classes';
 *
 * class Author {
 *   id = 0;
 *   name = '';
 * }
 * const app = withConverters(db, { authors: classConverter(Author) });
 * const author = await app.authors.get(7); // an Author
 * ```
 */
export function withConverters<S extends Schema, const Given extends Converters<S>>(
  db: Database<S>,
  converters: Given & { readonly [_ in Exclude<keyof Given, keyof S['collections']>]: never },
): Database<Converting<S, Given>> {
  const { session } = frontOf(db, 'withConverters');
  const refuse = (problem: string): VarveError => new VarveError('invalid-argument', `withConverters ${problem}.`);
  if (wrappings.has(db)) throw refuse('was given its own result. Register all the converters in one call');
  if (!isPlainObject(converters)) throw refuse(`needs an object of converters, not ${show(converters)}`);
  const given = new Map(Object.entries(converters as Record<string, AnyConverter>));
  for (const [name, converter] of given)
    if (typeof converter?.toDocument !== 'function' || typeof converter.fromDocument !== 'function')
      throw refuse(`needs the functions toDocument and fromDocument for ${show(name)}`);
  const registry = new Registry(session, given);

  type Callback = (tx: object) => unknown;
  const throughWrap = once<Callback>((callback) => (tx) => callback(wrap(tx)));
  const wrap = once((handle: object) => {
    const members: Record<string, unknown> = { ...handle };
    for (const name of ['transaction', '$observe']) {
      const run = members[name] as ((callback: unknown, options: unknown) => unknown) | undefined;
      if (run)
        members[name] = (callback: Callback, options: unknown) =>
          run(typeof callback === 'function' ? throughWrap(callback) : callback, options);
    }
    const { transport } = targetOf((handle as { any: unknown }).any, 'withConverters');
    const wrapped = withCollections(members, transport, (target) => new RegisteredTarget(target, registry));
    wrappings.set(wrapped, [handle, wrap]);
    return wrapped;
  }) as Wrap;
  return wrap(db) as object as Database<Converting<S, Given>>;
}
