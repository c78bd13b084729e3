import { show, VarveError } from '@varve/document';
import { PACE_EVERY, pace, type View } from '@varve/storage';
import type { DeclaredCollection } from '../declared-collection';
import { listenerOf } from '../indexes/open-indexes';
import { type Row, type RowChange, rowChange, upgradedRow } from '../row';
import { throughKeepers } from '../row-keeper';
import { afterId } from '../write/ids';
import { standingOf } from './compare';
import { upgradedRecord } from './reconcile';
import { CatalogEdit, type CollectionRecord, type Counts, catalogKeys, readCatalog, readCollection } from './records';

/**
 * Moves every document to the id that a new version gives it, in one commit. Documents are found by their
 * id, so this is the one upgrade that cannot wait for them to be read.
 */
export async function assignNewIds(view: View, declared: DeclaredCollection): Promise<View> {
  const record = (await readCollection(view, declared.name)) as CollectionRecord;
  if (standingOf(declared, record) !== 'new-ids') return view;
  for (const index of record.indexes) await listenerOf(declared, index)?.checkNewIds(view);
  const { identity, newest } = declared;
  const oldIdentity = (
    declared.parts.versions.find(({ number }) => number === record.version) ?? declared.parts.versions[0]
  ).identity;
  const edit = new CatalogEdit(view);
  const tree = await edit.newTree('d');
  const changes = new Map<string, RowChange>();
  const oldKeys = new Map<string, string>();
  let nextId = (await readCatalog<Counts>(view, catalogKeys.counts(record.tree)))?.nextId ?? 1;
  for await (const { keys, values } of view.tree<Row>(record.tree).scan()) {
    for (const [at, oldKey] of keys.entries()) {
      const document = declared.upgrades.migrator.migrate(values[at][0], values[at][1], () =>
        oldIdentity.idFromKey(oldKey),
      );
      const key = identity.keyOfDocument(document);
      const rival = oldKeys.get(key);
      if (rival !== undefined) {
        const [id, ids] = [identity.idOf(document), [rival, oldKey].map((each) => oldIdentity.idFromKey(each))];
        throw new VarveError(
          'migration-failed',
          `Documents ${show(ids[0])} and ${show(ids[1])} would both get the id ${show(id)}. Nothing was changed. Correct the upgrade so that ids differ.`,
          { id, ids },
        );
      }
      oldKeys.set(key, oldKey);
      if (oldKeys.size % PACE_EVERY === 0) await pace();
      nextId = afterId(nextId, identity.idOf(document));
      changes.set(key, rowChange(key, values[at], upgradedRow(document, newest.number, values[at])));
    }
  }
  const kept = await throughKeepers(declared.keepers, { name: declared.name, view, record }, (keeper, stored) =>
    keeper.follow(stored, changes, edit, true),
  );
  for (const [key, { value }] of changes) edit.batch.insert(tree, key, value as Row);
  const upgraded = await upgradedRecord(edit, declared, kept, oldKeys.size > 0);
  edit.discard(record.tree, record.skipped);
  edit.setCollection(declared.name, { ...upgraded, tree, skipped: null });
  edit.set(catalogKeys.counts(tree), {
    nextId,
    versions: oldKeys.size > 0 ? { [newest.number]: oldKeys.size } : {},
  } satisfies Counts);
  return edit.finish();
}
