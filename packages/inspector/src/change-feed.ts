import { catchError, defer, EMPTY, type Subscription } from 'rxjs';
import type { CollectionChange } from 'varve';
import { whileOpen } from 'varve/observe';
import { alertBox, bar, button, element, note } from './elements';
import { count, preview } from './format';
import type { Source } from './source';

const MAX_ENTRIES = 200;

function describeChange(change: CollectionChange): string {
  if (change.reset) return 'any document may have changed';
  return (['inserted', 'updated', 'deleted'] as const)
    .filter((kind) => change[kind].length > 0)
    .map((kind) => `${kind} ${count(change[kind].length)} ${preview(change[kind])}`)
    .join(', ');
}

/** The latest commits to every collection, newest first. */
export function changeFeed(db: Source['db'], life: Subscription): HTMLElement {
  const [list, problem] = [element('ol'), alertBox()];
  const follow = (): typeof db.changes$ => {
    problem.show();
    return db.changes$.pipe(
      catchError((error) => {
        problem.show(error);
        return EMPTY;
      }),
    );
  };
  life.add(
    whileOpen(db, defer(follow)).subscribe({
      next({ origin, collections }) {
        const when = `${new Date().toLocaleTimeString()}, ${origin === 'local' ? 'this tab' : 'another tab'}`;
        for (const [name, change] of Object.entries(collections))
          if (change)
            list.prepend(element('li', {}, element('strong', {}, name), ` ${describeChange(change)}`, note(when)));
        while (list.children.length > MAX_ENTRIES) list.lastChild?.remove();
      },
    }),
  );
  const clear = button('Clear', () => list.replaceChildren());
  return element('div', {}, bar(clear, note('Commits appear here as they happen.')), problem.node, list);
}
