import { BehaviorSubject, combineLatest } from 'rxjs';
import { db, isReopening$ } from '../db';
import { release$ } from '../release';
import { byId } from './elements';
import { formatNumber } from './format';
import { showError } from './notice';

async function migrate(): Promise<void> {
  const progress = byId<HTMLProgressElement>('migrate-progress');
  const outcome = byId('migrated');
  Object.assign(progress, { hidden: false, value: 0 });
  outcome.textContent = 'Migrating…';
  const start = performance.now();
  try {
    const { migrated } = await db.cities.migrateAll({
      onProgress: ({ done, total }) => Object.assign(progress, { max: total, value: done }),
    });
    outcome.textContent = `Migrated ${formatNumber(migrated)} in ${formatNumber(performance.now() - start)} ms.`;
  } catch (error) {
    outcome.textContent = 'Stopped. What was migrated stays migrated.';
    showError(error);
  }
  progress.hidden = true;
}

export function startMigrateAll(): void {
  const button = byId<HTMLButtonElement>('migrate');
  const isRunning$ = new BehaviorSubject(false);
  combineLatest([release$, isReopening$, isRunning$]).subscribe(([{ version }, isReopening, isRunning]) => {
    button.disabled = version === 1 || isReopening || isRunning;
    if (isReopening) byId('migrated').textContent = '';
  });
  button.addEventListener('click', async () => {
    isRunning$.next(true);
    await migrate();
    isRunning$.next(false);
  });
}
