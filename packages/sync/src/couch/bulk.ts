import type { VarveError } from '@varve/document';
import { statusOf, TOO_LARGE } from '../failures';
import type { Written } from '../run/upstream';
import { isRev, wasCutOff } from './reads';
import type { Server } from './server';

/** No limit on size is lower than this, so a smaller request that fails has failed for another reason. */
const MIN_SUSPECT_SIZE = 32 * 1024;

export interface Outgoing {
  readonly id: string;
  readonly parts: readonly BlobPart[];
}

async function post(server: Server, documents: readonly Outgoing[], body: Blob): Promise<Written[]> {
  let answers: (Written | undefined)[] = [];
  const answersAll = (given: (Written & { id: string })[]): boolean => {
    // Not every server keeps the order.
    const byId = new Map(Array.isArray(given) ? given.map((answer) => [answer?.id, answer]) : []);
    answers = documents.map(({ id }) => byId.get(id));
    return answers.every((answer) => typeof answer?.error === 'string' || isRev(answer?.rev));
  };
  const started = performance.now();
  await server.json('_bulk_docs', { body }, answersAll);
  server.throughput.sent(body.size, performance.now() - started);
  return answers as Written[];
}

/** One answer for each document. A request that does not get through, or is refused whole, is halved. */
export async function writeAll(server: Server, documents: readonly Outgoing[], isRetry = false): Promise<Written[]> {
  if (documents.length === 0) return [];
  const { throughput } = server;
  const body = new Blob([
    '{"docs":[',
    ...documents.flatMap(({ parts }, at) => (at > 0 ? [',', ...parts] : parts)),
    ']}',
  ]);
  const isSingle = documents.length === 1;
  try {
    if (isSingle || body.size <= throughput.bodyLimit) return await post(server, documents, body);
  } catch (error) {
    const status = statusOf(error) as number;
    const { message, details } = error as VarveError;
    const isRefused = [400, 409, 412, 413, 417].includes(status);
    // A proxy's 413 has no CORS headers, so the browser reports it as it would a lost connection.
    if (!isRefused && (body.size < MIN_SUSPECT_SIZE || !(await wasCutOff(server, error)))) throw error;
    if (!isRefused || status === 413) throughput.failedToSend(body.size, !!details.timedOut);
    if (isSingle) {
      if (isRefused) return [{ error: status === 409 ? 'conflict' : String(status), reason: message }];
      if (details.timedOut || status !== 0) throw error;
      if (!isRetry) return writeAll(server, documents, true);
      const reason = `Its request of ${body.size} bytes does not get through, though small ones do. A proxy may limit their size.`;
      return [{ error: TOO_LARGE, reason }];
    }
  }
  const half = documents.length >> 1;
  return [...(await writeAll(server, documents.slice(0, half))), ...(await writeAll(server, documents.slice(half)))];
}
