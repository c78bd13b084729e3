import type { RequestListener } from 'node:http';
import { startPouchServer } from './server.ts';

const folder = process.env.DATA ?? '.sync-server';

// PostgreSQL starts at the first call, so those who sync with CouchDB do not wait for it.
let trial: Promise<RequestListener> | undefined;
const varveServer: RequestListener = async (request, response) => {
  trial ??= import('../postgres/trial-handler.ts').then(({ trialListener }) => trialListener(folder));
  (await trial)(request, response);
};

const { url } = await startPouchServer(Number(process.env.PORT ?? 5984), folder, varveServer);
await fetch(`${url}varve`, { method: 'PUT' });
console.log(`CouchDB sync: ${url}varve\nhttpRemote:   ${url}_sync\nThe data is in ${folder || 'memory'}.`);

// When tests start it, they are told the address, and it ends with them.
process.send?.(url);
process.on('disconnect', () => process.exit());
