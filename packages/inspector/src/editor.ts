import type { Meta } from 'varve';
import { alertBox, bar, button, element, labelled, note } from './elements';
import { preview } from './format';
import { isFields, Notation } from './notation';
import { collectionIn, type Documents, type Fields, idOf, type Source } from './source';

/** The paths that were typed, and that the schema has stripped. */
function missingFrom(stored: unknown, typed: unknown, path = ''): string[] {
  if (!(isFields(typed) && isFields(stored)) && !(Array.isArray(typed) && Array.isArray(stored))) return [];
  return Object.entries(typed).flatMap(([key, value]) =>
    Object.hasOwn(stored as object, key)
      ? missingFrom((stored as Fields)[key], value, `${path}${key}.`)
      : value === undefined
        ? []
        : path + key,
  );
}

/** Opens a dialog on one row of a `withMeta` query. */
export function edit(parent: HTMLElement, { db, collection, idPaths, deletions }: Source, row: Fields): void {
  const { $meta, ...original } = row;
  const seen = $meta as Meta;
  const id = idOf(original, idPaths);
  const title = `${collection.name} / ${preview(id)}`;
  const notation = new Notation();
  const text = element('textarea', { spellcheck: 'false', autocapitalize: 'off', rows: '16' });
  text.value = notation.print(original);
  const problem = alertBox();

  /** A transaction's callback, which stores nothing if the document is no longer as it was opened. */
  const ifUnchanged = (change: (documents: Documents) => Promise<unknown>) => async (tx: object) => {
    const documents = collectionIn(tx, collection.name);
    const now = await documents.getMeta(id);
    // The time tells apart a document that was deleted and stored again with the same revision.
    if (now?.revision !== seen.revision || Number(now.updatedAt) !== Number(seen.updatedAt))
      throw new Error(
        'This document was changed or deleted meanwhile, so nothing was stored. Cancel, and open it again.',
      );
    await change(documents);
  };

  async function update(documents: Documents): Promise<void> {
    const edited = notation.parse(text.value);
    const patch = notation.changes(original, edited);
    if (Object.keys({ ...patch.$set, ...patch.$unset }).length === 0) return;
    const dropped = missingFrom(await documents.update(id, patch as never), edited);
    if (dropped.length > 0)
      throw new Error(
        `The schema has no field ${dropped.map((path) => `"${path}"`).join(', ')}, so nothing was stored.`,
      );
  }

  async function finish(write: Promise<unknown>): Promise<void> {
    for (const each of [save, remove]) each.ariaDisabled = 'true';
    await write.then(() => dialog.close(), problem.show);
    for (const each of [save, remove]) each.ariaDisabled = null;
  }

  const save = button('Save', () => save.ariaDisabled || finish(db.transaction(ifUnchanged(update))), 'primary');
  const remove = button(
    'Delete',
    () => {
      if (remove.textContent === 'Delete') remove.textContent = 'Confirm deletion';
      else if (!remove.ariaDisabled)
        void finish(
          deletions.run(
            title,
            ifUnchanged((documents) => documents.delete(id)),
          ),
        );
    },
    'danger',
  );
  const dialog: HTMLDialogElement = element(
    'dialog',
    { 'aria-label': 'Edit document' },
    element('h3', {}, title),
    note(`Revision ${seen.revision}, updated ${preview(seen.updatedAt)}`),
    labelled('Document', text),
    problem.node,
    bar(
      save,
      button('Cancel', () => dialog.close()),
      remove,
    ),
  );
  dialog.onclose = () => dialog.remove();
  parent.append(dialog);
  dialog.showModal();
}
