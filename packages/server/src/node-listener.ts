/** The parts of Node's request and response that are used, so that this entry needs no types of Node's. */
interface NodeRequest extends AsyncIterable<unknown> {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly rawHeaders: readonly string[];
}

interface NodeResponse {
  writeHead(status: number, headers?: Record<string, string>): unknown;
  write(bytes: Uint8Array): boolean;
  end(): unknown;
  destroy(): unknown;
  once(event: 'close' | 'drain', listener: () => void): unknown;
}

function requestOf(incoming: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET', url = '/', rawHeaders } = incoming;
  const headers = new Headers();
  for (let at = 0; at < rawHeaders.length; at += 2)
    if (rawHeaders[at][0] !== ':') headers.append(rawHeaders[at], rawHeaders[at + 1]);
  const chunks = incoming[Symbol.asyncIterator]();
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    const { done, value } = await chunks.next();
    if (done) controller.close();
    else controller.enqueue(value);
  };
  const body = method === 'GET' || method === 'HEAD' ? undefined : new ReadableStream({ pull }, { highWaterMark: 0 });
  return new Request(`http://${headers.get('host') ?? 'localhost'}${url}`, {
    method,
    headers,
    body,
    signal,
    duplex: 'half',
  } as RequestInit);
}

/**
 * Makes a Fetch-API handler into a listener for `http.createServer` or Express. No body parser may come before it.
 *
 * @example
 * ```ts
 * import { createServer } from 'node:http';
 * import { nodeListener, syncHandler } from 'varve/server';
 *
 * const handler = syncHandler({
 *   schema,
 *   store,
 *   authenticate: (request) => userOf(request.headers.get('authorization')),
 * });
 * createServer(nodeListener(handler)).listen(3000);
 * ```
 */
export function nodeListener(
  handler: (request: Request) => Promise<Response>,
): (request: NodeRequest, response: NodeResponse) => void {
  const serve = async (incoming: NodeRequest, outgoing: NodeResponse): Promise<void> => {
    const closing = new AbortController();
    let resume = (): void => undefined;
    outgoing.once('close', () => {
      closing.abort();
      resume();
    });
    const response = await handler(requestOf(incoming, closing.signal));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    const reader = response.body?.getReader();
    const cancel = (): void => void reader?.cancel().catch(() => undefined);
    closing.signal.addEventListener('abort', cancel);
    if (closing.signal.aborted) cancel();
    for (let bytes = (await reader?.read())?.value; bytes; bytes = (await reader?.read())?.value) {
      if (outgoing.write(bytes) || closing.signal.aborted) continue;
      await new Promise<void>((resolve) => {
        resume = resolve;
        outgoing.once('drain', resolve);
      });
    }
    outgoing.end();
  };
  return (incoming, outgoing) => void serve(incoming, outgoing).catch(() => outgoing.destroy());
}
