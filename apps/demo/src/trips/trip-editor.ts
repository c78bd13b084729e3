import type { City } from '../database/city';
import { history, instant } from '../database/db';
import type { Trip } from '../database/schema';
import { byId, create, fill, onClick } from '../shell/elements';
import { tripTitle } from '../shell/format';
import { showError } from '../shell/notice';
import { go, hrefOf } from '../shell/route';
import { openTrip$ } from './open-trip';

function stopEntry(trip: Trip, city: City): HTMLElement {
  const onclick = () =>
    history
      .record(`Removed ${city.name}`, (tx) => tx.trips.update(trip.id, { $pull: { cityIds: city.id } }))
      .catch(showError);
  return create(
    'li',
    {},
    create('a', { id: `stop-${city.id}`, href: hrefOf('place', city.id) }, city.name),
    create('button', { id: `remove-${city.id}`, type: 'button', ariaLabel: `Remove ${city.name}`, onclick }, '×'),
  );
}

/** Saves each keystroke, and shows changes from other tabs and devices. */
function bindField(path: 'title' | 'notes'): void {
  const field = byId<HTMLInputElement | HTMLTextAreaElement>(`trip-${path}`);
  let trip: Trip | undefined;
  // An optimistic write is emitted before the next keystroke, so the trip is never older than the field.
  openTrip$.subscribe((next) => {
    trip = next;
    if (field.value !== (next?.[path] ?? '')) field.value = next?.[path] ?? '';
  });
  field.addEventListener(
    'input',
    () => trip && instant.trips.update(trip.id, { [path]: field.value }).catch(showError),
  );
}

export function startTripEditor(): void {
  let open: Trip | undefined;
  bindField('title');
  bindField('notes');
  openTrip$.subscribe((trip) => {
    open = trip;
    byId('no-trip').hidden = trip !== undefined;
    byId('trip').hidden = trip === undefined;
    if (!trip) return;
    // The included cities change only with the commit, and the ids at once.
    const stops = trip.cities.filter(({ id }) => trip.cityIds.includes(id));
    byId('no-stops').hidden = stops.length > 0;
    fill(
      byId('stops'),
      stops.map((city) => stopEntry(trip, city)),
    );
  });
  onClick('delete-trip', () => {
    if (!open) return;
    const { id } = open;
    history.record(`Deleted “${tripTitle(open)}”`, (tx) => tx.trips.delete(id)).catch(showError);
    go('trips');
    byId('new-title').focus();
  });
}
