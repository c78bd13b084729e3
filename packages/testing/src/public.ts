export { assertCompatible } from './assert-compatible';
export { type MigrationResult, migrateDocument } from './migrate-document';
export { type SchemaLock, schemaLock } from './schema-lock';
export { createTestDatabase, type TestDatabaseOptions } from './test-database';
