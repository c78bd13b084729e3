import type { VarveError } from '@varve/document';
import { StreamDecoder } from '../stream-decoder';
import type { Bytes } from '../streams';
import { badFile } from './faults';
import { lookAhead } from './look-ahead';

const SAMPLE = 4096;

function joined(chunks: readonly Bytes[]): Bytes {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

function declaredEncoding(start: Bytes, given: string | undefined): string | undefined {
  const mark = String.fromCharCode(...start.subarray(0, 4));
  if (mark.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (mark.startsWith('\xff\xfe')) return 'utf-16le';
  if (mark.startsWith('\xfe\xff')) return 'utf-16be';
  if (['PK\x03\x04', '\xd0\xcf\x11\xe0', '\x1f\x8b', '%PDF'].some((signature) => mark.startsWith(signature)))
    throw notText();
  if (given) return given;
  // Delimiters, digits and line ends have a zero byte in UTF-16, whatever the language.
  const zeros = [0, 0];
  for (const [at, byte] of start.entries()) if (byte === 0) zeros[at % 2]++;
  if (zeros[0] + zeros[1] <= start.length / 32) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function notText(): VarveError {
  return badFile('The file is not text in UTF-8, UTF-16 or a code page. Unpack it, or save it as CSV in UTF-8');
}

/** One good sequence is enough, so that damaged UTF-8 is refused and not read as another encoding. */
function looksLikeUtf8(bytes: Bytes): boolean {
  const text = new TextDecoder().decode(bytes, { stream: true }).replace(/[\0-\x7f]+/g, '');
  const broken = text.split('\ufffd').length - 1;
  if (broken * 2 <= text.length && text !== '') return true;
  // The replacement character can also be what the file really says.
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true }).includes('\ufffd');
  } catch {
    return false;
  }
}

/** ASCII reads the same in UTF-8 and Windows-1252, so the choice waits for the first byte that is not ASCII. */
export async function* textOf(
  source: AsyncGenerator<Bytes>,
  given: string | undefined,
  onEncoding?: (label: string) => void,
): AsyncGenerator<string> {
  const opening = await lookAhead(source, SAMPLE);
  const start = joined(opening.head).subarray(0, SAMPLE);
  let encoding = declaredEncoding(start, given);
  if (/[\0]{2}|^\0/.test(new TextDecoder(encoding).decode(start)) || start.join().startsWith('255,254,0,0'))
    throw notText();
  let chunks = opening.all;
  const ascii = new StreamDecoder('utf-8');
  while (!encoding) {
    const next = await chunks.next();
    if (next.done) return;
    const at = next.value.findIndex((byte) => byte > 127);
    yield ascii.decode(at < 0 ? next.value : next.value.subarray(0, at));
    if (at < 0) continue;
    const rest = next.value.subarray(at);
    const ahead = await lookAhead(chunks, SAMPLE);
    encoding = looksLikeUtf8(joined([rest, ...ahead.head])) ? 'utf-8' : 'windows-1252';
    chunks = (async function* () {
      yield rest;
      yield* ahead.all;
    })();
  }
  const decoder = new StreamDecoder(encoding, true);
  onEncoding?.(decoder.encoding);
  const decode = (chunk?: Bytes): string => {
    try {
      return decoder.decode(chunk);
    } catch {
      const remedy = "It is damaged or cut off, or needs the option encoding, such as 'windows-1252'";
      throw badFile(`The file has bytes that are not ${decoder.encoding}. ${remedy}`, 'encoding');
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** Chunks that never part the two characters of a CRLF. The last is marked, and lacks the DOS end-of-file mark. */
export async function* withWholeBreaks(texts: AsyncIterable<string>): AsyncGenerator<[text: string, isLast: boolean]> {
  let held = '';
  for await (const chunk of texts) {
    const text = held + chunk;
    held = text.endsWith('\r') || text.endsWith('\x1a') ? text.slice(-1) : '';
    yield [held ? text.slice(0, -1) : text, false];
  }
  yield [held.replace('\x1a', ''), true];
}
