import { combineLatest, EMPTY, exhaustMap, switchMap, timer } from 'rxjs';
import { db } from '../database/db';
import { onScreen } from '../database/on-screen';
import { NEWEST_VERSION, release$ } from '../database/release';
import { byId, create } from '../shell/elements';
import { formatNumber } from '../shell/format';
import { route$ } from '../shell/route';

const POLL_MS = 250;

export function startVersionBar(): void {
  const parts = Array.from({ length: NEWEST_VERSION }, (_, at) => {
    const version = at + 1;
    const className = `version-${version}`;
    const count = create('span', { className: 'number' });
    const entry = create('li', { className, hidden: true }, `Version ${version} `, count);
    return { version, count, entry, segment: create('span', { className, hidden: true }) };
  });
  byId('version-bar').append(...parts.map(({ segment }) => segment));
  byId('version-counts').append(...parts.map(({ entry }) => entry));

  // Write-back changes nothing that a reader can see, so it emits no event. `versions()` is cheap enough to poll.
  const polled$ = onScreen(timer(0, POLL_MS).pipe(exhaustMap(() => db.cities.versions())));
  const versions$ = route$.pipe(switchMap(({ view }) => (view === 'schema' ? polled$ : EMPTY)));
  combineLatest([versions$, release$]).subscribe(([versions, release]) => {
    for (const { version, count, entry, segment } of parts) {
      const stored = versions[version] ?? 0;
      count.textContent = formatNumber(stored);
      entry.hidden = version > release.version && stored === 0;
      segment.hidden = stored === 0;
      segment.style.flexGrow = String(stored);
    }
  });
}
