import { combineLatest } from 'rxjs';
import { db, openingTime$, reopen } from '../database/db';
import { NEWEST_VERSION, type Release, release$ } from '../database/release';
import { byId, onClick } from '../shell/elements';
import { formatNumber } from '../shell/format';
import { mayReopen } from '../shell/inspect';
import { showError } from '../shell/notice';

const NEXT_CHANGE: Readonly<Record<number, string>> = {
  1: 'Version 2 adds tags to every city with a declarative step, so it can be rolled back.',
  2: 'Version 3 works out each hemisphere with a function. It rebuilds every index, and cannot be rolled back.',
  3: 'This is the newest version. Reset the atlas, under Data, to go round again.',
};

export function startUpgrade(): void {
  const upgrade = byId<HTMLButtonElement>('upgrade');
  const writeBack = byId<HTMLInputElement>('write-back');
  combineLatest([release$, openingTime$]).subscribe(([{ version }, milliseconds]) => {
    byId('schema-title').textContent = `Schema version ${version}`;
    byId('next-change').textContent = NEXT_CHANGE[version];
    byId('opened').textContent =
      milliseconds === undefined ? 'Opening…' : `Opened on version ${version} in ${formatNumber(milliseconds)} ms`;
    byId('roll-back').hidden = version !== 2;
    upgrade.disabled = version === NEWEST_VERSION;
    upgrade.textContent = upgrade.disabled ? 'All versions shipped' : `Ship version ${version + 1}`;
  });
  combineLatest([db.status$, release$]).subscribe(([{ newer }, { version }]) => {
    byId('newer').hidden = version !== 1 || !newer.includes('cities');
  });

  function deploy(change: Partial<Release>): void {
    if (openingTime$.value === undefined || !mayReopen()) {
      writeBack.checked = release$.value.writeBack === 'read';
      return;
    }
    byId('schema-task').replaceChildren();
    reopen(change).catch(showError);
  }
  onClick('upgrade', () => deploy({ version: release$.value.version + 1 }));
  onClick('roll-back', () => deploy({ version: 1 }));
  writeBack.addEventListener('change', () => deploy({ writeBack: writeBack.checked ? 'read' : 'save' }));
}
