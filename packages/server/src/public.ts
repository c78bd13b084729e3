/**
 * A sync server that keeps its data in PostgreSQL.
 *
 * @module varve/server
 */

export { documentsOf, type ServerDocuments } from './documents';
export { type HandlerOptions, syncHandler } from './handler';
export { serverLimits } from './limits';
export { nodeListener } from './node-listener';
export { type PostgresStore, postgresStore } from './postgres/store';
export type { Verdict, WriteProposal } from './push';
