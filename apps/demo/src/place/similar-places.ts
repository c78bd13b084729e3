import { combineLatest, fromEvent, of, shareReplay, startWith, switchMap } from 'rxjs';
import type { City } from '../database/city';
import { db } from '../database/db';
import { likeness } from '../database/likeness';
import { onScreen } from '../database/on-screen';
import { cityCells } from '../search/city-row';
import { byId, create, fill } from '../shell/elements';
import { hrefOf } from '../shell/route';
import { openCity$ } from './open-city';

const COUNT = 6;

const abroad = byId<HTMLInputElement>('abroad');

function observeSimilar(city: City) {
  const others = db.cities.where(abroad.checked ? { country: { $ne: city.country } } : { id: { $ne: city.id } });
  return onScreen(others.nearest('likeness', likeness(city)).limit(COUNT).observe());
}

/** The places most like the open one, or undefined while they are looked for. */
export const similar$ = combineLatest([openCity$, fromEvent(abroad, 'change').pipe(startWith(null))]).pipe(
  switchMap(([city]) => (city ? observeSimilar(city).pipe(startWith(undefined)) : of([]))),
  shareReplay(1),
);

function entry(city: City): HTMLElement {
  const link = { id: `similar-${city.id}`, className: 'city', href: hrefOf('place', city.id) };
  return create('li', {}, create('a', link, ...cityCells(city)));
}

export function startSimilarPlaces(): void {
  similar$.subscribe((cities) => {
    byId('similar-progress').hidden = cities !== undefined;
    fill(byId('similar'), (cities ?? []).map(entry));
  });
}
