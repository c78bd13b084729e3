import { causeOf, VarveError } from '@varve/document';
import { StreamDecoder } from '../stream-decoder';
import { type Bytes, chunksOf, streamOf } from '../streams';
import { damaged } from './format';

/** Above what the largest document comes to, with every character escaped. */
const MAX_LINE = 256 * 1024 * 1024;

async function* after<Item>(first: readonly Item[], rest: AsyncGenerator<Item>): AsyncGenerator<Item> {
  try {
    yield* first;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

/** The first two bytes as a number, and all the chunks still unread. */
async function peek(chunks: AsyncGenerator<Bytes>): Promise<[mark: number, chunks: AsyncGenerator<Bytes>]> {
  const taken: Bytes[] = [];
  const start: number[] = [];
  while (start.length < 2) {
    const { done, value } = await chunks.next();
    if (done) break;
    taken.push(value);
    start.push(...value.subarray(0, 2));
  }
  return [256 * start[0] + start[1], after(taken, chunks)];
}

export async function* gzipped(chunks: AsyncGenerator<Bytes>): AsyncGenerator<Bytes> {
  yield* chunksOf(streamOf(chunks).pipeThrough(new CompressionStream('gzip')));
}

async function* gunzipped(chunks: AsyncGenerator<Bytes>): AsyncGenerator<Bytes> {
  try {
    yield* chunksOf(streamOf(chunks).pipeThrough(new DecompressionStream('gzip')));
  } catch (error) {
    throw error instanceof VarveError
      ? error
      : damaged(`is a gzip file that is cut short or damaged (${causeOf(error)})`);
  }
}

/** The lines that are not blank, unzipped if need be. An editor may have changed their ends or their encoding. */
export async function* linesOf(source: AsyncGenerator<Bytes>): AsyncGenerator<string> {
  let [mark, chunks] = await peek(source);
  if (mark === 0x1f8b) [mark, chunks] = await peek(gunzipped(chunks));
  const decoder = new StreamDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8');
  let unfinished = '';
  for await (const chunk of chunks) {
    const lines = decoder.decode(chunk).split(/[\r\n]/);
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    if (unfinished.length > MAX_LINE)
      throw new VarveError('limit-exceeded', `A line is longer than ${MAX_LINE} characters, so this is no backup.`);
    for (const line of lines) if (line.trim()) yield line.trim();
  }
  unfinished = (unfinished + decoder.decode()).trim();
  if (unfinished) yield unfinished;
}
