import { catchError, Observable, of, switchMap } from 'rxjs';
import { VarveError } from 'varve';
import { httpRemote, resetSync, type Sync, type SyncStatus, startSync } from 'varve/sync';
import { db } from '../database/db';
import { onScreen } from '../database/on-screen';
import { byId, onClick } from '../shell/elements';
import { counted } from '../shell/format';
import { showError } from '../shell/notice';
import { inPlainWords } from '../shell/plain-words';
import { type SyncSettings, syncSettings$ } from './sync-settings';

function start({ server, url, user, password }: SyncSettings): Sync {
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  const headers = password ? { authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` } : undefined;
  if (server === 'couchdb') return startSync(db, { url, headers, live: true });
  return startSync(db, { remote: httpRemote(new URL('sync', location.href).href, { headers }), live: true });
}

/** Syncs for as long as it is subscribed to. */
function syncWith(settings: SyncSettings): Observable<SyncStatus | Error> {
  return new Observable<SyncStatus>((subscriber) => {
    const sync = start(settings);
    sync.done.catch((error) => subscriber.error(error));
    subscriber.add(sync.status$.subscribe((status) => subscriber.next(status)));
    return () => sync.stop();
  }).pipe(catchError((error: Error) => of(error)));
}

function describe({ state, toPush, toPull, held, rejected }: SyncStatus): string {
  if (state === 'offline') return `The server is out of reach. ${counted(toPush, 'change')} to send when it is back.`;
  if (state === 'syncing') return `Syncing: ${toPush} to send, ${toPull} to fetch.`;
  if (state === 'error') return '';
  return held + rejected > 0 ? `${counted(held + rejected, 'trip')} could not be synced.` : 'Trips are up to date.';
}

function explain(error: Error): string {
  const { status, isOtherDatabase }: VarveError['details'] = error instanceof VarveError ? error.details : {};
  if (isOtherDatabase) return 'These trips were last synced with another database, so nothing was sent.';
  if (status === 401 || status === 403)
    return 'The server wants another password. Stop syncing, type it, and start again.';
  return inPlainWords(error, 'No sync server answers at this address. Check it, and that the database exists.');
}

function render(status: SyncStatus | Error | undefined): void {
  const running = status instanceof Error ? undefined : status;
  const error = status instanceof Error ? status : running?.state === 'error' ? running.error : undefined;
  byId('sync-state').textContent = running ? describe(running) : error ? '' : 'Sync is off.';
  byId('sync-state').className =
    running?.state === 'idle' && running.held + running.rejected === 0 ? 'outcome' : 'hint';
  byId('sync-progress').hidden = running?.state !== 'syncing';
  byId('sync-error').textContent = error ? explain(error) : '';
  byId('sync-afresh').hidden = !(error instanceof VarveError && error.details.isOtherDatabase);
}

export function startTripSync(): void {
  syncSettings$
    .pipe(switchMap((settings) => (settings ? onScreen(syncWith(settings)) : of(undefined))))
    .subscribe(render);
  onClick('sync-afresh', () => resetSync(db.trips).then(() => syncSettings$.next(syncSettings$.value), showError));
}
