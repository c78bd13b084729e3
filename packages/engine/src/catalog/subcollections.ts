import type { View } from '@varve/storage';
import { catalogKeys, listCatalog } from './records';

/*
 * A subcollection is stored as an ordinary collection named `$parent/key`. No schema can use such a name. It has no
 * record until it is written to.
 */

export const MAX_KEY_LENGTH = 512;

export function subcollectionName(parent: string, key: string): string {
  return `$${parent}/${key}`;
}

/** The name in the schema that a collection's definition has. */
export function definedAs(name: string): string {
  return /^\$([^/]+)\//.exec(name)?.[1] ?? name;
}

export function storedKeysUnder(view: View, parent: string): Promise<string[]> {
  return listCatalog(view, catalogKeys.collection(subcollectionName(parent, '')));
}
