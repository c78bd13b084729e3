import { VarveError } from '@varve/document';
import type { Salvage, TreeName, View } from '@varve/storage';
import { idOption } from '../catalog/compare';
import { upgradedRecord } from '../catalog/reconcile';
import {
  blankRecord,
  CatalogEdit,
  catalogKeys,
  keptTrees,
  listCatalog,
  liveCollections,
  readCatalog,
  readCollection,
  treesOf,
} from '../catalog/records';
import type { CollectionStore } from '../collection-store';
import type { DeclaredCollection } from '../declared-collection';
import type { Row } from '../row';
import type { Effect } from '../write/effects';

async function firstRow(view: View, tree: TreeName): Promise<Row | undefined> {
  for await (const { values } of view.tree(tree).scan(undefined, { onDamaged: () => undefined }))
    return Array.isArray(values[0]) ? (values[0] as unknown as Row) : undefined;
  return undefined;
}

function accepts({ newest, upgrades: { migrator } }: DeclaredCollection, [document, version]: Row): boolean {
  try {
    return !!(version === newest.number
      ? newest.parseMigrated(document)
      : migrator.migrate(document, version, () => ''));
  } catch {
    return false;
  }
}

/** Finds the collection of each tree of rows, from what the commits in the log said of themselves. */
function ownersInLog({ log }: Salvage, owners: Map<TreeName, string>, orphans: readonly TreeName[]): void {
  for (const { note, changes } of log) {
    // A commit lists its collections, and their trees, in the order that it came to them.
    for (const { collection, inserted, updated } of (note ?? []) as Effect[]) {
      const key = inserted[0] ?? updated[0];
      const isFree = (tree: TreeName): boolean => orphans.includes(tree) && !owners.has(tree);
      const found = changes.find(([tree, list]) => isFree(tree) && list.some(([each]) => each === key));
      if (found && ![...owners.values()].includes(collection)) owners.set(found[0], collection);
    }
  }
}

/** Makes up for the catalog's share of the commits that a salvaged database has lost. */
export async function repairCatalog(
  view: View,
  salvage: Salvage,
  collections: Pick<CollectionStore, 'declarations' | 'find'>,
): Promise<View> {
  const edit = new CatalogEdit(view);
  const records = await liveCollections(view);
  const stored = [...new Set([...Object.keys(view.roots), ...view.overlay.lists.keys()])] as TreeName[];
  const owned = records.flatMap(([, record]) => [...treesOf(record), ...keptTrees(record).keys()]);
  const garbage = await listCatalog(view, catalogKeys.garbage(''));
  const last = (await readCatalog<number>(view, catalogKeys.lastTree)) ?? 0;
  const numbers = [...stored, ...owned, ...garbage].map((tree) => Number(tree?.slice(1) ?? 0));
  edit.set(
    catalogKeys.lastTree,
    numbers.reduce((most, number) => Math.max(most, number), last),
  );
  for (const [, { formerNames }] of records)
    for (const name of formerNames) edit.setCollection(name, { gone: 'renamed' });

  const unowned = stored.filter((tree) => tree !== 'd0' && !owned.includes(tree) && !garbage.includes(tree));
  const rows = new Map<TreeName, Row>();
  for (const tree of unowned) {
    const row = tree[0] === 'd' && (await firstRow(view, tree));
    if (row) rows.set(tree, row);
    else edit.discard(tree);
  }
  const owners = new Map(records.map(([name, { tree }]) => [tree, name]));
  ownersInLog(salvage, owners, [...rows.keys()]);
  for (const [tree, row] of rows) {
    const fitting: DeclaredCollection[] = [];
    collections.find(owners.get(tree) ?? '');
    for (const declared of collections.declarations.values()) {
      const isOwner = owners.has(tree)
        ? owners.get(tree) === declared.name
        : ![...owners.values()].includes(declared.name) && !declared.parts.subcollections && accepts(declared, row);
      if (isOwner && !(await readCollection(view, declared.name))) fitting.push(declared);
    }
    if (fitting.length === 1) {
      const [declared] = fitting;
      owners.set(tree, declared.name);
      edit.setCollection(
        declared.name,
        await upgradedRecord(edit, declared, blankRecord(tree, idOption(declared)), true),
      );
    } else {
      edit.discard(tree);
      const count = await view.tree(tree).count();
      const message = `About ${count} documents are missing, since it is no longer known which collection they belong to.`;
      salvage.damage.push(new VarveError('corrupt', message, { count }));
    }
  }
  return edit.finish();
}
