import { isPlainObject, type PlainObject } from '@varve/document';

/** A request that is turned down. Its message is sent to the caller. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly error: string,
    reason: string,
  ) {
    super(reason);
  }
}

export const badRequest = (reason: string): Refusal => new Refusal(400, 'bad-request', reason);

export function respond(body: BodyInit, type = 'application/json', status = 200): Response {
  const headers = {
    'content-type': type,
    'cache-control': 'no-store, no-transform',
    'x-content-type-options': 'nosniff',
  };
  return new Response(body, { status, headers });
}

/** It stops reading as soon as the body is too large. */
export async function bodyOf(request: Request, most: number): Promise<Blob> {
  const tooLarge = new Refusal(413, 'too-large', `The body may have at most ${most} bytes`);
  if (Number(request.headers.get('content-length')) > most) throw tooLarge;
  const [reader, parts] = [request.body?.getReader(), [] as Uint8Array<ArrayBuffer>[]];
  for (let size = 0; reader; ) {
    const { value } = await reader.read().catch(() => Promise.reject(badRequest('The body was cut short')));
    if (!value) break;
    size += value.length;
    if (size > most) throw tooLarge;
    parts.push(value);
  }
  return new Blob(parts);
}

export async function jsonOf(request: Request, most: number): Promise<PlainObject> {
  // A form on another site cannot send this type, so a cookie alone is of no use to it.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? ''))
    throw new Refusal(415, 'not-json', 'The content type must be application/json');
  const text = await (await bodyOf(request, most)).text();
  try {
    const json = JSON.parse(text);
    if (isPlainObject(json)) return json;
  } catch {
    // It is refused below.
  }
  throw badRequest('The body must be a JSON object');
}
