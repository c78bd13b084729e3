import { createServer } from 'node:http';
import pg from 'pg';
import { trips } from '../../sync/test/trips';
import { kit } from '../../testkit/src/kit';
import { nodeListener, postgresStore, syncHandler } from '../src/public';

// One of the simulation's server processes. It ends with its parent.

const store = postgresStore(new pg.Pool({ connectionString: process.env.DATABASE_URL }));
const handler = syncHandler({ schema: trips(kit, 2), store, authenticate: ({ headers }) => headers.get('x-space') });
const server = createServer(nodeListener(handler)).listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
