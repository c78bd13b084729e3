/**
 * The worker's side of a database.
 *
 * @module varve/worker
 */

export {
  type DataMigration,
  type DataMigrationContext,
  dataMigration,
  type MigrationDatabase,
  type ServeOptions,
} from '@varve/engine';
export { serve } from './serve';
