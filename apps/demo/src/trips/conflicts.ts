import { combineLatest } from 'rxjs';
import { type Conflict, dismissConflicts, observeSyncProblems } from 'varve/sync';
import { db, history } from '../database/db';
import { onScreen } from '../database/on-screen';
import type { Trip } from '../database/schema';
import { byId, whileBusy } from '../shell/elements';
import { counted, tripTitle } from '../shell/format';
import { showError } from '../shell/notice';
import { trips$ } from './trip-list';

const FIELD_NAMES: Readonly<Record<string, string>> = {
  title: 'title',
  notes: 'notes',
  cityIds: 'stops',
  photos: 'photos',
};

function describe(value: unknown): string {
  if (value === undefined) return 'Deleted';
  if (typeof value === 'string') return value || 'Empty';
  return Array.isArray(value) ? counted(value.length, 'item') : 'The trip as it was edited';
}

function takeBack({ id, path, lost }: Conflict<string>): Promise<unknown> {
  return history.record('Took the other version', async (tx) => {
    if (path) await tx.trips.update(id, { [path]: lost } as Partial<Trip>);
    else await (lost ? tx.trips.put(lost as Trip) : tx.trips.delete(id));
  });
}

/** Sync keeps the later of two edits to one field, and remembers the other. This shows those, the oldest first. */
export function startConflicts(): void {
  combineLatest([onScreen(observeSyncProblems(db.trips)), trips$]).subscribe(([{ conflicts }, trips]) => {
    const [conflict] = conflicts;
    byId('conflict').hidden = !conflict;
    if (!conflict) return;
    const trip = trips.find(({ id }) => id === conflict.id);
    const field = FIELD_NAMES[conflict.path.split('.')[0]];
    const name = trip ? `“${tripTitle(trip)}”` : 'a deleted trip';
    byId('conflict-title').textContent = `Two devices changed ${field ? `the ${field} of ` : ''}${name}`;
    byId('conflict-kept').textContent = describe(conflict.kept);
    byId('conflict-lost').textContent = describe(conflict.lost);
    const dismiss = () => dismissConflicts(db.trips, conflict.number);
    const [take, keep] = [byId('take-lost'), byId('keep-merged')];
    take.hidden = !trip;
    take.textContent = conflict.path === '' && !conflict.lost ? 'Delete the trip' : 'Use the other version';
    take.onclick = () => whileBusy(take, () => takeBack(conflict).then(dismiss)).catch(showError);
    keep.onclick = () => dismiss().catch(showError);
  });
}
