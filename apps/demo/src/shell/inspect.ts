import type { Inspector } from 'varve/inspector';
import { db } from '../database/db';
import { onClick } from './elements';
import { showError } from './notice';

let inspector: Inspector | undefined;

/** Reopening the database would end a transfer in the inspector, so the user is asked. */
export function mayReopen(): boolean {
  return !inspector?.isBusy || confirm('This stops the transfer that is running in the inspector. Go on?');
}

export function startInspect(): void {
  onClick('inspect', async () => {
    try {
      // Few visitors open it, so it stays out of the page's own script.
      const { mountInspector } = await import('varve/inspector');
      if (!inspector?.isOpen) inspector = mountInspector(db);
    } catch (error) {
      showError(error);
    }
  });
}
