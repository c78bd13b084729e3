import { db } from '../db';
import { byId, create } from './elements';

export function startIndexBuilds(): void {
  db.status$.subscribe(({ indexBuilds }) => {
    byId('index-state').textContent =
      indexBuilds.length > 0 ? 'Rebuilding. Queries scan meanwhile, and give the same answers.' : 'All ready.';
    byId('index-builds').replaceChildren(
      ...indexBuilds.map(({ index, done, total }) =>
        create('label', {}, index, create('progress', { max: total, value: done })),
      ),
    );
  });
}
