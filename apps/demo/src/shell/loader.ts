import { dataset } from 'virtual:cities';
import { db } from '../database/db';
import { DOWNLOAD_ID, loadCities } from '../database/load-cities';
import { onScreen } from '../database/on-screen';
import { byId, onClick } from './elements';
import { formatNumber } from './format';
import { inPlainWords } from './plain-words';

async function load(): Promise<void> {
  byId('load-error').textContent = '';
  byId('load-again').hidden = true;
  try {
    await loadCities();
  } catch (error) {
    byId('load-error').textContent = `Loading stopped. ${inPlainWords(error)}`;
    byId('load-again').hidden = false;
  }
}

export function startLoader(): void {
  onScreen(db.downloads.observe(DOWNLOAD_ID)).subscribe((download) => {
    const stored = download?.stored ?? 0;
    const isLoading = (download?.batches ?? 0) < dataset.batches.length;
    byId('loader').hidden = !isLoading;
    byId('load-count').textContent = `${formatNumber(stored)} of ${formatNumber(dataset.total)}`;
    byId<HTMLProgressElement>('load-progress').value = stored / dataset.total;
    document.body.classList.toggle('loading', isLoading);
    // The download is in the shape of version 1, and a backup should be whole, so those wait for it.
    for (const fieldset of document.querySelectorAll<HTMLFieldSetElement>('.after-load')) fieldset.disabled = isLoading;
  });
  onClick('load-again', load);
  void load();
}
