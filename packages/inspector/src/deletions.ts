import { type Database, VarveError } from 'varve';
import type { Schema } from 'varve/schema';
import { undoHistory } from 'varve/undo';
import { bar, button, element } from './elements';

export interface Deletions {
  /** Names the last deletion, and offers to undo it. */
  readonly node: HTMLElement;
  run(label: string, remove: (tx: object) => Promise<unknown>): Promise<void>;
}

export function deletions(db: Database<Schema>): Deletions {
  const history = undoHistory(db);
  const text = element('p', { 'aria-live': 'polite' });
  const undo = button('Undo', () =>
    history.undo().then(
      ({ skipped }) => skipped.length > 0 && show('Some of it has been changed since, and was left as it is.'),
      (error: Error) => show(error.message),
    ),
  );
  const node = bar(text, undo);
  node.classList.add('strip');
  function show(message = ''): void {
    text.textContent = message;
    node.hidden = message === '';
  }
  history.state$.subscribe(({ undoLabel }) => {
    undo.hidden = undoLabel === undefined;
    show(undoLabel && `Deleted ${undoLabel}.`);
  });
  return {
    node,
    async run(label, remove) {
      try {
        await history.record(label, remove);
      } catch (error) {
        if (!(error instanceof VarveError && error.code === 'limit-exceeded')) throw error;
        if (!confirm('This deletes or changes too many linked documents to be undone. Delete it all the same?')) return;
        await db.transaction(remove);
      }
    },
  };
}
