import { Subscription } from 'rxjs';
import { type Database, VarveError } from 'varve';
import type { Schema } from 'varve/schema';
import { changeFeed } from './change-feed';
import { deletions } from './deletions';
import { documentsView } from './documents-view';
import { alertBox, button, element, labelled, note } from './elements';
import { healthView } from './health-view';
import { collectionIn, eachOpening, type Source } from './source';
import { STYLES } from './styles';
import { transferView } from './transfer-view';
import { Transfers } from './transfers';

export interface InspectorOptions {
  /** The element to fill. Without one, the panel docks to the bottom of the window and has a Close button. */
  readonly container?: Element;
}

export interface Inspector {
  readonly isOpen: boolean;
  /** Whether an import or an export is under way. */
  readonly isBusy: boolean;
  /**
   * Removes the panel, and ends its subscriptions and any transfer. The database stays open.
   *
   * @example
   * ```ts
   * import { mountInspector } from 'varve/inspector';
   *
   * const inspector = mountInspector(db);
   * inspector.close();
   * ```
   */
  close(): void;
}

/**
 * Shows a panel that browses and edits a database.
 *
 * @example
 * ```ts
 * import { mountInspector } from 'varve/inspector';
 *
 * const inspector = mountInspector(db);
 * ```
 */
export function mountInspector<S extends Schema>(database: Database<S>, options?: InspectorOptions): Inspector {
  const db = database as unknown as Source['db'];
  const container = options?.container;
  if (typeof db?.$collections !== 'function' || typeof document === 'undefined')
    throw new VarveError('invalid-argument', 'mountInspector needs a page, and the result of connect.');
  if (container !== undefined && !(container instanceof Element))
    throw new VarveError('invalid-argument', 'The container of mountInspector must be an element.');

  const life = new Subscription();
  const shared = { db, transfers: new Transfers(), deletions: deletions(db) };
  const { transfers } = shared;
  life.add(() => transfers.stop());
  const feed = changeFeed(db, life);
  const views = { Documents: documentsView, Health: healthView, Changes: () => feed, Transfer: transferView };
  const [picker, problem] = [element('select'), alertBox()];
  const view = element('div', { class: 'view', tabindex: '0' }, note('Opening…'));
  let sources: Source[] = [];
  let current = 'Documents' as keyof typeof views;
  let shown = new Subscription();

  function show(name = current): void {
    current = name;
    transfers.clear();
    shown.unsubscribe();
    shown = new Subscription();
    life.add(shown);
    for (const tab of tabs) tab.setAttribute('aria-pressed', `${tab.textContent === name}`);
    const source = sources[picker.selectedIndex];
    view.replaceChildren(source ? views[name](source, shown) : note('No collections.'));
  }

  const close = (): void => life.unsubscribe();
  const mayClose = (): boolean => !transfers.isBusy || confirm('Closing the inspector stops its transfer. Close it?');
  const tabs = (Object.keys(views) as (typeof current)[]).map((name) => button(name, () => show(name)));
  const top = element(
    'div',
    { class: 'bar top' },
    element('h2', {}, 'Varve inspector'),
    labelled('Collection', picker),
  );
  top.append(
    element('div', { class: 'bar views' }, ...tabs),
    ...(container ? [] : [button('Close', () => mayClose() && close())]),
  );
  const attributes = { class: container ? 'panel' : 'panel docked', 'aria-label': 'Varve inspector' };
  const host = document.createElement('varve-inspector');
  const root = host.attachShadow({ mode: 'open' });
  // A constructed sheet needs no 'unsafe-inline'.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  root.append(element('section', attributes, top, problem.node, transfers.node, shared.deletions.node, view));
  (container ?? document.body).append(host);

  const opener = document.activeElement;
  if (!container) picker.focus();
  life.add(() => {
    const hadFocus = root.activeElement !== null;
    host.remove();
    if (hadFocus && opener instanceof HTMLElement) opener.focus();
  });
  life.add(
    db.status$.subscribe(({ state, error }) =>
      problem.show(error ?? (state === 'ready' || state === 'opening' ? '' : `The database is ${state}.`)),
    ),
  );
  picker.onchange = () => show();
  async function listCollections(): Promise<void> {
    const found = await db.$collections();
    const known = sources.map(({ collection, idPaths }) => ({ name: collection.name, idPaths }));
    if (life.closed || (found.length > 0 && JSON.stringify(found) === JSON.stringify(known))) return;
    sources = found.map(({ name, idPaths }) => ({ ...shared, collection: collectionIn(db, name), idPaths }));
    picker.replaceChildren(...found.map(({ name }) => element('option', {}, name)));
    show();
  }
  const refresh = (): void =>
    void listCollections().catch((error) => {
      if (sources.length === 0) view.replaceChildren();
      problem.show(error);
    });
  life.add(eachOpening(db).subscribe(refresh));
  return {
    get isOpen() {
      return !life.closed;
    },
    get isBusy() {
      return transfers.isBusy;
    },
    close,
  };
}
