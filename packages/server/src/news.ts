import { respond } from './http';
import type { SyncStore } from './store';

const SIGN_OF_LIFE_MS = 15_000;
/** The device then connects again, and so passes `authenticate` again. */
const LIFETIME_MS = 5 * 60_000;

/** Server-sent events that say only that a space has changed. The first comes at once, for whatever was missed before. */
export function news(store: SyncStore, space: string, signal: AbortSignal): Response {
  let stop = (): void => undefined;
  const stream = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        const send = (text: string): void => {
          // Two notices that wait unread say no more than one.
          if ((controller.desiredSize ?? 0) > (text === ':\n\n' ? 1 : 0))
            controller.enqueue(new TextEncoder().encode(text));
        };
        const notify = (): void => send('data: !\n\n');
        const end = (): void => {
          stop();
          controller.close();
        };
        const unlisten = store.listen(space, notify);
        const [beat, lifetime] = [setInterval(() => send(':\n\n'), SIGN_OF_LIFE_MS), setTimeout(end, LIFETIME_MS)];
        stop = () => {
          unlisten();
          clearInterval(beat);
          clearTimeout(lifetime);
          signal.removeEventListener('abort', end);
        };
        signal.addEventListener('abort', end);
        notify();
        if (signal.aborted) end();
      },
      cancel: () => stop(),
    },
    { highWaterMark: 2 },
  );
  const response = respond(stream, 'text/event-stream');
  response.headers.set('x-accel-buffering', 'no');
  return response;
}
