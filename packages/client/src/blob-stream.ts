import { snapshotArgument } from '@varve/document';
import type { BlobChunk } from '@varve/protocol';
import { settled, type Target } from './target';

/** Asks for one chunk at a time, so a stream that is dropped holds nothing in the worker. */
export function blobStream(target: Target, id: unknown, path: string): ReadableStream<Uint8Array<ArrayBuffer>> {
  const where = settled(() => snapshotArgument({ id, path }, 'id'));
  const read = (position: number, digest?: string): Promise<BlobChunk> =>
    target.call(() => ({ kind: 'blob', ...where(), position, digest }));
  let first: BlobChunk;
  let position = 0;
  let received = 0;
  return new ReadableStream({
    // The first chunk is asked for at once, ahead of any later call.
    async start() {
      first = await read(0);
    },
    async pull(controller) {
      const chunk = position > 0 ? await read(position, first.digest) : first;
      position++;
      received += chunk.bytes?.length ?? 0;
      if (chunk.bytes) controller.enqueue(chunk.bytes);
      if (received === first.size) controller.close();
    },
  });
}
