import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Faults } from './faults.ts';
import { Line } from './line.ts';
import type { CouchServer } from './server.ts';

/**
 * Lets tests that run in a browser have lines to one server. A POST of `{ port?, faults }` gives a line its faults, and
 * makes the line if it has no port yet. The answer is `{ port }`.
 */
export async function startExchange(server: string): Promise<CouchServer> {
  const lines = new Map<unknown, Line>();
  const exchange = createServer(async (request, response) => {
    const { port, faults } = (await json(request).catch(() => ({}))) as { port?: string; faults?: Faults };
    const line = lines.get(port) ?? (await Line.to(server));
    lines.set(new URL(line.url).port, line);
    line.setFaults(faults ?? {});
    response
      .writeHead(200, { 'Access-Control-Allow-Origin': '*' })
      .end(JSON.stringify({ port: new URL(line.url).port }));
  });
  await once(exchange.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(exchange.address() as AddressInfo).port}/`,
    close: async () => {
      for (const line of lines.values()) line.close();
      exchange.close().closeAllConnections();
    },
  };
}
