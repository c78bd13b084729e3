import type { View } from '@varve/storage';
import type { CatalogEdit, CollectionRecord } from './catalog/records';
import type { RowChange } from './row';

/** A collection as one view has it. */
export interface Stored {
  readonly name: string;
  readonly view: View;
  readonly record: CollectionRecord;
}

/** Keeps a part of each row somewhere else. The methods that give a record give the one to store, if it has changed. */
export interface RowKeeper {
  /** Rows are about to be stored, and it may put others in their place. `areValid` if the newest version has parsed them all. */
  follow(
    stored: Stored,
    changes: Map<string, RowChange>,
    edit: CatalogEdit,
    areValid: boolean,
  ): Promise<CollectionRecord>;
  /** Every row is dropped, unread. */
  release(stored: Stored, edit: CatalogEdit): Promise<CollectionRecord>;
  /** Starts over after damage. All that is still stored passes through `keep`. */
  recount(damaged: Stored): {
    keep<Value>(value: Value): Value;
    finish(record: CollectionRecord, edit: CatalogEdit): Promise<CollectionRecord>;
  };
  /** The keys of the rows whose part cannot be read. */
  brokenRows(stored: Stored): Promise<string[]>;
}

/** Hands a collection to each keeper in turn. */
export async function throughKeepers(
  keepers: readonly RowKeeper[],
  stored: Stored,
  step: (keeper: RowKeeper, stored: Stored) => Promise<CollectionRecord>,
): Promise<CollectionRecord> {
  let { record } = stored;
  for (const keeper of keepers) record = await step(keeper, { name: stored.name, view: stored.view, record });
  return record;
}
