/*
 * jsdom hides some of what both browsers and Node have. Where a test's environment lacks one of these, it gets Node's
 * own. Nothing that is there is replaced.
 */

const FROM_NODE: Readonly<Record<string, readonly string[]>> = {
  'node:util': ['TextEncoder', 'TextDecoder'],
  'node:stream/web': [
    'ReadableStream',
    'WritableStream',
    'TransformStream',
    'CompressionStream',
    'DecompressionStream',
  ],
};

function lend(holder: object, name: string, value: unknown): void {
  if (Reflect.get(holder, name) === undefined)
    Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}

/** An older jsdom gives a blob's bytes only to a `FileReader`, which waits for a timer that a test may have stopped. */
function bytesIn(blob: Blob): Uint8Array<ArrayBuffer> {
  const [hidden] = Object.getOwnPropertySymbols(blob).map((symbol) => Reflect.get(blob, symbol));
  return new Uint8Array(hidden._buffer ?? hidden._bytes);
}

const BLOB_METHODS: Pick<Blob, 'arrayBuffer' | 'text' | 'stream'> & ThisType<Blob> = {
  async arrayBuffer() {
    return bytesIn(this).buffer;
  },
  async text() {
    return new TextDecoder().decode(await this.arrayBuffer());
  },
  stream() {
    return new ReadableStream({
      start: async (controller) => {
        controller.enqueue(new Uint8Array(await this.arrayBuffer()));
        controller.close();
      },
    });
  },
};

/** Undefined outside Node. It is not imported, since this file must also load in a browser. */
export function nodeModule(id: string): Record<string, unknown> | undefined {
  return Reflect.get(globalThis, 'process')?.getBuiltinModule?.(id);
}

export function lendMissingGlobals(): void {
  if (!nodeModule('node:util')) return;
  for (const [id, names] of Object.entries(FROM_NODE))
    for (const name of names) lend(globalThis, name, nodeModule(id)?.[name]);
  lend(crypto, 'subtle', nodeModule('node:crypto')?.subtle);
  for (const [name, method] of Object.entries(BLOB_METHODS)) lend(Blob.prototype, name, method);
}
