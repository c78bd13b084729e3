export { adoptIndexedDB } from './adopt/adopt';
export type { AdoptOptions, AdoptProgress, AdoptResult, RefusedRecord, StoreMapping } from './adopt/options';
export { discardDamaged } from './backup/discard-damaged';
export { type ExportDatabaseOptions, exportDatabase } from './backup/export-database';
export { type ImportDatabaseOptions, importDatabase } from './backup/import-database';
export { type ExportFileOptions, exportFile } from './files/export-file';
export { type ImportFileResult, importFile } from './files/import-file';
export type { CellType, ImportFileOptions } from './files/import-options';
export type { TransferOptions, TransferProgress } from './task';
