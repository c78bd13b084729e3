import { of, shareReplay, switchMap } from 'rxjs';
import { db } from '../database/db';
import { onScreen } from '../database/on-screen';
import { openId } from '../shell/route';

/** The city that the address names, as it changes. */
export const openCity$ = openId('place').pipe(
  switchMap((id) => (Number.isFinite(Number(id)) ? onScreen(db.cities.observe(Number(id))) : of(undefined))),
  shareReplay(1),
);
