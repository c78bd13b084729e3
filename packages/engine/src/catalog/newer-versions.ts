import { identical, isPlainObject } from '@varve/document';
import { leadsFrom, MAX_VERSIONS, type ReversibleSteps, stepsProblem } from '@varve/schema';
import type { View } from '@varve/storage';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { outdated } from './compare';
import { CatalogEdit, openedVersion } from './records';

/** The steps from this code's version to a later one, out of what a backup or a server has given. It throws `outdated`. */
export function checkedSteps(declared: DeclaredCollection, version: number, given: unknown): ReversibleSteps {
  const { number } = declared.newest;
  const refuse = (problem = ''): Error =>
    outdated(`It has version ${version}, and this code knows only version ${number}${problem}`);
  if (!isPlainObject(given) || version - number > MAX_VERSIONS || !leadsFrom(given as ReversibleSteps, number, version))
    throw refuse();
  const steps = Array.from({ length: version - number }, (_, at) => [number + 1 + at, given[number + 1 + at]] as const);
  for (const [each, list] of steps) {
    const problem = stepsProblem(list, declared.identity.paths);
    if (problem) throw refuse(`. Version ${each} cannot be followed, since ${problem}`);
  }
  return Object.fromEntries(steps) as ReversibleSteps;
}

/**
 * Lets a collection hold documents of a later version, given `checkedSteps`. Its indexes and its other documents stay as
 * they are, so wrong steps could spoil only the documents that came with them.
 */
export async function admitVersion(
  view: View,
  declared: DeclaredCollection,
  version: number,
  steps: ReversibleSteps,
): Promise<View> {
  const { record } = await CollectionView.open(declared, view, false);
  for (const [each, list] of Object.entries(steps))
    if (!identical(record.reversible?.[Number(each)] ?? list, list))
      throw outdated(`It comes with other steps to version ${each} than those that this device has`);
  const newest = Math.max(version, record.version);
  if ((record.unchecked ?? 0) >= version) return view;
  const edit = new CatalogEdit(view);
  edit.setCollection(declared.name, {
    ...record,
    version: newest,
    ...(newest > record.version && { opened: { version: openedVersion(record), below: newest } }),
    unchecked: version,
    reversible: { ...record.reversible, ...steps },
  });
  return edit.finish();
}
