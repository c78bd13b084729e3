import type { Path, Simplify, ValueAt, Without } from '@varve/document';
import type { CollectionTypes, Schema } from '@varve/schema';

type Names<S extends Schema> = keyof S['collections'];
type Own<S extends Schema, Name extends Names<S>> = S['collections'][Name]['~types'];

/** One end of a link. `Path` is where the other end keeps its ids, for a backlink, and otherwise this end. */
export interface LinkTypes<Types extends CollectionTypes, IsMany, IsBack, Path> {
  readonly types: Types;
  readonly isMany: IsMany;
  readonly isBack: IsBack;
  readonly path: Path;
}

type Forward<S extends Schema, Document, Link> = Link extends { path: infer P; to: infer To extends Names<S> }
  ? LinkTypes<
      TypesIn<S, To>,
      NonNullable<ValueAt<Document, P>> extends Readonly<Own<S, To>['id']>
        ? false
        : NonNullable<ValueAt<Document, P>> extends readonly unknown[]
          ? true
          : false,
      false,
      P
    >
  : never;

/** Every link that leads to a collection, as a union. */
type Incoming<S extends Schema, Name> = {
  [From in Names<S>]: Own<S, From>['links'][keyof Own<S, From>['links']] extends infer Link
    ? Link extends { to: Name; path: infer P; backlink: infer Backlink extends string }
      ? { name: Backlink; from: From; path: P }
      : never
    : never;
}[Names<S>];

type Backlinks<S extends Schema, Links> = {
  readonly [Link in Links as Link extends { name: infer Name extends string } ? Name : never]: Link extends {
    from: infer From extends Names<S>;
    path: infer P;
  }
    ? LinkTypes<TypesIn<S, From>, true, true, P>
    : never;
};

/** The links and backlinks of a collection, each with the types of the collection that it leads to. */
export interface LinksIn<S extends Schema, Name extends keyof S['collections']> {
  readonly links: {
    readonly [Link in keyof Own<S, Name>['links']]: Forward<S, Own<S, Name>['document'], Own<S, Name>['links'][Link]>;
  } & Backlinks<S, Incoming<S, Name>>;
}

/** What only some collections have: computed indexes, a registered converter and links. It is `unknown` for the others. */
type Extras<S extends Schema, Name extends Names<S>> = ([keyof Own<S, Name>['computed']] extends [never]
  ? unknown
  : { readonly computed: Own<S, Name>['computed'] }) &
  (Own<S, Name> extends { readonly instance: infer Instance } ? { readonly instance: Instance } : unknown) &
  ([keyof Own<S, Name>['links'] | Incoming<S, Name>] extends [never] ? unknown : LinksIn<S, Name>);

/**
 * What the compiler knows about a collection: its documents as they are read, as they are written, and their id.
 * An app seldom writes this type. `QueryOf`, `DocumentOf`, `InputOf` and `IdOf` find the same from a schema.
 */
export interface DocumentTypes<Document extends object, Input extends object, Id, More = unknown>
  extends CollectionTypes {
  readonly document: Document;
  readonly input: Input;
  readonly id: Id;
  readonly computed: More extends { readonly computed: infer Computed extends object }
    ? Computed
    : Record<never, never>;
  readonly links: More extends { readonly links: infer Links extends object } ? Links : Record<never, never>;
  readonly own: More;
}

/**
 * A collection's types, with its links and backlinks followed. Taking them out of an object drops this alias, so that
 * editors and errors show the documents and not the whole schema.
 */
export type TypesIn<S extends Schema, Name extends Names<S>> = {
  types: DocumentTypes<Own<S, Name>['document'], Own<S, Name>['input'], Own<S, Name>['id'], Extras<S, Name>>;
}['types'];

export type LinkName<Types extends CollectionTypes> = keyof Types['links'] & string;

export type LinkedTypes<
  Types extends CollectionTypes,
  Name extends keyof Types['links'],
> = Types['links'][Name] extends {
  readonly types: infer Linked extends CollectionTypes;
}
  ? Linked
  : never;

type Follows<Types extends CollectionTypes, Name extends keyof Types['links'], IsMany> = Types['links'][Name] extends {
  readonly isMany: IsMany;
}
  ? Name
  : never;

/** The documents that links lead to, as if they were fields. After the first, it follows up to two to-one links. */
export type Joined<Types extends CollectionTypes, IsMany = false, Depth extends unknown[] = [1, 1, 1]> = [
  keyof Types['links'],
] extends [never]
  ? unknown
  : Depth extends [unknown, ...infer Deeper]
    ? {
        [Name in keyof Types['links'] as Follows<Types, Name, IsMany>]:
          | (LinkedTypes<Types, Name>['document'] & Joined<LinkedTypes<Types, Name>, false, Deeper>)
          | undefined;
      }
    : unknown;

export type LinkedPath<Types extends CollectionTypes, IsMany = false> = [keyof Types['links']] extends [never]
  ? never
  : Extract<Path<Joined<Types, IsMany>>, `${string}.${string}`>;

/** Keeps `T` from being inferred from the place of a call. Unlike `NoInfer`, it leaves no trace in the result. */
type Settled<T> = [T][T extends unknown ? 0 : never];

/** What a link gives: an array, or one item that may be missing. */
export type Linked<
  Types extends CollectionTypes,
  Name extends keyof Types['links'],
  Item,
> = Types['links'][Name] extends {
  readonly isMany: true;
}
  ? Settled<Item>[]
  : Settled<Item> | undefined;

type Optional<T, Keys> = T extends unknown ? Simplify<Without<T, Keys> & Partial<Pick<T, Keys & keyof T>>> : never;
type OwnPaths<Link> = Link extends LinkTypes<CollectionTypes, unknown, false, infer P> ? P : never;

type NewLinked<Link> =
  Link extends LinkTypes<infer Types, infer IsMany, infer IsBack, infer P>
    ? IsMany extends true
      ? readonly Input<Types, IsBack extends true ? P : never>[]
      : Input<Types>
    : never;

/** The part of a new document that holds linked documents to insert with it. */
export interface WithNew<Types extends CollectionTypes> {
  /** Linked documents to insert in the same commit. Their ids are filled in. */
  readonly $new: { readonly [Name in keyof Types['links']]?: NewLinked<Types['links'][Name]> };
}

/** What `insert` and `put` take. `Filled` is a path that a parent fills in. */
export type Input<Types extends CollectionTypes, Filled = never> = [keyof Types['links']] extends [never]
  ? Types['input']
  :
      | ([Filled] extends [never] ? Types['input'] : Optional<Types['input'], Filled>)
      | (Optional<Types['input'], Filled | OwnPaths<Types['links'][keyof Types['links']]>> & WithNew<Types>);
