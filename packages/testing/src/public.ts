export { type MigrationResult, migrateDocument } from './migrate-document';
export { createTestDatabase, type TestDatabaseOptions } from './test-database';
