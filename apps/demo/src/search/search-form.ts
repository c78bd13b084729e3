import { dataset } from 'virtual:cities';
import {
  asyncScheduler,
  distinctUntilChanged,
  fromEvent,
  map,
  shareReplay,
  startWith,
  switchMap,
  throttleTime,
  timer,
} from 'rxjs';
import { onScreen } from '../database/on-screen';
import { byId, isTaken, onClick, onSubmit } from '../shell/elements';
import { countryName } from '../shell/format';
import { go } from '../shell/route';
import { findCities, type Search } from './find-cities';

const TYPING_MS = 60;
const ADDRESS_MS = 350;

const form = byId<HTMLFormElement>('filters');
const controls = [...form.elements] as (HTMLInputElement | HTMLSelectElement)[];

const usualValue = (control: (typeof controls)[number]) => ('options' in control ? control.options[0].value : '');

function fillFromAddress(): void {
  const given = new URLSearchParams(location.search);
  for (const control of controls) {
    control.value = given.get(control.name) ?? usualValue(control);
    // A list has no value if the address names a choice that it lacks.
    control.value ||= usualValue(control);
  }
}

function keepInAddress(): void {
  const address = new URL(location.href);
  const changed = controls.filter((control) => control.value !== usualValue(control));
  address.search = new URLSearchParams(changed.map(({ name, value }) => [name, value])).toString();
  if (address.href !== location.href) history.replaceState(null, '', address);
}

function readForm(): Search {
  const fields = Object.fromEntries(new FormData(form)) as Record<keyof Search, string>;
  return { ...fields, text: fields.text.trim(), minimum: Number(fields.minimum) } as Search;
}

/** The query for what the form says now, or undefined while that is being worked out. */
export const found$ = fromEvent(form, 'input').pipe(
  startWith(null),
  map(readForm),
  distinctUntilChanged((a, b) => JSON.stringify(a) === JSON.stringify(b)),
  switchMap((search) =>
    timer(TYPING_MS).pipe(
      switchMap(() => onScreen(findCities(search))),
      startWith(undefined),
    ),
  ),
  shareReplay(1),
);

export function startSearchForm(): void {
  const text = byId('text');
  const countries = dataset.countries.map((code) => new Option(countryName(code), code));
  byId('country').append(...countries.sort((a, b) => a.text.localeCompare(b.text)));
  fillFromAddress();
  // Safari allows only a few changes of the address in each second.
  fromEvent(form, 'input')
    .pipe(throttleTime(ADDRESS_MS, asyncScheduler, { leading: true, trailing: true }))
    .subscribe(keepInAddress);
  // Back leaves the search as it is, so the address that it leads to must be told.
  addEventListener('popstate', keepInAddress);

  onSubmit('filters', () => byId('cities').focus());
  onClick('clear-filters', () => {
    form.reset();
    form.dispatchEvent(new Event('input'));
    text.focus();
  });
  text.addEventListener('keydown', (event) => {
    if (event.key === 'ArrowDown') byId('cities').focus();
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || isTaken(event)) return;
    event.preventDefault();
    // On a phone the field shows only in its own view.
    if (text.getClientRects().length === 0) go('search');
    text.focus();
  });
}
