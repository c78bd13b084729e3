import { checkOptions } from '@varve/client';
import { causeOf, documentFromJson, documentToJson, show, VarveError } from '@varve/document';
import { statusOf, syncFailed } from '../failures';
import type { LocalChange, PushResult, Remote, RemoteDocument } from '../remote/contract';
import { sleep } from '../signals';
import { addressOf, HTTP_RULES, type HttpOptions, headersFrom } from './http-options';

/** The server sends a sign of life three times as often. */
const SILENCE_MS = 45_000;
const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 30_000;

/** `steps` come once for a whole answer. */
function fromWire<Wire extends Partial<RemoteDocument>>(wire: Wire, steps: unknown): Wire {
  const { id, document, version } = wire;
  return {
    ...wire,
    ...(typeof id === 'object' && { id: documentFromJson(id) }),
    ...(document && { document: documentFromJson(document), steps: (version ?? 0) > 1 ? steps : undefined }),
  };
}

/**
 * Makes the `Remote` that talks to a `syncHandler` from `varve/server`.
 *
 * @example
 * ```ts
 * import { httpRemote, startSync } from 'varve/sync';
 *
 * const remote = httpRemote('/sync', { headers: async () => ({ authorization: `Bearer ${await token()}` }) });
 * startSync(db, { remote, live: true });
 * ```
 */
export function httpRemote(url: string, options?: HttpOptions): Remote {
  const { headers, credentials } = checkOptions(options, HTTP_RULES, 'httpRemote');
  const address = addressOf(url);
  if (!address || new URL(address).username)
    throw new VarveError(
      'invalid-argument',
      `httpRemote needs an HTTP or HTTPS address with no user name, not ${show(url)}.`,
    );
  const place = address.replace(/[?#].*/, '');
  const strange = (): VarveError =>
    syncFailed(`${place} does not answer as a syncHandler does. Check the URL, and any proxy on the way.`);

  const request = async (query: Record<string, string>, init: RequestInit, type?: string): Promise<Response> => {
    const target = new URL(address);
    for (const [name, value] of Object.entries(query)) target.searchParams.set(name, value);
    const given = { ...(await headersFrom(headers)), ...(type && { 'content-type': type }) };
    const response = await fetch(target, { ...init, headers: given, credentials, cache: 'no-store' }).catch((error) => {
      throw syncFailed(
        `${place} could not be reached (${causeOf(error)}). Check the network, and the server's CORS settings.`,
        0,
      );
    });
    if (response.ok) return response;
    const { error, reason } = Object(await response.json().catch(() => undefined));
    const words = typeof reason === 'string' ? ` (${reason.slice(0, 300)})` : '';
    const details = {
      ...(typeof error === 'string' && { error }),
      ...(error === 'other-database' && { isOtherDatabase: true }),
    };
    throw syncFailed(`The server answered ${response.status}${words}.`, response.status, details);
  };
  /** A 200 may come from a sign-in page, so an answer must say which action it answers. */
  const answerTo = async (action: string, response: Response): Promise<Record<string, never>> => {
    const answer = Object(await response.json().catch(() => undefined));
    if (answer.varve !== action) throw strange();
    return answer;
  };
  const post = async (action: string, body: object, signal: AbortSignal): Promise<Record<string, never>> =>
    answerTo(
      action,
      await request({ action }, { method: 'POST', body: JSON.stringify(body), signal }, 'application/json'),
    );

  const push: Remote['push'] = async (call) => {
    const { collection, checkpoint, changes, signal } = call;
    const toWire = ({ steps: _steps, ...change }: LocalChange): object => ({
      ...change,
      id: documentToJson(change.id),
      document: documentToJson(change.document),
    });
    try {
      const { results, steps } = await post('push', { collection, checkpoint, changes: changes.map(toWire) }, signal);
      return (results as PushResult[]).map((result) =>
        'conflict' in result ? { conflict: fromWire(result.conflict, steps) } : fromWire(result as object, steps),
      ) as PushResult[];
    } catch (error) {
      if (statusOf(error) !== 413) throw error;
      if (changes.length === 1) return [{ rejected: `It is too large. ${causeOf(error)}` }];
      const halves = [changes.slice(0, changes.length >> 1), changes.slice(changes.length >> 1)];
      return [...(await push({ ...call, changes: halves[0] })), ...(await push({ ...call, changes: halves[1] }))];
    }
  };

  /** Reads one stream of notices until it ends or falls silent. */
  const listen = async (notify: () => void, stopped: AbortSignal): Promise<void> => {
    const ending = new AbortController();
    const end = (): void => ending.abort();
    let timer = setTimeout(end, SILENCE_MS);
    stopped.addEventListener('abort', end);
    try {
      const reader = (await request({ action: 'news' }, { signal: ending.signal })).body?.getReader();
      for (let bytes = (await reader?.read())?.value; bytes; bytes = (await reader?.read())?.value) {
        clearTimeout(timer);
        timer = setTimeout(end, SILENCE_MS);
        // One character tells a notice from a sign of life, however the stream is cut.
        if (bytes.includes('!'.charCodeAt(0))) notify();
      }
    } finally {
      clearTimeout(timer);
      stopped.removeEventListener('abort', end);
    }
  };

  return {
    async pull({ collection, checkpoint, limit, signal }) {
      const {
        changes,
        steps,
        checkpoint: next,
        hasMore,
        reset,
      } = await post('pull', { collection, checkpoint, limit }, signal);
      return {
        changes: (changes as RemoteDocument[]).map((each) => fromWire(each, steps)),
        checkpoint: next,
        hasMore,
        reset,
      };
    },
    push,
    subscribe(notify) {
      const stopping = new AbortController();
      const keepListening = async (): Promise<void> => {
        for (let wait = FIRST_RETRY_MS; !stopping.signal.aborted; wait = Math.min(LAST_RETRY_MS, 2 * wait)) {
          const started = performance.now();
          // The next pull meets the same failure, and reports it. A new stream begins with a notice.
          await listen(notify, stopping.signal).catch(() => undefined);
          if (performance.now() - started > LAST_RETRY_MS) wait = FIRST_RETRY_MS;
          await sleep(wait * (0.5 + Math.random() / 2), stopping.signal);
        }
      };
      void keepListening();
      return () => stopping.abort();
    },
    async putBlob({ digest, blob, signal }) {
      try {
        const init = { method: 'PUT', body: blob, signal };
        return void (await answerTo(
          'blob',
          await request({ action: 'blob', digest }, init, 'application/octet-stream'),
        ));
      } catch (error) {
        if (statusOf(error) !== 413) throw error;
        return { rejected: `Its blob is too large. ${causeOf(error)}` };
      }
    },
    async getBlob({ digest, signal }) {
      try {
        return await (await request({ action: 'blob', digest }, { signal })).blob();
      } catch (error) {
        if ((error as VarveError).details?.error !== 'no-blob') throw error;
        return undefined;
      }
    },
  };
}
