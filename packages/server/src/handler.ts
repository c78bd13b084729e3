import { DIGEST, isPlainObject, show, VarveError } from '@varve/document';
import { digestOf } from '@varve/engine';
import type { Schema } from '@varve/schema';
import { badRequest, bodyOf, jsonOf, Refusal, respond } from './http';
import { serverLimits } from './limits';
import { news } from './news';
import { pull } from './pull';
import { push, type Rule, type Verdict, type WriteProposal } from './push';
import { servedCollections } from './served-collection';
import type { SyncStore } from './store';

export interface HandlerOptions<S extends Schema> {
  /** The app's own. Its `synced()` collections are served. */
  readonly schema: S;
  readonly store: SyncStore;
  /** Gives the caller's space, such as a user or a team, or null to refuse. Nothing ever crosses between spaces. */
  readonly authenticate: (request: Request) => string | null | undefined | Promise<string | null | undefined>;
  /** May refuse or amend each valid write from a device. */
  readonly beforeWrite?: (proposal: WriteProposal<S>) => Verdict | Promise<Verdict>;
  /** Told of each failure on the server's side, of which the device learns nothing. By default it logs them. */
  readonly onError?: (error: unknown) => void;
}

const OPTIONS = ['schema', 'store', 'authenticate', 'beforeWrite', 'onError'];

export function checkedSpace(space: unknown): string {
  if (typeof space === 'string' && space !== '' && space.length <= serverLimits.nameLength) return space;
  throw new VarveError(
    'invalid-argument',
    `A space must be text of 1 to ${serverLimits.nameLength} characters, not ${show(space)}.`,
  );
}

function checkHandlerOptions(options: unknown): void {
  const refuse = (problem: string): VarveError => new VarveError('invalid-argument', `syncHandler ${problem}.`);
  if (!isPlainObject(options)) throw refuse(`needs an object of options, not ${show(options)}`);
  for (const name of Object.keys(options))
    if (!OPTIONS.includes(name)) throw refuse(`has no option "${name}". It has ${OPTIONS.join(', ')}`);
  if (typeof options.authenticate !== 'function')
    throw refuse("needs authenticate, a function that gives the caller's space");
  if (typeof Object(options.store).commit !== 'function') throw refuse('needs a store, such as postgresStore(pool)');
  for (const name of ['beforeWrite', 'onError'])
    if (options[name] !== undefined && typeof options[name] !== 'function')
      throw refuse(`needs ${name} to be a function`);
}

async function blob(store: SyncStore, space: string, request: Request, digest: string): Promise<Response> {
  if (!DIGEST.test(digest)) throw badRequest('The digest is malformed');
  if (request.method === 'GET') {
    const bytes = await store.getBlob(space, digest);
    if (!bytes) throw new Refusal(404, 'no-blob', 'There is no such blob');
    // With its own type, an uploaded page could run as a part of this site.
    return respond(bytes, 'application/octet-stream');
  }
  const body = await bodyOf(request, serverLimits.blobSize);
  // A device on plain HTTP cannot hash, so it names its blobs at random.
  if (digest.endsWith('=') && (await digestOf(body)) !== digest) throw badRequest('The bytes do not have this digest');
  await store.putBlob(space, digest, new Uint8Array(await body.arrayBuffer()));
  return respond('{"varve":"blob"}');
}

/**
 * Makes the request handler that `httpRemote` talks to. It keeps no state of its own, and answers at whatever one
 * address you mount it.
 *
 * @example
 * ```ts
 * import { syncHandler } from 'varve/server';
 *
 * const handler = syncHandler({
 *   schema,
 *   store,
 *   authenticate: (request) => userOf(request.headers.get('authorization')),
 * });
 * ```
 */
export function syncHandler<S extends Schema>(options: HandlerOptions<S>): (request: Request) => Promise<Response> {
  checkHandlerOptions(options);
  const { schema, store, authenticate, beforeWrite, onError = console.error } = options;
  const collections = servedCollections(schema, 'syncHandler');
  const answer = async (request: Request): Promise<Response> => {
    const caller = await authenticate(request);
    if (!caller) throw new Refusal(401, 'unauthorized', 'The server does not know who is asking');
    const space = checkedSpace(caller);
    const query = new URL(request.url).searchParams;
    const action = query.get('action');
    const call = `${request.method} ${action}`;
    if (call === 'GET news') return news(store, space, request.signal);
    if (call === 'GET blob' || call === 'PUT blob') return blob(store, space, request, query.get('digest') ?? '');
    if (call !== 'POST pull' && call !== 'POST push')
      throw new Refusal(404, 'unknown-action', 'This address is for httpRemote');
    const body = await jsonOf(request, serverLimits.requestSize);
    const collection = collections.get(body.collection as string);
    if (!collection) throw badRequest(`The server's schema has no synced collection ${show(body.collection)}`);
    const feed = { space, collection: collection.name };
    const rule: Rule | undefined =
      beforeWrite && ((proposal) => beforeWrite({ ...proposal, request } as WriteProposal<S>));
    const fields = await (action === 'pull' ? pull(store, feed, body) : push(store, feed, collection, body, rule));
    return respond(`${JSON.stringify({ varve: action, steps: collection.steps }).slice(0, -1)},${fields}}`);
  };
  return (request) =>
    answer(request).catch((cause) => {
      if (!(cause instanceof Refusal)) onError(cause);
      const { status, error, message } = cause instanceof Refusal ? cause : new Refusal(500, 'failed', 'See its log');
      return respond(JSON.stringify({ error, reason: message }), undefined, status);
    });
}
