import { VarveError } from 'varve';
import { type FilePreview, type ImportFileResult, importFile, previewFile } from 'varve/transfer';
import { db } from '../database/db';
import { release$ } from '../database/release';
import { byId, create, onClick, onFiles } from '../shell/elements';
import { counted, formatNumber } from '../shell/format';
import { inPlainWords } from '../shell/plain-words';
import { go } from '../shell/route';
import { runTask, type TaskControls } from '../shell/task';

const CHECKED_ROWS = 1000;
const SHOWN_ROWS = 5;
const SHOWN_ERRORS = 5;
const UNREADABLE = 'This file is not a table of places. Choose a CSV or JSON file like those that the atlas exports.';

interface Reading {
  readonly version: number;
  readonly preview: FilePreview;
}

/** A file that was exported before an upgrade lacks the newer fields, so each version is tried, from the newest. */
async function read(file: File, task: TaskControls, version = release$.value.version): Promise<Reading> {
  const preview = await previewFile(db.cities, file, { ...task, version, rows: CHECKED_ROWS });
  return preview.missingFields.length > 0 && version > 1 ? read(file, task, version - 1) : { version, preview };
}

function warningsAbout({ hasIds, columns, errors, missingFields }: FilePreview): string[] {
  const unknown = columns.filter(({ field }) => !field).map(({ header }) => header);
  const unlisted = errors.length - SHOWN_ERRORS;
  if (missingFields.length > 0)
    return [`The file has no column for ${missingFields.join(', ')}, so no row can be stored.`];
  return [
    ...(hasIds
      ? []
      : ['The file has no id column, so every row becomes a new place. Importing it twice makes duplicates.']),
    ...(unknown.length > 0 ? [`These columns will be left out: ${unknown.join(', ')}.`] : []),
    ...errors.slice(0, SHOWN_ERRORS).map((error) => `${inPlainWords(error)} That row will be left out.`),
    ...(unlisted > 0 ? [`At least ${counted(unlisted, 'more row')} will be left out.`] : []),
  ];
}

function tableOf({ columns, rows }: FilePreview): HTMLElement[] {
  const fields = columns.flatMap(({ field }) => field ?? []);
  const line = (tag: 'th' | 'td', cells: unknown[]) =>
    create('tr', {}, ...cells.map((cell) => create(tag, {}, String(cell ?? ''))));
  const body = rows.slice(0, SHOWN_ROWS).map((row) =>
    line(
      'td',
      fields.map((field) => row[field]),
    ),
  );
  return [create('thead', {}, line('th', fields)), create('tbody', {}, ...body)];
}

function report({ stored, inserted, replaced, repeated, skipped, errors }: ImportFileResult): HTMLElement {
  const sentences = [
    `Stored ${counted(stored, 'place')}: ${formatNumber(inserted)} new, ${formatNumber(replaced)} replaced.`,
    ...(repeated > 0 ? [`${counted(repeated, 'row')} repeated an id, and the last was kept.`] : []),
    ...(skipped > 0 ? [`${counted(skipped, 'row')} could not be stored.`] : []),
  ];
  const reasons = errors.slice(0, SHOWN_ERRORS).map((error) => create('li', {}, inPlainWords(error)));
  const summary = create('p', {}, sentences.join(' '));
  return create(
    'div',
    { className: skipped + repeated > 0 ? 'warning' : 'outcome' },
    summary,
    create('ul', {}, ...reasons),
  );
}

function offer(file: File, { version, preview }: Reading): void {
  const dialog = byId<HTMLDialogElement>('preview');
  const age =
    version < release$.value.version && preview.missingFields.length === 0
      ? ` It has the columns of version ${version}, and will be upgraded.`
      : '';
  byId('preview-file').textContent =
    `${file.name} was read as ${preview.format.toUpperCase()} in ${preview.encoding.toUpperCase()}.${age}`;
  byId('preview-rows').replaceChildren(...tableOf(preview));
  byId('preview-warnings').replaceChildren(...warningsAbout(preview).map((text) => create('li', {}, text)));
  const confirm = byId<HTMLButtonElement>('confirm-import');
  confirm.disabled = preview.missingFields.length > 0;
  confirm.onclick = () => {
    dialog.close();
    const options = { version, mode: 'put', badRows: 'skip', unknownColumns: 'ignore' } as const;
    void runTask('files', 'Importing', (task) =>
      importFile(db.cities, file, { ...task, ...options }).then(report, refuse),
    );
  };
  // The user may have gone to another view while a long file was read.
  go('data');
  dialog.showModal();
}

function refuse(error: unknown): never {
  throw error instanceof VarveError && error.code === 'invalid-argument'
    ? new Error(inPlainWords(error, UNREADABLE))
    : error;
}

export function startImportPlaces(): void {
  onClick('cancel-import', () => byId<HTMLDialogElement>('preview').close());
  onFiles('import-places', ([file]) =>
    runTask('files', 'Reading the file', async (task) => {
      offer(file, await read(file, task).catch(refuse));
      return '';
    }),
  );
}
