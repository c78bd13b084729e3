import { type Status, VarveError } from 'varve';
import { db } from '../database/db';
import { byId, onClick } from './elements';
import { inPlainWords } from './plain-words';

let isBlocked = false;

export function showNotice(title: string, text: string, reload: () => unknown = () => location.reload()): void {
  if (isBlocked) return;
  byId('notice-title').textContent = title;
  byId('notice-text').textContent = text;
  byId('reload').onclick = reload;
  byId('notice').hidden = false;
}

export function showError(error: unknown): void {
  // The demo closes the database itself to reopen it, and `status$` tells of an outdated tab.
  if (error instanceof VarveError && (error.code === 'closed' || error.code === 'outdated')) return;
  showNotice('Something went wrong', inPlainWords(error));
}

function reasonToReload({ state, error, replaced }: Status): [title: string, text: string] | undefined {
  if (replaced) return ['The atlas was reset in another tab', 'Reload to start again here too.'];
  if (state === 'outdated')
    return ['Another tab upgraded the schema', 'Reload to get the new version. Nothing is lost.'];
  if (state === 'failed') return ['The database could not be opened', inPlainWords(error)];
  return undefined;
}

export function startNotice(): void {
  onClick('dismiss', () => {
    byId('notice').hidden = true;
  });
  db.status$.subscribe((status) => {
    const reason = reasonToReload(status);
    if (!reason) return;
    showNotice(...reason);
    isBlocked = true;
    byId('dismiss').hidden = true;
    byId('loader').hidden = true;
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    for (const id of ['app', 'inspect', 'undo-bar', 'conflict']) byId(id).inert = true;
  });
}
