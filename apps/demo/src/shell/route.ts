import { distinctUntilChanged, fromEvent, map, type Observable, startWith } from 'rxjs';
import { byId } from './elements';

const VIEWS = ['search', 'place', 'trips', 'schema', 'data'] as const;
type View = (typeof VIEWS)[number];

/** The address is `#view` or `#view/id`, so Back, reloading and bookmarks work. */
function currentRoute(): { view: View; id: string | undefined } {
  const [name, ...id] = location.hash.slice(1).split('/');
  return { view: VIEWS.find((view) => view === name) ?? 'search', id: id.join('/') || undefined };
}

export const route$ = fromEvent(window, 'popstate').pipe(startWith(null), map(currentRoute));

export function hrefOf(view: View, id?: string | number): string {
  return id === undefined ? `#${view}` : `#${view}/${id}`;
}

export function go(view: View, id?: string | number): void {
  if (location.hash === hrefOf(view, id)) return;
  // Setting the hash would tell of it only later, and a key pressed meanwhile would go to the old view.
  history.pushState(null, '', hrefOf(view, id));
  dispatchEvent(new PopStateEvent('popstate'));
}

/** The id that a view is open on, or undefined. */
export function openId(view: View): Observable<string | undefined> {
  return route$.pipe(
    map((route) => (route.view === view ? route.id : undefined)),
    distinctUntilChanged(),
  );
}

export function startRouter(): void {
  route$.subscribe(({ view, id }) => {
    // A dialog whose view is hidden would still block the page.
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    const focused = document.activeElement;
    document.body.dataset.view = view;
    // Each tab leads back to what it last showed.
    byId<HTMLAnchorElement>(`to-${view}`).href = hrefOf(view, id);
    for (const name of VIEWS) byId(`to-${name}`).ariaCurrent = name === view ? 'page' : null;
    // On a phone the list gives way to the panel, and the keyboard must follow.
    if (focused?.getClientRects().length === 0) byId('panel').focus({ preventScroll: true });
    byId('panel').scrollTop = 0;
  });
}
