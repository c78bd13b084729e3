import { exhaustMap, type Subscription, timer } from 'rxjs';
import type { IndexReport, StorageUsage } from 'varve';
import { whileOpen } from 'varve/observe';
import { alertBox, button, card, element, note, table } from './elements';
import { bytes, count, preview } from './format';
import { Notation } from './notation';
import type { Source } from './source';

const MAX_FAILURES = 100;

function versionChart(versions: Record<number, number>): HTMLElement {
  const max = `${Object.values(versions).reduce((sum, stored) => sum + stored, 0)}`;
  const rows = Object.entries(versions).map(([version, stored]) => [
    `Version ${version}`,
    element('progress', { max, value: `${stored}`, 'aria-label': `Share in version ${version}` }),
    count(stored),
  ]);
  return rows.length > 0 ? table(['Version', 'Share', 'Documents'], rows) : note('No documents.');
}

function indexTable(indexes: IndexReport[]): HTMLElement {
  const rows = indexes.map(({ name, unique, state, entries }) => [
    unique ? `${name} (unique)` : name,
    state,
    count(entries),
  ]);
  return rows.length > 0 ? table(['Index', 'State', 'Entries'], rows) : note('No indexes.');
}

function storageNote({ usage, quota, persisted }: StorageUsage): HTMLElement {
  const used =
    usage === undefined || !quota
      ? 'The browser gives no estimate.'
      : `This site uses ${bytes(usage)} of ${bytes(quota)}.`;
  return note(`${used} ${persisted ? 'It is kept until the user clears it.' : 'The browser may evict it.'}`);
}

/** Versions, indexes, storage and set-aside documents. */
export function healthView({ db, collection }: Source, life: Subscription): HTMLElement {
  const [versions, indexes, storage] = [0, 1, 2].map(() => element('div', {}, note('Loading…')));
  const [problem, known, failures] = [alertBox(), note(''), element('div')];
  const checkProblem = alertBox();

  async function refresh(): Promise<void> {
    const parts = await Promise.all([
      collection.versions().then(versionChart),
      collection.indexes().then(indexTable),
      db.$usage().then(storageNote),
    ]);
    for (const [at, slot] of [versions, indexes, storage].entries())
      if (!slot.firstChild?.isEqualNode(parts[at])) slot.replaceChildren(parts[at]);
  }

  async function findFailures(): Promise<void> {
    failures.replaceChildren(note('Trying every old document…'));
    const found = await collection.migrationFailures();
    const shown = found
      .slice(0, MAX_FAILURES)
      .map(({ id, version, cause, original }) =>
        element(
          'details',
          {},
          element('summary', {}, `${preview(id)} (version ${version}): ${cause}`),
          element('pre', {}, new Notation().print(original)),
        ),
      );
    const cut = found.length > shown.length ? ` These are the first ${shown.length}.` : '';
    failures.replaceChildren(note(`${count(found.length)} cannot upgrade.${cut}`), ...shown);
  }

  // Background upgrades and storage use emit no change, so they are polled.
  const poll = (): Promise<void> => refresh().then(() => problem.show(), problem.show);
  life.add(whileOpen(db, timer(0, 1000)).pipe(exhaustMap(poll)).subscribe());
  life.add(
    db.status$.subscribe(({ setAside }) =>
      known.replaceChildren(`Known not to upgrade: ${count(setAside[collection.name] ?? 0)}`),
    ),
  );
  return element(
    'div',
    { class: 'cards' },
    problem.node,
    card('Documents per version', versions),
    card('Indexes', indexes),
    card(
      'Set aside',
      known,
      button('Check all documents', () => findFailures().then(() => checkProblem.show(), checkProblem.show)),
      checkProblem.node,
      failures,
    ),
    card('Storage', storage),
  );
}
