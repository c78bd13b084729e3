/**
 * Backups, files, and moving in from another database.
 *
 * @module varve/transfer
 */

// An app need not write these types. The compiler names them in the declarations of what an app exports.
export type { PlainObject } from '@varve/document';
export { adoptIndexedDB } from './adopt/adopt';
export type { AdoptOptions, AdoptProgress, AdoptResult, RefusedRecord, StoreMapping } from './adopt/options';
export { type CopyDatabaseOptions, copyDatabase } from './backup/copy-database';
export { discardDamaged } from './backup/discard-damaged';
export { type ExportDatabaseOptions, exportDatabase } from './backup/export-database';
export { type ImportDatabaseOptions, importDatabase } from './backup/import-database';
export { type ExportFileOptions, exportFile } from './files/export-file';
export type { Guess } from './files/faults';
export { type ImportFileResult, importFile } from './files/import-file';
export type { CellType, FileFormat, ImportFileOptions } from './files/import-options';
export { type FilePreview, type PreviewColumn, type PreviewFileOptions, previewFile } from './files/preview-file';
export { toBlob } from './streams';
export type { TransferOptions, TransferProgress } from './task';
