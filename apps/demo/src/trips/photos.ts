import { distinctUntilChanged } from 'rxjs';
import { db, history } from '../database/db';
import type { Trip } from '../database/schema';
import { byId, create, fill, onFiles } from '../shell/elements';
import { showError } from '../shell/notice';
import { inPlainWords } from '../shell/plain-words';
import { openTrip$ } from './open-trip';

function photoEntry(trip: Trip, { key, file }: Trip['photos'][number]): HTMLElement {
  const onclick = () =>
    history
      .record(`Removed ${file.name}`, (tx) => tx.trips.update(trip.id, { $pull: { photos: { key } } }))
      .catch(showError);
  return create(
    'li',
    {},
    create('img', { src: URL.createObjectURL(file), alt: file.name }),
    create('button', { type: 'button', ariaLabel: `Remove ${file.name}`, onclick }, '×'),
  );
}

async function addPhotos(trip: Trip, files: readonly File[]): Promise<void> {
  const photos = files.map((file) => ({ key: crypto.getRandomValues(new Uint32Array(2)).join('-'), file }));
  byId('photo-error').textContent = '';
  byId('photo-progress').hidden = false;
  try {
    await db.trips.update(trip.id, { $push: { photos: { $each: photos } } });
  } catch (error) {
    byId('photo-error').textContent = inPlainWords(error);
  }
  byId('photo-progress').hidden = true;
}

const albumOf = (trip: Trip | undefined) => trip && [trip.id, ...trip.photos.map(({ key }) => key)].join();

export function startPhotos(): void {
  const list = byId('photos');
  let open: Trip | undefined;
  // Typing a note changes the trip, and must not load its pictures again.
  openTrip$.pipe(distinctUntilChanged((a, b) => albumOf(a) === albumOf(b))).subscribe((trip) => {
    open = trip;
    byId('photo-error').textContent = '';
    for (const image of list.querySelectorAll('img')) {
      const release = () => URL.revokeObjectURL(image.src);
      image.decode().then(release, release);
    }
    fill(list, trip?.photos.map((photo) => photoEntry(trip, photo)) ?? []);
  });
  onFiles('add-photos', (files) => open && addPhotos(open, files));
}
