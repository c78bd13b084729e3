import { type Backend, type Edit, keysUnder } from '../backend';
import { Mutex } from '../mutex';

const PART_SIZE = 256 * 1024;
const MAX_PARTS = 16;
/** A few small documents can hold blobs that fill the disk. */
const PARTS_FOR_BLOBS = 2;
/** The most that `getRandomValues` fills at once. */
const RANDOM_SIZE = 65_536;

/**
 * Firefox reads the whole of each record that it passes on its way to the head, so there a part is many small pieces.
 * Chromium frees room at once only from large records.
 */
const PIECES = globalThis.navigator?.userAgent?.includes('Firefox') ? 64 : 1;
/** A release that knows only whole parts takes pieces for the end of the reserve, so it frees or replaces them all. */
const PREFIX = PIECES > 1 ? 'reserve/e/' : 'reserve/';

/** Parts and pieces alike. */
export const WHOLE_RESERVE = keysUnder('meta', 'reserve/');

// In base 17, the part after the last still has one digit.
const keyOf = (part: number): string => PREFIX + part.toString(MAX_PARTS + 1);

/** Random, because browsers compress what they store. */
function filler(size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at += RANDOM_SIZE) crypto.getRandomValues(bytes.subarray(at, at + RANDOM_SIZE));
  return bytes;
}

function recordsOf(part: number): Edit[] {
  return Array.from({ length: PIECES }, (_, piece) => ({
    store: 'meta',
    key: piece === 0 ? keyOf(part) : `${keyOf(part)}/${piece}`,
    value: filler(PART_SIZE / PIECES),
  }));
}

/**
 * Room held back for a full disk. There the browser refuses any transaction that writes, and deleting a
 * document has to write its page anew. The reserve is as large as the data, up to 4 MiB.
 */
export class Reserve {
  /** What this connection last set it to, or undefined if it has not looked. */
  private parts: number | undefined;
  private readonly oneAtATime = new Mutex();

  constructor(private readonly backend: Backend) {}

  /** Grows or shrinks it to suit the data, as far as there is room. It never rejects. */
  fit(dataSize: number): Promise<void> {
    const parts = Math.min(MAX_PARTS, Math.floor(dataSize / PART_SIZE));
    if (parts === this.parts || !this.backend.hasQuota) return Promise.resolve();
    this.parts = parts;
    const resize = async (): Promise<void> =>
      this.resize(parts < PARTS_FOR_BLOBS && (await this.hasChunks()) ? PARTS_FOR_BLOBS : parts);
    return this.oneAtATime.run(resize).catch(() => undefined);
  }

  /** Makes the next `fit` look again. */
  forget(): void {
    this.parts = undefined;
  }

  release(): Promise<void> {
    this.forget();
    return this.oneAtATime.run(() => this.resize(0));
  }

  private async hasChunks(): Promise<boolean> {
    const [{ keys }] = await this.backend.read([{ store: 'blobs', limit: 1 }]);
    return keys.length > 0;
  }

  private async resize(parts: number): Promise<void> {
    const [{ keys }] = await this.backend.read([WHOLE_RESERVE]);
    const [first, end] = [keyOf(0), keyOf(parts)];
    if (keys.some((key) => key < first || key >= end)) {
      await this.change([
        { ...WHOLE_RESERVE, before: first },
        { ...WHOLE_RESERVE, from: end },
      ]);
    }
    // A part at a time, so that what fits is kept.
    for (let part = 0; part < parts; part++) if (!keys.includes(keyOf(part))) await this.change(recordsOf(part));
  }

  private change(edits: readonly Edit[]): Promise<boolean> {
    return this.backend.update({ stores: ['meta'], reads: [], decide: () => edits });
  }
}
