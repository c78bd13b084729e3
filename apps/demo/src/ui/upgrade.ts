import { reopen } from '../db';
import { NEWEST_VERSION, type Release, release$ } from '../release';
import { byId } from './elements';
import { formatNumber } from './format';
import { showError } from './notice';

const NEXT_CHANGE: Readonly<Record<number, string>> = {
  1: 'Version 2 adds tags to every city with a declarative step, so the indexes stay ready.',
  2: 'Version 3 works out each hemisphere with a function, so the indexes are rebuilt in the background.',
  3: 'This is the newest version. Reset the demo to go round again.',
};

export function startUpgrade(): void {
  const upgrade = byId<HTMLButtonElement>('upgrade');
  const writeBack = byId<HTMLInputElement>('write-back');
  release$.subscribe(({ version }) => {
    byId('schema-title').textContent = `Schema version ${version}`;
    byId('next-change').textContent = NEXT_CHANGE[version];
    upgrade.disabled = version === NEWEST_VERSION;
  });

  // One reopening at a time, so that each starts from the release that the last one shipped.
  let reopening = Promise.resolve();
  const deploy = (change: Partial<Release>): void => {
    reopening = reopening
      .then(async () => {
        byId('reopened').textContent = 'Reopening…';
        const milliseconds = await reopen(change);
        byId('reopened').textContent =
          `Reopened on version ${release$.value.version} in ${formatNumber(milliseconds)} ms.`;
      })
      .catch(showError);
  };
  upgrade.addEventListener('click', () => deploy({ version: release$.value.version + 1 }));
  writeBack.addEventListener('change', () => deploy({ writeBack: writeBack.checked ? 'read' : 'save' }));
}
