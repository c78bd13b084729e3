import type { View } from '@varve/storage';
import { CatalogEdit } from '../catalog/records';
import type { Table } from '../table';
import { BlobLedger } from './ledger';

/** Keeps the bytes of blobs that something other than a document holds, and lets go of others. Gives `taken` as it is to be stored. */
export async function holdBlobs<Value>(
  { model, view, record }: Table,
  taken: Value,
  released?: unknown,
): Promise<{ readonly draft: View; readonly stored: Value }> {
  const edit = new CatalogEdit(view);
  const ledger = new BlobLedger(model, view, record.blobs);
  ledger.change({ released }, { taken });
  await ledger.settle(edit);
  if (ledger.tree !== record.blobs) edit.setCollection(model.name, { ...record, blobs: ledger.tree });
  return { draft: await edit.finish(), stored: ledger.stored({ taken }).taken as Value };
}
