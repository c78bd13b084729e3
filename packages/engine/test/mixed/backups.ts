import { exportDatabase } from 'varve/transfer';
import { expect } from 'vitest';
import type { Call } from './call';
import { hourOf } from './clock';
import { byName, type Model, type Row, type Rows } from './model';
import { textOf } from './reads';
import { upgraded } from './schema';

export interface Backup {
  readonly text: string;
  readonly rows: Rows;
}

export async function takeBackup(db, options = {}): Promise<Backup> {
  const text = await textOf(exportDatabase(db, { password: null, ...options }));
  const lines = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const fileOf = ({ $blob }) => atob(lines.find(({ blob }) => blob === $blob.number).data);
  const rowOf = ({ document, version, expiresAt }): Row => ({
    document: document.file ? { ...document, file: fileOf(document.file) } : document,
    version,
    expiresAt: expiresAt && hourOf(expiresAt),
  });
  return { text, rows: byName((name) => lines.filter(({ collection }) => collection === name).map(rowOf)) };
}

/** Upgraded documents may be stored at any time, so rows are compared in the newest version that they can reach. */
export function comparable(rows: Rows, { release }: Model): unknown {
  return byName((name) =>
    rows[name].map(({ document, version, expiresAt }) => ({
      ...upgraded(document, version, { ...release, isFaulty: false }),
      isSetAside: !upgraded(document, version, release),
      expiresAt,
    })),
  );
}

export function expectRows(rows: Rows, model: Model): void {
  const expected = byName((name) => model.rows(name));
  expect(comparable(rows, model), 'the documents in the backup').toEqual(comparable(expected, model));
}

/** Adds the backup to `kept`, for a later restore. */
export function databaseExport(now: Model, kept: Backup[] = []): Call {
  return {
    text: 'exportDatabase()',
    async run(db) {
      const backup = await takeBackup(db);
      kept.push(backup);
      return comparable(backup.rows, now);
    },
    apply: (model) =>
      comparable(
        byName((name) => model.rows(name)),
        model,
      ),
  };
}
