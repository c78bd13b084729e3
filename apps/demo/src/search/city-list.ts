import { asyncScheduler, combineLatest, EMPTY, map, switchMap, throttleTime } from 'rxjs';
import type { ResultMeta } from 'varve';
import type { City } from '../database/city';
import { onScreen } from '../database/on-screen';
import { byId } from '../shell/elements';
import { counted } from '../shell/format';
import { go } from '../shell/route';
import { cityCells } from './city-row';
import type { Found } from './find-cities';
import { found$ } from './search-form';
import { VirtualList } from './virtual-list';

/** Dragging the scroll bar passes thousands of rows that nobody sees. */
const SCROLLING_MS = 80;

export function startCityList(): void {
  const list = new VirtualList<City & { $meta: ResultMeta }>(
    byId('cities'),
    (city) => cityCells(city, city.$meta.matches),
    (city) => go('place', city.id),
  );
  const slice$ = list.slice$.pipe(throttleTime(SCROLLING_MS, asyncScheduler, { leading: true, trailing: true }));

  function observeRows({ query, isLoose }: Found) {
    const rows$ = slice$.pipe(
      switchMap(({ offset, limit }) => {
        const items$ = query.offset(offset).limit(limit).withMeta().observe();
        return items$.pipe(map((items) => ({ offset, items })));
      }),
    );
    return combineLatest([rows$, query.observeCount()], (rows, total) => ({ ...rows, total, isLoose }));
  }

  found$.subscribe(() => {
    byId('results').ariaBusy = 'true';
    list.expectOthers();
  });
  found$
    .pipe(switchMap((found) => (found ? onScreen(observeRows(found)) : EMPTY)))
    .subscribe(({ isLoose, ...rows }) => {
      byId('results').ariaBusy = 'false';
      byId('cities').hidden = rows.total === 0;
      byId('no-results').hidden = rows.total > 0;
      const summary = counted(rows.total, 'place') + (isLoose && rows.total > 0 ? ' with a similar spelling' : '');
      // A screen reader would repeat it at each scroll.
      if (byId('total').textContent !== summary) byId('total').textContent = summary;
      list.show(rows);
    });
}
