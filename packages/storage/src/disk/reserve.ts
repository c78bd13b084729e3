import type { Backend, Edit, RecordRange } from '../backend';
import { Mutex } from '../mutex';

const PART_SIZE = 256 * 1024;
const MAX_PARTS = 16;
/** A few small documents can hold blobs that fill the disk. */
const PARTS_FOR_BLOBS = 2;
/** The most that `getRandomValues` fills at once. */
const RANDOM_SIZE = 65_536;

const keyOf = (part: number): string => `reserve/${part.toString(16)}`;

/** Firefox reads the whole of the record that follows one that is asked for. This keeps a part from following the head. */
const SPACER = { store: 'meta', key: 'reserve/' } as const;

/** All of the reserve but its first parts. */
export function reserveAfter(parts: number): RecordRange {
  return { store: 'meta', from: parts < MAX_PARTS ? keyOf(parts) : 'reserve/g', before: 'reserve/h' };
}

/** Random, because browsers compress what they store. */
function filler(): Uint8Array {
  const bytes = new Uint8Array(PART_SIZE);
  for (let at = 0; at < PART_SIZE; at += RANDOM_SIZE) crypto.getRandomValues(bytes.subarray(at, at + RANDOM_SIZE));
  return bytes;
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
    const [{ keys }, spacer] = await this.backend.read([reserveAfter(0), SPACER]);
    if (parts > 0 && !spacer) await this.change({ ...SPACER, value: true });
    if (keys.length > parts) await this.change(reserveAfter(parts));
    // A part at a time, so that what fits is kept.
    for (let part = keys.length; part < parts; part++)
      await this.change({ store: 'meta', key: keyOf(part), value: filler() });
  }

  private change(edit: Edit): Promise<boolean> {
    return this.backend.update({ stores: ['meta'], reads: [], decide: () => [edit] });
  }
}
