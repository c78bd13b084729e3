import { dataset } from 'virtual:cities';
import { BehaviorSubject, combineLatest } from 'rxjs';
import { db } from '../db';
import { loadCities } from '../load-cities';
import { byId } from './elements';
import { formatNumber } from './format';
import { whileReady } from './while-ready';

function render(stored: number, isLoading: boolean): void {
  const total = formatNumber(dataset.total);
  const isComplete = stored >= dataset.total;
  const isEmpty = stored === 0 && !isLoading;
  byId('opening').hidden = true;
  byId('loader').hidden = isComplete;
  byId('browser').hidden = stored === 0;
  byId('schema').hidden = stored === 0;
  // The download is in the shape of version 1, so upgrades wait for it.
  byId<HTMLFieldSetElement>('schema-controls').disabled = !isComplete;
  byId('loader-title').textContent = isLoading ? 'Loading cities' : isEmpty ? 'No cities yet' : 'Some cities to go';
  byId('loader-text').textContent = isEmpty
    ? 'Fill a database in this browser, then change its schema while you browse it.'
    : `${formatNumber(stored)} of ${total} stored`;
  Object.assign(byId('load-progress'), { hidden: isEmpty, value: stored / dataset.total });
  Object.assign(byId('load'), { hidden: isLoading, textContent: isEmpty ? `Load ${total} cities` : 'Resume loading' });
}

export function startLoader(): void {
  const isLoading$ = new BehaviorSubject(false);
  combineLatest([whileReady(db.cities.all().observeCount()), isLoading$]).subscribe((state) => render(...state));
  byId('load').addEventListener('click', async () => {
    byId('load-error').textContent = '';
    isLoading$.next(true);
    try {
      await loadCities();
    } catch (error) {
      byId('load-error').textContent = `Loading stopped: ${(error as Error).message}`;
    }
    isLoading$.next(false);
  });
}
