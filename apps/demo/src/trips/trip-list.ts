import { combineLatest } from 'rxjs';
import { instant } from '../database/db';
import { onScreen } from '../database/on-screen';
import { byId, create, fill, onSubmit } from '../shell/elements';
import { counted, tripTitle } from '../shell/format';
import { showError } from '../shell/notice';
import { go, hrefOf, openId } from '../shell/route';

/** Newest first, since ids sort by time. Selecting fields leaves the photos' bytes on disk. */
export const trips$ = onScreen(instant.trips.orderBy('id', 'desc').select('id', 'title', 'cityIds').observe());

export function createTrip(title: string, cityIds: number[]): Promise<string> {
  return instant.trips.insert({ title, notes: '', cityIds, photos: [] });
}

export function startTripList(): void {
  combineLatest([trips$, openId('trips')]).subscribe(([trips, open]) => {
    const entries = trips.map((trip) => {
      const link = { id: `trip:${trip.id}`, href: hrefOf('trips', trip.id), ariaCurrent: String(trip.id === open) };
      const name = create('span', { className: 'name' }, tripTitle(trip));
      const stops = create('span', { className: 'hint' }, counted(trip.cityIds.length, 'stop'));
      return create('li', {}, create('a', { ...link, className: 'city' }, name, stops));
    });
    fill(byId('trip-list'), entries);
    byId('no-trip-title').textContent = trips.length > 0 ? 'Choose a trip' : 'No trips yet';
  });

  const title = byId<HTMLInputElement>('new-title');
  onSubmit('new-trip', () => {
    createTrip(title.value, []).then((id) => go('trips', id), showError);
    title.value = '';
  });
}
