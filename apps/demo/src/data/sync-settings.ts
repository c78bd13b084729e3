import { BehaviorSubject, fromEvent } from 'rxjs';
import { recall } from '../database/recall';
import { databaseName } from '../database/release';
import { byId, onSubmit } from '../shell/elements';

export interface SyncSettings {
  readonly server: 'demo' | 'couchdb';
  readonly url: string;
  readonly user: string;
  readonly password: string;
}

const KEY = `varve-demo/${databaseName}/sync`;

function parsed(text: string | null): SyncSettings | undefined {
  if (!text) return undefined;
  // An earlier release kept only the address of a CouchDB database.
  return text.startsWith('{') ? JSON.parse(text) : { server: 'couchdb', url: text, user: '', password: '' };
}

/** Undefined while sync is off. */
export const syncSettings$ = new BehaviorSubject(parsed(recall(KEY)));

function setSyncSettings(settings: SyncSettings | undefined): void {
  localStorage.setItem(KEY, settings ? JSON.stringify(settings) : '');
  syncSettings$.next(settings);
}

export function startSyncSettings(): void {
  const form = byId<HTMLFormElement>('sync');
  const control = (name: string) => form.elements.namedItem(name) as HTMLInputElement;
  const couchFields = byId<HTMLFieldSetElement>('couchdb-fields');
  const showFields = (): void => {
    couchFields.disabled = control('server').value !== 'couchdb';
    couchFields.hidden = couchFields.disabled;
  };
  form.addEventListener('change', showFields);
  // Tabs take turns to sync, so all of them must hear when it is turned off.
  fromEvent<StorageEvent>(window, 'storage').subscribe(
    ({ key, newValue }) => key === KEY && syncSettings$.next(parsed(newValue)),
  );
  syncSettings$.subscribe((settings) => {
    for (const [name, value] of Object.entries(settings ?? {})) control(name).value = value;
    showFields();
    byId<HTMLFieldSetElement>('sync-fields').disabled = settings !== undefined;
    byId('sync-toggle').textContent = settings ? 'Stop syncing' : 'Start syncing';
  });
  onSubmit('sync', () => {
    const typed = { url: '', user: '', ...Object.fromEntries(new FormData(form)) } as SyncSettings;
    setSyncSettings(syncSettings$.value ? undefined : typed);
  });
}
