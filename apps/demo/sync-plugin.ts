import { createHash, timingSafeEqual } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { nodeListener, postgresStore, syncHandler } from 'varve/server';
import type { Plugin, PreviewServer, ViteDevServer } from 'vite';
import { schema } from './src/database/server-schema.ts';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Everyone shares one space. A real app would give each user their own. `SYNC_PASSWORD` makes the server want one. */
function authenticate(request: Request): string | null {
  const { SYNC_PASSWORD: password } = process.env;
  const basic = Buffer.from(request.headers.get('authorization')?.replace(/^Basic /, '') ?? '', 'base64').toString();
  const given = basic.slice(basic.indexOf(':') + 1);
  return !password || timingSafeEqual(digest(given), digest(password)) ? 'everyone' : null;
}

/** Serves `varve/server` at `/sync`, on an embedded PostgreSQL that starts with the first request. */
export function syncPlugin(): Plugin {
  function mount({ middlewares, httpServer }: PreviewServer | ViteDevServer): void {
    let listener: ReturnType<typeof nodeListener> | undefined;
    function start(): ReturnType<typeof nodeListener> {
      const folder = process.env.SYNC_DATA ?? '.sync-server/demo';
      mkdirSync(folder, { recursive: true });
      const postgres = new PGlite(folder);
      httpServer?.once('close', () => void postgres.close());
      return nodeListener(syncHandler({ schema, store: postgresStore(postgres), authenticate }));
    }
    middlewares.use('/sync', (request, response) => {
      listener ??= start();
      listener(request, response);
    });
  }
  return { name: 'sync', configureServer: mount, configurePreviewServer: mount };
}
