import { checkOptions, type Database, type OptionRules, observeTopic, transportOf } from '@varve/client';
import { hasCode, VarveError } from '@varve/document';
import { type ErrorEnvelope, fromEnvelope } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { BehaviorSubject, type Observable } from 'rxjs';
import type { Remote } from '../remote/contract';
import type { Asking } from '../remote/messages';
import { sleep } from '../signals';
import type { Command, Direction, SyncStatus } from '../types';
import { addressOf, HTTP_RULES, type HttpOptions, headersFrom, isOneOf } from './http-options';
import { RemoteCaller } from './remote-caller';
import { topicFor } from './topic';

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;
/** CouchDB locks a user out after five wrong passwords within five minutes. */
const SAME_PASSWORD_MS = 150_000;

interface Settings<Name extends string> {
  /** By default, all that are `synced()`. */
  readonly collections?: readonly Name[];
  /** By default, `both`. */
  readonly direction?: Direction;
  /** Keeps syncing until it is stopped. By default it syncs once. */
  readonly live?: boolean;
}

/** For CouchDB. A function for `headers` is called at the start, and again whenever the server answers 401. */
export interface SyncOptions<Name extends string = string> extends Settings<Name>, HttpOptions {
  /** Of a database on a CouchDB server. It may hold a user name and a password. */
  readonly url: string;
}

/** For any other back end. */
export interface RemoteSyncOptions<Name extends string = string> extends Settings<Name> {
  readonly remote: Remote;
}

export interface Sync {
  /** The current status, then each change to it. It completes when the sync ends. */
  readonly status$: Observable<SyncStatus>;
  /** Resolves when it has finished or been stopped, and rejects if it cannot go on. */
  readonly done: Promise<void>;
  /**
   * Stops this sync. Changes that have not been sent wait for the next one.
   *
   * @example
   * ```ts
   * import { httpRemote, startSync } from 'varve/sync';
   *
   * const sync = startSync(db, { remote: httpRemote('/sync'), live: true });
   * sync.stop();
   * await sync.done;
   * ```
   */
  stop(): void;
}

const RULES: OptionRules = {
  url: [(value) => addressOf(value) !== undefined, 'an HTTP or HTTPS address'],
  collections: [
    (value) => Array.isArray(value) && value.length > 0 && value.every((name) => typeof name === 'string'),
    'an array of names',
  ],
  direction: /* @__PURE__ */ isOneOf('push', 'pull', 'both'),
  live: /* @__PURE__ */ isOneOf(true, false),
  remote: [
    (value) => ['pull', 'push'].every((name) => typeof Object(value)[name] === 'function'),
    'an object with the functions pull and push',
  ],
  headers: HTTP_RULES.headers,
  credentials: HTTP_RULES.credentials,
};

/**
 * Syncs with a CouchDB database or a `Remote`. Every tab may call it: they take turns.
 *
 * @example
 * ```ts
 * import { startSync } from 'varve/sync';
 *
 * const sync = startSync(db, { url: 'https://couch.example.com/atlas', live: true });
 * sync.status$.subscribe(({ state, toPush }) => render(`${state}, ${toPush} to send`));
 * ```
 */
export function startSync<S extends Schema>(
  db: Database<S>,
  given: SyncOptions<keyof S['collections'] & string> | RemoteSyncOptions<keyof S['collections'] & string>,
): Sync {
  const transport = transportOf(db, 'startSync');
  const {
    url,
    remote,
    collections,
    direction = 'both',
    live = false,
    headers,
    credentials,
  } = checkOptions(given as Partial<SyncOptions & RemoteSyncOptions>, RULES, 'startSync');
  if (url === undefined && !remote) throw new VarveError('invalid-argument', 'startSync needs a url or a remote.');
  if (remote && (url ?? headers ?? credentials) !== undefined)
    throw new VarveError('invalid-argument', 'startSync takes no url, headers or credentials beside a remote.');
  const caller = remote && new RemoteCaller(transport, remote, live && direction !== 'push');
  const job = {
    url: addressOf(url),
    collections: collections && [...collections],
    direction,
    live,
    credentials,
  };
  const status = new BehaviorSubject<SyncStatus>({
    state: 'syncing',
    toPush: 0,
    toPull: 0,
    held: 0,
    rejected: 0,
    conflicts: 0,
  });
  const stopping = new AbortController();
  const { signal } = stopping;
  const stopped = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
  let refusals = 0;
  /** The headers of the last request whose password the server refused. */
  let refused: { readonly sent: string; readonly at: number; readonly error: VarveError } | undefined;

  const attempt = async (): Promise<void> => {
    const current = await Promise.race([headersFrom(headers), stopped]);
    if (!current || signal.aborted) return;
    const mayRenewHeaders = typeof headers === 'function' && refusals === 0;
    const input: Command = { command: 'sync', job: { ...job, headers: current, mayRenewHeaders } };
    const hasPassword = /^Basic /i.test(
      current.authorization ?? (job.url && new URL(job.url).username ? 'Basic ' : ''),
    );
    const sent = JSON.stringify(current);
    if (refused?.sent === sent && Date.now() - refused.at < SAME_PASSWORD_MS) throw refused.error;
    await new Promise<void>((resolve, reject) => {
      const next = (message: SyncStatus<ErrorEnvelope> | Asking): void => {
        if ('asks' in message) return void caller?.take(message);
        const { error, ...rest } = message;
        if (rest.state === 'idle') refusals = 0;
        status.next({ ...rest, ...(error && { error: fromEnvelope(error) }) });
      };
      const subscription = observeTopic<SyncStatus<ErrorEnvelope> | Asking>(transport, topicFor(input)).subscribe({
        next,
        error: reject,
        complete: resolve,
      });
      void stopped.then(() => resolve(subscription.unsubscribe()));
    }).catch((error: VarveError) => {
      const isWrongPassword = error.details.status === 401 && !('id' in error.details) && hasPassword;
      if (isWrongPassword) refused = { sent, at: Date.now(), error };
      throw error;
    });
  };
  const run = async (): Promise<void> => {
    while (!signal.aborted) {
      try {
        return await attempt();
      } catch (caught) {
        const error = caught as VarveError;
        const isRefused = hasCode(error, 'sync-failed') && error.details.status === 401;
        // A token that has run out is no failure until a fresh one is refused too.
        if (isRefused && refusals++ === 0 && typeof headers === 'function') continue;
        status.next({ ...status.value, state: error.details.status === 0 ? 'offline' : 'error', error });
        if (!isRefused || !live) throw error;
        await sleep(Math.min(LAST_RETRY_MS, FIRST_RETRY_MS * 2 ** (refusals - 2)), signal);
      }
    }
  };
  const done = run().finally(() => {
    status.complete();
    caller?.stop();
  });
  // An app may watch `status$` alone.
  done.catch(() => undefined);
  return { status$: status.asObservable(), done, stop: () => stopping.abort() };
}
