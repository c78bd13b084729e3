import { isPosition, layersOf, type SchemaNode, type Segments, schemasAt, show } from '@varve/document';
import { defineIndex, type IndexDefinition } from './index-definition';
import { checkOptions, invalidSchema, schemaPath } from './invalid-schema';
import type { Version } from './version';

const ON_DELETE = ['leave', 'restrict', 'cascade', 'unlink'] as const;

export interface LinkOptions<Path = string, To = string, Backlink = string> {
  /** Where the document keeps the other's id, or an array of ids. */
  readonly path: Path;
  /** The collection that those ids belong to. */
  readonly to: To;
  /** A name by which that collection reaches the documents that link to it. */
  readonly backlink?: Backlink;
  /** What deleting a linked document does to the documents that link to it. By default, `leave`. */
  readonly onDelete?: (typeof ON_DELETE)[number];
}

export interface LinkDefinition extends LinkOptions {
  readonly name: string;
}

/** A link with all that follows from the collections at its two ends. */
export interface Relation extends LinkDefinition {
  readonly from: string;
  readonly segments: Segments;
  /** Whether the schema has a list there. */
  readonly isMany: boolean;
  /** Whether the path passes through a list on its way. */
  readonly fansOut: boolean;
  readonly isNullable: boolean;
  /** What finds the backlinks, unless the collection has such an index anyway. */
  readonly index: IndexDefinition | undefined;
}

function checkName(name: unknown, what: string): void {
  if (typeof name !== 'string' || !/^[^$.][^.]*$/.test(name) || name in Object.prototype)
    throw invalidSchema(`${what} needs a name with no dot or leading $, not ${show(name)}`);
}

export function defineLink(name: string, options: LinkOptions): LinkDefinition {
  checkName(name, 'a link');
  const owner = `the link "${name}"`;
  checkOptions(options, ['path', 'to', 'backlink', 'onDelete'], owner);
  schemaPath(options.path, owner);
  if (options.backlink !== undefined) checkName(options.backlink, `the backlink of ${owner}`);
  const { onDelete = 'leave' } = options;
  if (!ON_DELETE.includes(onDelete))
    throw invalidSchema(`${owner} needs onDelete to be one of ${ON_DELETE.join(', ')}`);
  return { ...options, name, onDelete };
}

/** As much of a collection's definition as its links depend on. */
interface Linkable {
  readonly versions: readonly Version[];
  readonly indexes: readonly IndexDefinition[];
  readonly links: readonly LinkDefinition[];
}

const newestOf = ({ versions }: Linkable): Version => versions[versions.length - 1];
const isList = ({ type }: SchemaNode): boolean => /array|tuple/.test(type);

function relationOf(from: string, link: LinkDefinition, all: ReadonlyMap<string, Linkable>): Relation {
  const { name, path, to, onDelete } = link;
  const refuse = (problem: string): Error =>
    invalidSchema(`the link "${name}" of "${from}" ${problem}`, { collection: from, link: name });
  const [source, target] = [all.get(from) as Linkable, all.get(to)];
  if (!target) throw refuse(`leads to ${show(to)}, which is not in the schema`);
  const segments = schemaPath(path, 'a link');
  const layersAt = (at: Segments): SchemaNode[] => layersOf(schemasAt(newestOf(source).source.schema, at));
  const layers = layersAt(segments);
  if (layers.length === 0) throw refuse(`names "${path}", which is not in the newest version's schema`);
  if (layers.some(({ type }) => /^(set|map|record)$|object/.test(type)))
    throw refuse(`needs an id or an array of ids at "${path}"`);
  const isComposite = Array.isArray(newestOf(target).identity.option);
  const holdsList = layers.some(isList) && (!isComposite || layersAt([...segments, '0']).some(isList));
  const fansOut = segments.some((key, at) => !isPosition(key) && layersAt(segments.slice(0, at)).some(isList));
  const isNullable = layers.some(({ type }) => /^(null|nullable|nullish)$/.test(type));
  const mayBeAbsent = layers.some(({ type }) => /^(exact_)?optional$|^(any|unknown)$/.test(type));
  if (onDelete === 'unlink' && !holdsList && !isNullable && !mayBeAbsent)
    throw refuse(`cannot unlink, since "${path}" is required. Make it optional or nullable`);
  const isIndexed = source.indexes.some(
    ({ spec }) =>
      spec.kind === 'value' && spec.paths[0] === path && spec.caseSensitive && (spec.hash === true) === isComposite,
  );
  const index = isIndexed ? undefined : defineIndex(path, { name: `link:${name}`, hash: isComposite });
  return { ...link, from, segments, isMany: holdsList || fansOut, fansOut, isNullable, index };
}

/** Checks every link of a schema against both of its ends. */
export function relationsOf(all: ReadonlyMap<string, Linkable>): Relation[] {
  const relations = [...all].flatMap(([from, { links }]) => links.map((link) => relationOf(from, link, all)));
  for (const [collection, parts] of all) {
    const { source, identity } = newestOf(parts);
    const taken = new Set([
      ...layersOf([source.schema]).flatMap(({ entries }) => Object.keys(entries ?? {})),
      ...identity.paths,
      ...parts.indexes.flatMap(({ spec }) => spec.paths),
      ...parts.links.map(({ path }) => path),
    ]);
    const backlinks = relations.flatMap(({ to, backlink }) => (to === collection && backlink) || []);
    for (const name of [...parts.links.map((link) => link.name), ...backlinks]) {
      if (taken.has(name))
        throw invalidSchema(`"${collection}" already has a field or a link "${name}". Give the link another name`, {
          collection,
          link: name,
        });
      taken.add(name);
    }
  }
  return relations;
}
