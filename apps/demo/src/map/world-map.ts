import { animationFrameScheduler, auditTime, combineLatest, debounceTime, filter, map, Subject, switchMap } from 'rxjs';
import { onScreen } from '../database/on-screen';
import { openCity$ } from '../place/open-city';
import { similar$ } from '../place/similar-places';
import type { Found } from '../search/find-cities';
import { found$ } from '../search/search-form';
import { byId } from '../shell/elements';
import { counted } from '../shell/format';
import { showNotice } from '../shell/notice';
import { go } from '../shell/route';
import { openTrip$ } from '../trips/open-trip';
import { Camera, type Point } from './camera';
import { distance, startGestures } from './gestures';
import { fetchLand } from './land';
import { type Dot, paint, type Scene } from './paint';

const MOST_DOTS = 3000;
/** The list goes first while someone types. */
const SETTLE_MS = 200;
/** How near to a dot a tap must be, in pixels. */
const REACH = 14;

function observeDots({ query }: Found, searches: number) {
  const dots$ = query.limit(MOST_DOTS).select('id', 'name', 'population', 'longitude', 'latitude').observe();
  return onScreen(dots$).pipe(
    map((results, emission) => ({ results, isNewSearch: emission === 0, isFirst: searches === 0 })),
  );
}

function observePins() {
  return combineLatest([openCity$, similar$, openTrip$], (city, similar, trip) => ({
    pins: trip?.cities ?? (city ? [city, ...(similar ?? [])] : []),
    isRoute: trip !== undefined,
  }));
}

const idsOf = (dots: readonly Dot[]) => dots.map(({ id }) => id).join();

export function startWorldMap(): void {
  const canvas = byId<HTMLCanvasElement>('map');
  const camera = new Camera();
  const scene: Scene = { land: new Float32Array(), results: [], pins: [], isRoute: false };
  const changed$ = new Subject<void>();
  const update = (change?: Partial<Scene>) => {
    Object.assign(scene, change);
    changed$.next();
  };
  changed$.pipe(auditTime(0, animationFrameScheduler)).subscribe(() => paint(canvas, camera, scene));

  function openNearest(point: Point): void {
    const near = [...scene.pins, ...scene.results]
      .map((dot) => ({ id: dot.id, gap: distance(camera.toScreen(dot), point) }))
      .filter(({ gap }) => gap < REACH);
    if (near.length > 0) go('place', near.sort((a, b) => a.gap - b.gap)[0].id);
  }

  startGestures(canvas, camera, update, openNearest);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => update());
  new ResizeObserver(() => {
    camera.resize(canvas.clientWidth || 1, canvas.clientHeight || 1);
    update();
  }).observe(canvas);
  fetchLand().then(
    (land) => update({ land }),
    () => showNotice('The map did not arrive', 'Check the network, and reload. Everything else works without it.'),
  );

  const settled$ = found$.pipe(
    filter((found) => found !== undefined),
    debounceTime(SETTLE_MS),
  );
  settled$.pipe(switchMap(observeDots)).subscribe(({ results, isNewSearch, isFirst }) => {
    // A page that opens on a place stays there. Any later search moves the map.
    if (isNewSearch && !(isFirst && scene.pins.length > 0)) camera.fit(results);
    const prefix = results.length === MOST_DOTS ? 'The first ' : '';
    byId('map-caption').textContent = `${prefix}${counted(results.length, 'result')} on the map`;
    update({ results });
  });
  observePins().subscribe(({ pins, isRoute }) => {
    if (idsOf(pins) !== idsOf(scene.pins)) camera.fit(pins.length > 0 ? pins : scene.results);
    update({ pins, isRoute });
  });
}
