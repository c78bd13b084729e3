/**
 * Databases for unit tests, and checks of upgrades and back ends.
 *
 * @module varve/testing
 */

// The compiler names these in the declarations of an app that exports a database and never imports `varve` itself.
export type { Collection, Database, DocumentTypes, LinksIn, PageQuery, Query } from '@varve/client';
export { assertCompatible } from './assert-compatible';
export { checkRemote } from './check-remote';
export { type MigrationResult, migrateDocument } from './migrate-document';
export type { RemoteCheckOptions } from './remote-probe';
export { type LockedCollection, type LockedVersion, type SchemaLock, schemaLock } from './schema-lock';
export { createTestDatabase, type TestDatabaseOptions } from './test-database';
