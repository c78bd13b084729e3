import { mkdirSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { nodeListener, postgresStore, syncHandler } from 'varve/server';

const DEMO_SCHEMA = new URL('../../apps/demo/src/database/server-schema.ts', import.meta.url).href;

function database(folder: string): pg.Pool | PGlite {
  const { DATABASE_URL: connectionString } = process.env;
  if (connectionString) return new pg.Pool({ connectionString }).on('error', console.error);
  if (folder) mkdirSync(folder, { recursive: true });
  return new PGlite(folder ? join(folder, 'pglite') : undefined);
}

/** `varve/server` for trying it out. It trusts whatever name a caller gives as its bearer token. */
export async function trialListener(folder: string): Promise<RequestListener> {
  const { SCHEMA: file } = process.env;
  const { schema } = await import(file ? pathToFileURL(resolve(file)).href : DEMO_SCHEMA);
  const authenticate = (request: Request): string =>
    request.headers.get('authorization')?.replace(/^Bearer /, '') ?? 'everyone';
  return nodeListener(syncHandler({ schema, store: postgresStore(database(folder)), authenticate }));
}
