/**
 * A database on the current thread, for where a worker cannot be started.
 *
 * @module varve/inline
 */

// The compiler names these in the declarations of an app that exports a database and never imports `varve` itself.
export type { Collection, Database, DocumentTypes, LinksIn, PageQuery, Query } from '@varve/client';
export { connectInline, type InlineOptions } from './connect-inline';
