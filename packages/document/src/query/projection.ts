import { invalidQuery } from '../errors';
import { isPosition, parsePath } from '../path';
import { getOwn, isPlainObject, type PlainObject, setOwn } from '../values';
import type { QueryData } from './query-data';

/** Paths merged by their common parts. `true` stands for a whole value. */
type PathTree = Map<string, PathTree | true>;

function pathTree(paths: readonly string[]): PathTree {
  const root: PathTree = new Map();
  for (const segments of paths.map(parsePath)) {
    let node: PathTree | true = root;
    for (const [at, segment] of segments.entries()) {
      if (node === true) break;
      const child: PathTree | true = at === segments.length - 1 || (node.get(segment) ?? new Map());
      node.set(segment, child);
      node = child;
    }
  }
  return root;
}

/** What an array's element is asked for: its own position if any is named, otherwise the keys. */
function branchFor(tree: PathTree, position: number): PathTree | true | undefined {
  return tree.get(String(position)) ?? ([...tree.keys()].every(isPosition) ? undefined : tree);
}

function pick(value: unknown, tree: PathTree | true | undefined): unknown {
  if (tree === true) return value;
  if (!tree) return undefined;
  if (Array.isArray(value)) {
    return value.map((item, at) => pick(item, branchFor(tree, at))).filter((item) => item !== undefined);
  }
  if (!isPlainObject(value)) return value === null ? null : undefined;
  const picked: PlainObject = {};
  for (const [key, branch] of tree) {
    const item = pick(getOwn(value, key), branch);
    if (item !== undefined) setOwn(picked, key, item);
  }
  return picked;
}

function drop(value: unknown, tree: PathTree | undefined): unknown {
  if (!tree) return value;
  if (Array.isArray(value)) {
    return value.flatMap((item, at) => {
      const branch = branchFor(tree, at);
      return branch === true ? [] : [drop(item, branch)];
    });
  }
  if (!isPlainObject(value)) return value;
  const kept: PlainObject = {};
  for (const [key, item] of Object.entries(value)) {
    const branch = tree.get(key);
    if (branch !== true) setOwn(kept, key, drop(item, branch));
  }
  return kept;
}

export function compileProjection({ select, omit }: QueryData): (document: PlainObject) => PlainObject {
  if (select && omit) throw invalidQuery('select', 'cannot be combined with omit. Use one of them');
  const paths = select ?? omit;
  if (!paths) return (document) => document;
  if (select?.length === 0) throw invalidQuery('select', 'needs at least one path');
  const tree = pathTree(paths);
  return (document) => (select ? pick : drop)(document, tree) as PlainObject;
}
