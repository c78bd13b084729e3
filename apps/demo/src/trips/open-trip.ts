import { map, of, shareReplay, switchMap } from 'rxjs';
import { instant } from '../database/db';
import { onScreen } from '../database/on-screen';
import { openId } from '../shell/route';

/** The trip that the address names, with its cities in the order of its stops. */
export const openTrip$ = openId('trips').pipe(
  switchMap((id) => (id ? onScreen(instant.trips.where({ id }).include('cities').observe()) : of([]))),
  map((trips) => trips.at(0)),
  shareReplay(1),
);
