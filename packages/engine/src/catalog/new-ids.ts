import { show, VarveError } from '@varve/document';
import { PACE_EVERY, pace, type View } from '@varve/storage';
import { BlobLedger } from '../blobs/ledger';
import type { OpenIndex } from '../indexes/index-kind';
import type { Model } from '../model';
import { type Row, upgradedRow } from '../row';
import { afterId } from '../write/ids';
import { isSameIndex, standingOf } from './compare';
import { upgradedRecord } from './reconcile';
import { CatalogEdit, type CollectionRecord, type Counts, catalogKeys, readCatalog, readCollection } from './records';

/**
 * Moves every document to the id that a new version gives it, in one commit. Documents are found by their
 * id, so this is the one upgrade that cannot wait for them to be read.
 */
export async function assignNewIds(view: View, model: Model): Promise<View> {
  const record = (await readCollection(view, model.name)) as CollectionRecord;
  if (standingOf(model, record) !== 'new-ids') return view;
  for (const index of record.indexes) {
    const open = model.parts.indexes.find(({ spec }) => isSameIndex(spec, index))?.open as OpenIndex | undefined;
    await open?.(index).checkNewIds?.(view);
  }
  const { identity, newest } = model;
  const oldIdentity = (model.parts.versions.find(({ number }) => number === record.version) ?? model.parts.versions[0])
    .identity;
  const edit = new CatalogEdit(view);
  const tree = await edit.newTree('d');
  const ledger = new BlobLedger(model, view, record.blobs);
  const oldKeys = new Map<string, string>();
  let nextId = (await readCatalog<Counts>(view, catalogKeys.counts(record.tree)))?.nextId ?? 1;
  for await (const { keys, values } of view.tree<Row>(record.tree).scan()) {
    for (const [at, oldKey] of keys.entries()) {
      const document = model.migrator.migrate(values[at][0], values[at][1], () => oldIdentity.idFromKey(oldKey));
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
      if (record.blobs) ledger.change(values[at][0], document);
      nextId = afterId(nextId, identity.idOf(document));
      edit.batch.insert(tree, key, upgradedRow(document, newest.number, values[at]));
    }
  }
  await ledger.settle(edit);
  const upgraded = await upgradedRecord(edit, model, record, oldKeys.size > 0);
  edit.discard(record.tree, record.skipped);
  edit.setCollection(model.name, { ...upgraded, tree, skipped: null });
  edit.set(catalogKeys.counts(tree), {
    nextId,
    versions: oldKeys.size > 0 ? { [newest.number]: oldKeys.size } : {},
  } satisfies Counts);
  return edit.finish();
}
