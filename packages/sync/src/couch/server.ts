import { causeOf, isPlainObject, toBase64, type VarveError } from '@varve/document';
import { statusOf, syncFailed } from '../failures';
import { sleep, withAnySignal } from '../signals';
import type { SyncJob } from '../types';
import type { Throughput } from './throughput';

/** A call fails after this much silence, however long its answer has been arriving. */
const SILENCE_MS = 60_000;
const MAX_TRIES = 4;
const MAX_WAIT_MS = 60_000;

export interface Call {
  readonly method?: string;
  readonly query?: Readonly<Record<string, unknown>>;
  readonly body?: Blob | object;
  /** Ends this call alone. */
  readonly signal?: AbortSignal;
  /** In place of `JSON.parse`. */
  readonly parse?: (text: string) => unknown;
  /** Told the length of the answer. */
  readonly onText?: (length: number) => void;
}

/** A 404 counts only in CouchDB's own words. A proxy's says nothing of the document. */
export function unlessMissing(error: unknown): undefined {
  if (statusOf(error) !== 404 || (error as VarveError).details.error !== 'not_found') throw error;
  return undefined;
}

function waitAfter(response: Response, tries: number): number {
  const asked = response.headers.get('Retry-After') ?? '';
  const milliseconds = /^\d+$/.test(asked) ? 1000 * Number(asked) : Date.parse(asked) - Date.now();
  return Math.min(MAX_WAIT_MS, milliseconds >= 0 ? milliseconds : 250 * 2 ** tries);
}

function parsed(text: string, parse: (text: string) => unknown = JSON.parse): unknown {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

function refusal({ status }: Response, text: string): VarveError {
  const { error, reason } = Object(parsed(text));
  const words = [error, reason]
    .filter((word) => typeof word === 'string')
    .join(': ')
    .slice(0, 300);
  return syncFailed(
    `The server answered ${status}${words && ` (${words})`}.`,
    status,
    typeof error === 'string' ? { error } : {},
  );
}

/** One database on a CouchDB server. Every call ends, and every failure is a `VarveError`. */
export class Server {
  /** Without credentials. */
  readonly address: string;
  private readonly headers: Headers;

  constructor(
    private readonly job: SyncJob,
    readonly signal: AbortSignal,
    readonly throughput: Throughput,
  ) {
    const url = new URL(job.url as string);
    this.address = url.origin + url.pathname.replace(/\/*$/, '/');
    this.headers = new Headers({ Accept: 'application/json', ...job.headers });
    if (!url.username || this.headers.has('Authorization')) return;
    // `fetch` refuses a URL that has them.
    const login = [url.username, url.password].map(decodeURIComponent).join(':');
    this.headers.set('Authorization', `Basic ${toBase64(new TextEncoder().encode(login))}`);
  }

  /** A 200 may come from a sign-in page or a cache, so an answer is taken only if it `isRight` for its question. */
  async json<Answer>(path: string, call: Call, isRight: (answer: Answer) => boolean): Promise<Answer> {
    const decoder = new TextDecoder();
    let text = '';
    await this.send(path, call, (bytes) => {
      text += decoder.decode(bytes, { stream: true });
    });
    call.onText?.(text.length);
    const answer = parsed(text, call.parse);
    if ((isPlainObject(answer) || Array.isArray(answer)) && isRight(answer as Answer)) return answer as Answer;
    throw syncFailed(
      `${this.address} does not answer as a CouchDB database does. Check the URL, and any proxy on the way.`,
    );
  }

  /** Hands over the body of a successful answer as it arrives. */
  async send(path: string, call: Call, onBytes: (bytes: Uint8Array<ArrayBuffer>) => void): Promise<void> {
    const { method = call.body ? 'POST' : 'GET', query = {} } = call;
    const body = call.body && (call.body instanceof Blob ? call.body : new Blob([JSON.stringify(call.body)]));
    const url = new URL(this.address + path);
    // A sequence is any JSON, and is sent back as it came.
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) url.searchParams.set(name, typeof value === 'string' ? value : JSON.stringify(value));
    const headers = new Headers(this.headers);
    if (body) headers.set('Content-Type', 'application/json');
    const request = { method, headers, body, credentials: this.job.credentials, cache: 'no-store' } as const;
    for (let tries = 1; ; tries++) {
      const { response, complaint } = await this.exchange(url, request, call.signal ?? this.signal, onBytes);
      if (response.ok) return;
      if ((response.status !== 429 && response.status !== 503) || tries === MAX_TRIES)
        throw refusal(response, complaint);
      await sleep(waitAfter(response, tries), this.signal);
    }
  }

  private async exchange(
    url: URL,
    request: RequestInit & { readonly body?: Blob },
    stop: AbortSignal,
    onBytes: (bytes: Uint8Array<ArrayBuffer>) => void,
  ): Promise<{ response: Response; complaint: string }> {
    const silence = new AbortController();
    let timer = setTimeout(() => silence.abort(), SILENCE_MS + this.throughput.timeToSend(request.body?.size ?? 0));
    try {
      return await withAnySignal([stop, silence.signal], async (signal) => {
        const response = await fetch(url, { ...request, signal });
        const [reader, decoder] = [response.body?.getReader(), new TextDecoder()];
        for (let complaint = ''; ; ) {
          clearTimeout(timer);
          timer = setTimeout(() => silence.abort(), SILENCE_MS);
          const bytes = (await reader?.read())?.value;
          if (!bytes) return { response, complaint };
          if (response.ok) onBytes(bytes);
          else complaint += decoder.decode(bytes, { stream: true });
        }
      });
    } catch (error) {
      const timedOut = silence.signal.aborted;
      const cause = timedOut ? `it was silent for ${SILENCE_MS / 1000} s` : causeOf(error);
      const message = `${this.address} could not be reached (${cause}). Check the network, and the server's CORS settings.`;
      throw syncFailed(message, 0, timedOut ? { timedOut } : {});
    } finally {
      clearTimeout(timer);
    }
  }
}
