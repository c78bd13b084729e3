import { causeOf, hasCode, VarveError } from '@varve/document';
import { toBytes } from '../record/serialize';
import type { Disk } from './disk';
import type { Durability } from './transact';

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

  write(place: string, position: number, value: unknown, durability: Durability): Promise<void> {
    this.onChange();
    return this.disk.putChunk({ store: 'blobs', key: keyOf(place, position), bytes: toBytes(value) }, durability);
  }

  async read<Value = Uint8Array<ArrayBuffer>>(place: string, position: number): Promise<Value> {
    const record = { store: 'blobs', key: keyOf(place, position) } as const;
    const [stored] = await this.disk.readMany([record]);
    try {
      return (await this.disk.decode(record, stored)) as Value;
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

  remove(place: string): Promise<void> {
    this.onChange();
    return this.disk.removeChunks(`${place}/`);
  }
}
