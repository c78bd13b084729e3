import {
  exportDatabase,
  exportFile,
  type ImportFileResult,
  importDatabase,
  importFile,
  type TransferOptions,
  toBlob,
} from 'varve/transfer';
import { bar, button, card, choice, element, labelled } from './elements';
import { bytes, counted, documents } from './format';
import { Notation } from './notation';
import type { Source } from './source';

/** A browser may not start to read a download until the user has said where to save it. */
const DOWNLOAD_MS = 60_000;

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
  const backUp = async (task: TransferOptions): Promise<string> =>
    download(exportDatabase(db, { ...task, gzip: true }), 'backup.varve');
  async function restore(task: TransferOptions): Promise<string> {
    const file = chosen(input);
    if (
      mode.value === 'replace' &&
      !confirm(`Erase what is stored now, and replace it with ${file.name}? This cannot be undone.`)
    )
      return 'Nothing was changed.';
    return `Imported ${documents((await importDatabase(db, file, { ...task, mode: mode.value as 'merge' })).stored)}.`;
  }
  return card(
    'The whole database',
    bar(button('Export backup', () => transfers.run(backUp))),
    bar(
      labelled('Backup to import', input),
      labelled('Backup mode', mode),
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
    const given = new Notation().parse(options.value.trim() || '{}');
    return describeImport(
      await importFile(collection, chosen(input), { mode: mode.value as 'put', ...given, ...task }),
    );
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
