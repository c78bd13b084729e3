import { type Status, VarveError } from 'varve';
import { db } from '../db';
import { byId } from './elements';

function show(title: string, text: string): void {
  byId('notice-title').textContent = title;
  byId('notice-text').textContent = text;
  byId('notice').hidden = false;
}

export function showError(error: unknown): void {
  // The demo closes the database itself to reopen it, and `status$` tells of an outdated tab.
  if (error instanceof VarveError && (error.code === 'closed' || error.code === 'outdated')) return;
  show('Something went wrong', (error as Error).message);
}

function reasonToReload({ state, error, replaced }: Status): [title: string, text: string] | undefined {
  if (replaced) return ['The demo was reset in another tab', 'Reload to start again here too.'];
  if (state === 'outdated')
    return ['Another tab upgraded the schema', 'Reload to get the new version. Nothing is lost.'];
  if (state === 'failed') return ['The database could not be opened', error?.message ?? ''];
  return undefined;
}

export function startNotice(): void {
  byId('reload').addEventListener('click', () => location.reload());
  db.status$.subscribe((status) => {
    const reason = reasonToReload(status);
    if (!reason) return;
    show(...reason);
    byId('opening').hidden = true;
    byId('app').inert = true;
  });
}
