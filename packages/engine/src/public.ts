export type { DataMigration, DataMigrationContext, MigrationDatabase } from './data-migrations';
export { type ServeOptions, serve } from './serve';
