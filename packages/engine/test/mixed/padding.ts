import type { Random } from '@varve/testkit/random';
import CRC32 from 'crc-32';
import type { Doc } from './schema';

/**
 * The page cuts an import into batches by their size, and the worker's tiny sizes do not reach it. So a few rows are
 * padded, with something that is never stored, until each of them ends a batch.
 */
const PADDING = ' '.repeat(520 * 1024);

function drawCuts(random: Random, rows: number): number[] {
  return random.list(3, () => random.below(rows));
}

/** The schema empties the field `padding`, so `stored` is what the file's rows become. */
export function paddedFile(random: Random, documents: readonly Doc[]): { file: Blob; stored: Doc[] } {
  const cuts = drawCuts(random, documents.length);
  const padded = (padding: string) => documents.map((each, at) => (cuts.includes(at) ? { ...each, padding } : each));
  return { file: new Blob([JSON.stringify(padded(PADDING))]), stored: padded('') };
}

export function paddedBackup(random: Random, text: string): Blob {
  const [header, ...lines] = text.trim().split('\n').slice(0, -1);
  const cuts = drawCuts(random, lines.length);
  const body = [
    header,
    ...lines.map((line, at) => (cuts.includes(at) ? line.replace('{', `{${PADDING}`) : line)),
    '',
  ].join('\n');
  return new Blob([body, `${JSON.stringify({ end: true, crc32: CRC32.str(body) >>> 0 })}\n`]);
}
