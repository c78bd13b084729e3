import { filter, firstValueFrom } from 'rxjs';
import { VarveError } from 'varve';
import { exportDatabase, exportFile, importDatabase, toBlob } from 'varve/transfer';
import { db, reopen } from '../database/db';
import { NEWEST_VERSION } from '../database/release';
import { found$ } from '../search/search-form';
import { create, onClick, onFiles } from '../shell/elements';
import { counted } from '../shell/format';
import { mayReopen } from '../shell/inspect';
import { runTask, type TaskControls } from '../shell/task';

/** A browser may not start to read a download's address until the user has said where to save it. */
const DOWNLOAD_MS = 60_000;

async function save(name: string, stream: ReadableStream<Uint8Array>): Promise<string> {
  const href = URL.createObjectURL(await toBlob(stream));
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  return `Saved ${name}.`;
}

function exportResults(format: 'csv' | 'json'): Promise<void> {
  return runTask('files', 'Exporting', async (task) => {
    const { query } = await firstValueFrom(found$.pipe(filter((found) => found !== undefined)));
    return save(`places.${format}`, exportFile(query, { ...task, format }));
  });
}

function backUp(name: string, options: { collections?: ['trips'] }): Promise<void> {
  return runTask('files', 'Backing up', (task) => save(name, exportDatabase(db, { ...task, ...options, gzip: true })));
}

async function restore(file: File, task: TaskControls, mayShip = true): Promise<string> {
  try {
    return `Restored ${counted((await importDatabase(db, file, task)).stored, 'document')}.`;
  } catch (error) {
    if (!(error instanceof VarveError)) throw error;
    if (error.code === 'invalid-argument' || error.code === 'corrupt')
      throw new Error('This is not a whole backup of the atlas, so nothing was changed.');
    // The backup needs a later release. A real app would ask for a reload here, and the demo ships it.
    const version = Number(error.details.version);
    if (error.code !== 'outdated' || !(version <= NEWEST_VERSION) || !mayShip || !mayReopen()) throw error;
    await reopen({ version });
    return `${await restore(file, task, false)} The atlas is now on version ${version}, as the backup is.`;
  }
}

export function startFiles(): void {
  onClick('export-csv', () => exportResults('csv'));
  onClick('export-json', () => exportResults('json'));
  onClick('back-up-trips', () => backUp('trips.varve.gz', { collections: ['trips'] }));
  onClick('back-up-all', () => backUp('atlas.varve.gz', {}));
  onFiles('restore', ([file]) => runTask('files', 'Restoring', (task) => restore(file, task)));
}
