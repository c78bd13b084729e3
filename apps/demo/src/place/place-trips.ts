import { EMPTY, switchMap } from 'rxjs';
import type { City } from '../database/city';
import { db } from '../database/db';
import { whileReady } from '../database/while-ready';
import { byId, create, fill } from '../shell/elements';
import { tripTitle } from '../shell/format';
import { showError } from '../shell/notice';
import { hrefOf } from '../shell/route';
import { createTrip, trips$ } from '../trips/trip-list';
import { openCity$ } from './open-city';

/** Follows the trips' link backwards. */
function observeVisits({ id }: City) {
  const city = db.cities.where({ id }).include('trips', (trips) => trips.select('id', 'title'));
  return whileReady(city.observe());
}

async function addToTrip(city: City, choice: HTMLSelectElement): Promise<void> {
  if (choice.value) await db.trips.update(choice.value, { $addToSet: { cityIds: city.id } });
  else await createTrip(`Trip to ${city.name}`, [city.id]);
}

export function startPlaceTrips(): void {
  const choice = byId<HTMLSelectElement>('trip-choice');
  trips$.subscribe((trips) => {
    // The next stop most likely belongs to the newest trip, unless the user has picked another.
    const picked = trips.find(({ id }) => id === choice.value && choice.length === trips.length + 1) ?? trips[0];
    choice.replaceChildren();
    for (const trip of trips) choice.add(new Option(tripTitle(trip), trip.id));
    choice.add(new Option('A new trip', ''));
    choice.value = picked?.id ?? '';
  });
  openCity$.subscribe((city) => {
    byId('add-to-trip').onclick = () => city && addToTrip(city, choice).catch(showError);
  });
  openCity$.pipe(switchMap((city) => (city ? observeVisits(city) : EMPTY))).subscribe(([city]) => {
    const links = (city?.trips ?? []).map((trip) => create('a', { href: hrefOf('trips', trip.id) }, tripTitle(trip)));
    fill(
      byId('visits'),
      links.map((link) => create('li', {}, link)),
    );
  });
}
