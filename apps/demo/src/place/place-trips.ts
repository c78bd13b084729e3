import { BehaviorSubject, combineLatest, EMPTY, switchMap } from 'rxjs';
import type { City } from '../database/city';
import { db, instant } from '../database/db';
import { onScreen } from '../database/on-screen';
import { byId, create, fill, whileBusy } from '../shell/elements';
import { tripTitle } from '../shell/format';
import { showError } from '../shell/notice';
import { hrefOf } from '../shell/route';
import { openTrip$ } from '../trips/open-trip';
import { createTrip, trips$ } from '../trips/trip-list';
import { openCity$ } from './open-city';

/** Follows the trips' link backwards. */
function observeVisits({ id }: City) {
  const city = db.cities.where({ id }).include('trips', (trips) => trips.select('id', 'title'));
  return onScreen(city.observe());
}

/** Gives the trip's id. Without one, it starts a new trip. */
async function addToTrip(city: City, id: string): Promise<string> {
  if (!id) return createTrip(`Trip to ${city.name}`, [city.id]);
  await instant.trips.update(id, { $addToSet: { cityIds: city.id } });
  return id;
}

export function startPlaceTrips(): void {
  const choice = byId<HTMLSelectElement>('trip-choice');
  /** The trip that was last opened or picked. An empty id stands for a new one. */
  const picked$ = new BehaviorSubject<string | undefined>(undefined);
  openTrip$.subscribe((trip) => trip && picked$.next(trip.id));
  choice.addEventListener('change', () => picked$.next(choice.value));
  combineLatest([trips$, picked$]).subscribe(([trips, picked]) => {
    choice.replaceChildren(...trips.map((trip) => new Option(tripTitle(trip), trip.id)), new Option('A new trip', ''));
    choice.value = picked === '' ? '' : ((trips.find(({ id }) => id === picked) ?? trips[0])?.id ?? '');
  });
  const add = byId('add-to-trip');
  openCity$.subscribe((city) => {
    add.onclick = () =>
      city && whileBusy(add, async () => picked$.next(await addToTrip(city, choice.value))).catch(showError);
  });
  openCity$.pipe(switchMap((city) => (city ? observeVisits(city) : EMPTY))).subscribe(([city]) => {
    const links = (city?.trips ?? []).map((trip) => create('a', { href: hrefOf('trips', trip.id) }, tripTitle(trip)));
    fill(
      byId('visits'),
      links.map((link) => create('li', {}, link)),
    );
  });
}
