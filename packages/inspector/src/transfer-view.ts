import {
  exportDatabase,
  exportFile,
  type ImportFileResult,
  importDatabase,
  importFile,
  previewFile,
  type TransferOptions,
  toBlob,
} from 'varve/transfer';
import { bar, button, card, choice, element, labelled } from './elements';
import { bytes, counted, documents } from './format';
import { Notation } from './notation';
import type { Source } from './source';

/** A browser may not start to read a download until the user has said where to save it. */
const DOWNLOAD_MS = 60_000;
const DECLINED = 'Nothing was changed.';

async function download(stream: ReadableStream<Uint8Array>, name: string): Promise<string> {
  const blob = await toBlob(stream);
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  return `Exported ${name}, ${bytes(blob.size)}.`;
}

function describeImport({ stored, skipped, errors, ignoredColumns, guesses }: ImportFileResult): string {
  return [
    `Imported ${documents(stored)}.`,
    ...(skipped > 0 ? [`Skipped ${counted(skipped, 'row')}. The first: ${errors[0].message}`] : []),
    ...(ignoredColumns.length > 0 ? [`Left out: ${ignoredColumns.join(', ')}.`] : []),
    ...guesses.map(({ column, message }) => (column ? `${column}: ${message}` : message)),
  ].join(' ');
}

function chosen({ files }: HTMLInputElement): File {
  if (files?.[0]) return files[0];
  throw new Error('Choose a file first.');
}

function databaseCard({ db, transfers }: Source): HTMLElement {
  const [input, mode] = [element('input', { type: 'file' }), choice({ merge: 'Merge', replace: 'Erase and replace' })];
  const password = element('input', { type: 'password', autocomplete: 'off' });
  const backUp = async (task: TransferOptions): Promise<string> =>
    download(exportDatabase(db, { ...task, gzip: true }), 'backup.varve');
  async function restore(task: TransferOptions): Promise<string> {
    const file = chosen(input);
    if (
      mode.value === 'replace' &&
      !confirm(`Erase what is stored now, and replace it with ${file.name}? This cannot be undone.`)
    )
      return DECLINED;
    const options = { ...task, mode: mode.value as 'merge', ...(password.value && { password: password.value }) };
    return `Imported ${documents((await importDatabase(db, file, options)).stored)}.`;
  }
  return card(
    'The whole database',
    bar(button('Export backup', () => transfers.run(backUp))),
    bar(
      labelled('Backup to import', input),
      labelled('Backup mode', mode),
      labelled('Password, if it has one', password),
      button('Import backup', () => transfers.run(restore)),
    ),
  );
}

function collectionCard({ collection, transfers }: Source): HTMLElement {
  const format = choice({ json: 'JSON', jsonl: 'JSON Lines', csv: 'CSV', tsv: 'TSV' });
  const [input, mode] = [element('input', { type: 'file' }), choice({ insert: 'Only add', put: 'Add or replace' })];
  // A refused file's message names the option that settles it.
  const options = element('input', {
    placeholder: '{ "dateOrder": "dmy" }',
    spellcheck: 'false',
    autocapitalize: 'off',
  });
  const save = async (task: TransferOptions): Promise<string> =>
    download(exportFile(collection, { ...task, format: format.value as 'json' }), `${collection.name}.${format.value}`);
  async function load(task: TransferOptions): Promise<string> {
    const file = chosen(input);
    const given = { mode: mode.value as 'put', ...new Notation().parse(options.value.trim() || '{}') };
    const { hasIds, rows } = await previewFile(collection, file, { ...given, signal: task.signal });
    const warning = `${file.name} has no ids, so importing it twice makes duplicates. Import it?`;
    if (!hasIds && rows.length > 0 && !confirm(warning)) return DECLINED;
    return describeImport(await importFile(collection, file, { ...given, ...task }));
  }
  return card(
    `Only ${collection.name}`,
    bar(
      labelled('Format', format),
      button('Export file', () => transfers.run(save)),
    ),
    bar(
      labelled('File to import', input),
      labelled('File mode', mode),
      labelled('Options, as JSON', options),
      button('Import file', () => transfers.run(load)),
    ),
  );
}

export function transferView(source: Source): HTMLElement {
  return element('div', { class: 'cards' }, databaseCard(source), collectionCard(source));
}
