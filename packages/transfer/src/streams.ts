import { causeOf, show, tagOf, VarveError } from '@varve/document';
import { pace } from '@varve/storage';
import { aborted, checkSignal, type TransferOptions } from './task';

export type Bytes = Uint8Array<ArrayBuffer>;
export type Source = Blob | ReadableStream<Uint8Array>;

/** Larger chunks are cut up, so that no step of the page's work on them is long. */
const MAX_CHUNK = 128 * 1024;

/** The chunks of a stream. Safari cannot iterate one. It cancels the stream if it is left early. */
export async function* chunksOf<Chunk>(stream: ReadableStream<Chunk>, signal?: AbortSignal): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  // Cancelling ends a read that would wait for ever.
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  try {
    checkSignal(signal);
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    checkSignal(signal);
  } finally {
    signal?.removeEventListener('abort', cancel);
    cancel();
  }
}

/** The bytes of a file or a stream in small chunks, with progress reported and the page left time to breathe. */
export async function* bytesOf(source: Source, { signal, onProgress }: TransferOptions): AsyncGenerator<Bytes> {
  const kind = source && tagOf(source);
  const isBlob = kind === 'Blob' || kind === 'File';
  if (!isBlob && (kind !== 'ReadableStream' || (source as ReadableStream).locked))
    throw new VarveError(
      'invalid-argument',
      `Expected a Blob, a File or an unread ReadableStream, not ${show(source)}.`,
    );
  const chunks = chunksOf(isBlob ? (source as Blob).stream() : (source as ReadableStream<Uint8Array>), signal);
  const unreadable = (error: unknown): never => {
    throw error instanceof VarveError
      ? error
      : new VarveError('invalid-argument', `The source could not be read (${causeOf(error)}).`);
  };
  let done = 0;
  try {
    for (let next = await chunks.next().catch(unreadable); !next.done; next = await chunks.next().catch(unreadable)) {
      // They may be of another realm, such as an iframe's or a test runner's.
      if (tagOf(next.value) !== 'Uint8Array') unreadable(new TypeError('it must give bytes'));
      for (let at = 0; at < next.value.length; at += MAX_CHUNK) {
        const chunk = next.value.subarray(at, at + MAX_CHUNK) as Bytes;
        yield chunk;
        done += chunk.length;
        onProgress?.({ phase: 'reading', done, total: isBlob ? (source as Blob).size : undefined });
        await pace();
        checkSignal(signal);
      }
    }
  } finally {
    await chunks.return(undefined);
  }
}

/** A stream that runs its generator only as it is read, and ends it when it is cancelled or the signal fires. */
export function streamOf(
  chunks: AsyncGenerator<Bytes>,
  signal?: AbortSignal,
  onEnd?: () => Promise<unknown>,
): ReadableStream<Bytes> {
  const listening = new AbortController();
  const end = async (): Promise<void> => {
    listening.abort();
    await chunks.return(undefined);
    await onEnd?.();
  };
  return new ReadableStream<Bytes>({
    start(controller) {
      const stop = (): void => {
        controller.error(aborted());
        end().catch(() => undefined);
      };
      if (signal?.aborted) stop();
      signal?.addEventListener('abort', stop, { signal: listening.signal });
    },
    async pull(controller) {
      const next = await chunks.next().catch((error) => end().then(() => Promise.reject(error)));
      if (listening.signal.aborted) return;
      if (!next.done) return controller.enqueue(next.value);
      await end();
      controller.close();
    },
    cancel: end,
  });
}

/**
 * Gathers an export into a Blob. `new Response(stream).blob()` would hide the export's own error behind "Failed to
 * fetch".
 *
 * @example
 * ```ts
 * import { exportFile, toBlob } from 'varve/transfer';
 *
 * const url = URL.createObjectURL(await toBlob(exportFile(db.cities, { format: 'csv' }), 'text/csv'));
 * ```
 */
export async function toBlob(stream: ReadableStream<Uint8Array>, type = ''): Promise<Blob> {
  const parts: Blob[] = [];
  // A browser can keep a Blob's bytes on disk.
  for await (const chunk of bytesOf(stream, {})) parts.push(new Blob([chunk]));
  return new Blob(parts, { type });
}
