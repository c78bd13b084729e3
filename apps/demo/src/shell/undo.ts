import { history } from '../database/db';
import { byId, isTaken, onClick } from './elements';
import { showError, showNotice } from './notice';

async function take(step: 'undo' | 'redo'): Promise<void> {
  const { skipped } = await history[step]();
  if (skipped.length > 0)
    showNotice('Not all of it could be taken back', 'It has been changed again since, and that change was kept.');
}

/** Names the last step that was recorded, and offers to take it back. */
export function startUndo(): void {
  history.state$.subscribe(({ undoLabel }) => {
    byId('undo-text').textContent = undoLabel ?? '';
    byId('undo-bar').hidden = undoLabel === undefined;
  });
  onClick('undo', () => take('undo').catch(showError));
  onClick('hide-undo', () => {
    byId('undo-bar').hidden = true;
  });
  document.addEventListener('keydown', (event) => {
    if (event.key.toLowerCase() !== 'z' || !(event.ctrlKey || event.metaKey) || isTaken(event)) return;
    event.preventDefault();
    take(event.shiftKey ? 'redo' : 'undo').catch(showError);
  });
}
