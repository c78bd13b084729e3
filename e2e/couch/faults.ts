import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

/** What a proxy does to an answer. The first four look like success. */
export type Lie = 'sign-in page' | 'other JSON' | 'cut short' | 'one byte changed' | 'own 404' | 'lost' | 'silence';

export interface Faults {
  /** A larger request gets a 413 with no CORS headers, as from nginx. */
  readonly bodyLimit?: number;
  /** Of answers. */
  readonly bytesPerSecond?: number;
  /** A longer answer is broken off. */
  readonly answerLimit?: number;
  readonly lies?: readonly Lie[];
  /** A pattern for the method and path of the requests that are lied to. By default, all. */
  readonly about?: string;
  /** The share of those. By default, all. */
  readonly chance?: number;
  readonly seed?: number;
}

const TICKS_PER_SECOND = 20;

function told(lie: Lie | undefined, body: Buffer): Buffer {
  if (lie === 'sign-in page') return Buffer.from('<!doctype html><title>Sign in to the hotel Wi-Fi</title>');
  if (lie === 'other JSON' || lie === 'own 404') return Buffer.from('{"ok":true,"results":[],"rows":[]}');
  if (lie === 'cut short') return body.subarray(0, body.length >> 1);
  // The first byte, since a change inside a JSON text is beyond what a client can notice.
  return lie === 'one byte changed' ? Buffer.from(body.map((byte, at) => (at === 0 ? byte ^ 1 : byte))) : body;
}

/** Sends the server's answer on, as the faults have it. */
export async function relay(
  answer: IncomingMessage,
  response: ServerResponse,
  faults: Faults,
  lie: Lie | undefined,
): Promise<void> {
  const body = told(lie, Buffer.concat(await answer.toArray()));
  const { 'transfer-encoding': _, ...headers } = answer.headers;
  if (lie === 'silence') return;
  const status = lie === 'own 404' ? 404 : lie === 'sign-in page' || lie === 'other JSON' ? 200 : answer.statusCode;
  response.writeHead(status ?? 502, { ...headers, 'content-length': body.length });
  const end = lie === 'lost' ? 1 : Math.min(body.length, faults.answerLimit ?? Infinity);
  const step = Math.ceil((faults.bytesPerSecond ?? Infinity) / TICKS_PER_SECOND);
  for (let at = 0; at < end && !response.destroyed; at += step) {
    await new Promise((resolve) => response.write(body.subarray(at, Math.min(end, at + step)), resolve));
    if (at + step < end) await sleep(1000 / TICKS_PER_SECOND);
  }
  if (end < body.length) response.destroy();
  else response.end();
}
