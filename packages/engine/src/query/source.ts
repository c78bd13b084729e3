import { encodeKey } from '@varve/document';
import type { Tree } from '@varve/storage';
import type { CollectionView } from '../collection-view';
import { valueIndexesOf } from '../indexes/open-indexes';
import { Trait, type ValueIndex } from '../indexes/value-index';

export const ID_INDEX = '$id';
const INCOMPLETE = Trait.overflow | Trait.numberedKeys;

/** An ordered tree that a query can be answered from: a ready index, or the documents in id order. */
export interface Source {
  readonly name: string;
  readonly paths: readonly string[];
  readonly tree: Tree;
  /** Missing for the documents themselves, whose keys are whole and exact. */
  readonly index?: ValueIndex;
  has(position: number, trait: number): boolean;
  keyOf(value: unknown): string;
}

export function idSource(collection: CollectionView): Source {
  return {
    name: ID_INDEX,
    paths: collection.declared.identity.paths,
    tree: collection.rows,
    has: (_, trait) => (trait & Trait.text) !== 0,
    keyOf: encodeKey,
  };
}

/** The indexes that hold every document. */
export function indexSources(collection: CollectionView): Source[] {
  const { declared } = collection;
  return (collection.hasUnindexed ? [] : valueIndexesOf(collection)).flatMap((index): Source | Source[] => {
    const { own } = index;
    if (own?.kind !== 'value' || own.builtTo !== null || own.traits.some((traits) => traits & INCOMPLETE)) return [];
    if (index.hasPositions && !own.knowsNumberedKeys) return [];
    // Another tab's index on a field is of no use where this code has a computed value of the same name.
    if (!own.isComputed && own.paths.some((path) => path[0] !== '$' && declared.virtual(path))) return [];
    return {
      name: own.name,
      paths: own.paths,
      tree: collection.entriesOf(index),
      index,
      has: (position, trait) => (own.traits[position] & trait) !== 0,
      keyOf: (value) => index.keyOf(value),
    };
  });
}

/** Whether entries that agree on the paths before this one come in the order of this one's values. */
export function keepsOrder(source: Source, position: number): boolean {
  const { hash = false, caseSensitive = true } = source.index?.record ?? {};
  return !hash && !source.has(position, Trait.arrays | Trait.hashed | (caseSensitive ? 0 : Trait.text));
}
