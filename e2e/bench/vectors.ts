import { join } from 'node:path';
import type { Contest } from './contest';
import { median } from './page/median';
import { DIMENSIONS } from './page/vectors/data';
import type { VectorSample } from './page/vectors/main';
import { untilQuiet } from './quiet';
import { figure } from './report';
import type { RunSize } from './run-size';
import { withPage } from './with-page';

const VECTORS = 50_000;
const MIN_RECALL = 0.95;
/** The default, and one that holds all the documents, as the scan's array does. */
const CACHE_MEBIBYTES = [undefined, 192];

/** Top 10 by cosine distance, beside a scan of the same vectors in the page's memory. */
async function run({ documents, runs }: RunSize, url: string, folder: string): Promise<string> {
  const profile = join(folder, 'vectors');
  const count = Math.min(VECTORS, documents);
  const load = await withPage(profile, `${url}vectors/`, (page) =>
    page.evaluate((size) => vectorBench.fill(size), count),
  );
  const rows: string[] = [];
  for (const mebibytes of CACHE_MEBIBYTES) {
    const cache = mebibytes ? `${mebibytes} MiB` : 'default';
    const samples: VectorSample[] = [];
    for (let run = 1; run <= runs; run++) {
      const sample = await withPage(profile, `${url}vectors/`, async (page) => {
        await untilQuiet();
        return page.evaluate((call) => vectorBench.measure(...call), [count, mebibytes] as const);
      });
      console.error(`vectors, ${cache} cache, run ${run}: ${figure(sample.nearest)} ms`);
      if (sample.recall < MIN_RECALL) throw new Error(`The recall of nearest is only ${sample.recall}.`);
      samples.push(sample);
    }
    const [first, nearest, scan, recall] = (['first', 'nearest', 'scan', 'recall'] as const).map((name) =>
      median(samples.map((sample) => sample[name])),
    );
    const cells = [cache, ...[first, nearest, scan].map(figure), `${(scan / nearest).toFixed(1)}x`, recall.toFixed(3)];
    rows.push(`| ${cells.join(' | ')} |`);
  }
  return [
    `Top 10 of ${count} synthetic vectors of ${DIMENSIONS} dimensions (seeded clusters), in ms from the page.`,
    `Inserting took ${figure(load.inserting)} ms, and training in the background ${figure(load.training)} ms more.`,
    'The larger cache is filled first, so that like the scan it reads no disk. The default holds under half the data.',
    '',
    '| Cache | Open and first query | `nearest` | JavaScript scan | Speed-up | Recall@10 |',
    '| --- | ---: | ---: | ---: | ---: | ---: |',
    ...rows,
  ].join('\n');
}

export const vectors: Contest = { name: 'vectors', run };
