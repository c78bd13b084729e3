import { startPouchServer } from './server.ts';

const folder = process.env.DATA ?? '.sync-server';
const { url } = await startPouchServer(Number(process.env.PORT ?? 5984), folder);
await fetch(`${url}varve`, { method: 'PUT' });
console.log(`Sync with ${url}varve\nIts data is in ${folder || 'memory'}.`);

// When tests start it, they are told the address, and it ends with them.
process.send?.(url);
process.on('disconnect', () => process.exit());
