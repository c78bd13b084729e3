import { causeOf, type Durability, hasCode, VarveError } from '@varve/document';
import { keysUnder } from '../backend';
import { toBytes } from '../record/serialize';
import type { Disk } from './disk';

const keyOf = (place: string, position: number): string => `${place}/${position.toString(36).padStart(6, '0')}`;

/**
 * Long runs of bytes or values, kept in numbered chunks under a random name, their place. They are written outside any
 * commit and never change. Whoever uses them records in a tree which places are wanted.
 */
export class Chunks {
  /** The places in which this connection has met an unreadable chunk. */
  readonly damaged = new Set<string>();

  constructor(
    private readonly disk: Disk,
    private readonly onChange: () => void,
  ) {}

  async write(place: string, position: number, value: unknown, durability: Durability): Promise<void> {
    this.onChange();
    const writes = [{ store: 'blobs', key: keyOf(place, position), value: toBytes(value) }] as const;
    await this.disk.backend.update({ stores: ['blobs'], reads: [], writes, decide: () => [], durability });
  }

  async read<Value = Uint8Array<ArrayBuffer>>(place: string, position: number): Promise<Value> {
    const [found] = await this.disk.backend.read([{ store: 'blobs', key: keyOf(place, position) }]);
    try {
      return (await this.disk.decode(found)) as Value;
    } catch (error) {
      if (error instanceof VarveError) throw error;
      this.damaged.add(place);
      throw new VarveError(
        'corrupt',
        `A stored blob is unreadable (${causeOf(error)}). Replace it, or omit its field.`,
      );
    }
  }

  /** Whether a chunk is there and sound. */
  isReadable(place: string, position: number): Promise<boolean> {
    return this.read(place, position).then(
      () => true,
      (error) => (hasCode(error, 'corrupt') ? false : Promise.reject(error)),
    );
  }

  async remove(place: string): Promise<void> {
    this.onChange();
    await this.disk.backend.update({ stores: ['blobs'], reads: [], decide: () => [keysUnder('blobs', `${place}/`)] });
  }

  /** The places of all chunks, wanted or not. */
  async places(): Promise<Set<string>> {
    const [{ keys }] = await this.disk.backend.read([{ store: 'blobs' }]);
    return new Set(keys.map((key) => String(key).split('/')[0]));
  }
}
