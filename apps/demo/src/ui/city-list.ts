import { dataset } from 'virtual:cities';
import { BehaviorSubject, switchMap } from 'rxjs';
import type { City } from '../schema';
import { observeSearch, PAGE_SIZE, type Results, type Search } from '../search';
import { byId, create } from './elements';
import { countryName, formatNumber } from './format';
import { whileReady } from './while-ready';

type Edit = (city: City) => void;

function readFilters(): Search {
  return {
    prefix: byId<HTMLInputElement>('prefix').value.trimStart(),
    country: byId<HTMLSelectElement>('country').value,
    sort: byId<HTMLSelectElement>('sort').value as Search['sort'],
    offset: 0,
  };
}

function row(city: City, edit: Edit): HTMLElement {
  const button = { id: `edit-${city.id}`, ariaLabel: `Edit ${city.name}`, onclick: () => edit(city) };
  return create(
    'tr',
    {},
    create('th', { scope: 'row' }, city.name),
    create('td', {}, countryName(city.country)),
    create('td', { className: 'number' }, formatNumber(city.population)),
    create('td', {}, create('button', button, 'Edit')),
  );
}

function render({ cities, total }: Results, offset: number, edit: Edit): void {
  // The rows are about to be replaced, and a keyboard user must not lose their place.
  const focused = document.activeElement?.id;
  byId('rows').replaceChildren(...cities.map((city) => row(city, edit)));
  if (focused?.startsWith('edit-')) document.getElementById(focused)?.focus({ preventScroll: true });
  byId('results').ariaBusy = 'false';
  byId('no-results').hidden = cities.length > 0;
  const shown = cities.length > 0 ? `${formatNumber(offset + 1)}–${formatNumber(offset + cities.length)}` : '0';
  byId('position').textContent = `${shown} of ${formatNumber(total)}`;
  byId<HTMLButtonElement>('previous').disabled = offset === 0;
  byId<HTMLButtonElement>('next').disabled = offset + PAGE_SIZE >= total;
}

export function startCityList(edit: Edit): void {
  const countries = dataset.countries.map((code) => new Option(countryName(code), code));
  byId('country').append(...countries.sort((a, b) => a.text.localeCompare(b.text)));

  const search$ = new BehaviorSubject(readFilters());
  const turn = (pages: number): void =>
    search$.next({ ...search$.value, offset: Math.max(0, search$.value.offset + pages * PAGE_SIZE) });
  byId('filters').addEventListener('input', () => search$.next(readFilters()));
  byId('previous').addEventListener('click', () => turn(-1));
  byId('next').addEventListener('click', () => turn(1));

  search$
    .pipe(
      switchMap((search) => {
        byId('results').ariaBusy = 'true';
        return whileReady(observeSearch(search));
      }),
    )
    .subscribe((results) => render(results, search$.value.offset, edit));
}
