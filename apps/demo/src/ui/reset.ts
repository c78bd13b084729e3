import { db } from '../db';
import { startOver } from '../release';
import { byId } from './elements';
import { showError } from './notice';

export function startReset(): void {
  byId('reset').addEventListener('click', async () => {
    if (!confirm('Delete the stored cities, with your edits, and go back to version 1?')) return;
    try {
      await db.destroy();
      startOver();
      location.reload();
    } catch (error) {
      showError(error);
    }
  });
}
