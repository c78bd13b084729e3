export type { Collections } from './collections';
export { databaseAccess, runTransaction, type TransactionOptions } from './transaction';
