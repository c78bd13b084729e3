import { type Sizes, setupOf } from '@varve/engine';
import { serve } from 'varve/worker';
import { serveSetup } from '../../worker/src/serve';
import { kit } from './kit';
import { type Report, reporting } from './probes';

const report = (sent: Report): void => postMessage({ report: sent });

function serveWith(
  { sizes, reports }: { sizes?: Sizes; reports?: boolean },
  ...[schema, options = {}]: Parameters<typeof serve>
): void {
  const setup = { ...setupOf(schema, options, 'serve'), ...(sizes && { sizes }) };
  serveSetup(reports ? reporting(setup, report) : setup);
}

Object.assign(globalThis, { kit: { ...kit, serve, serveWith, tell: (told: string) => report({ told }) } });
