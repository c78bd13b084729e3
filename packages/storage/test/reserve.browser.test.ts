import { storedBytes, withRawStorage } from '@varve/testkit/raw-storage';
import { expect, test } from 'vitest';
import { open, uniqueName, write } from './stores';

const PART_SIZE = 256 * 1024;
/** The keys that every release of format 1 frees on a full disk. */
const RESERVE = IDBKeyRange.bound('reserve/0', 'reserve/f');

const recordSizes = (name) =>
  withRawStorage(name, async (raw) => (await raw.getAll('meta', RESERVE)).map((bytes) => bytes.length));
const partsHeld = async (name) => (await recordSizes(name)).reduce((sum, size) => sum + size, 0) / PART_SIZE;

test('a small deletion is merged away once the database is idle', async () => {
  const name = uniqueName();
  const store = open(name);
  await write(store, 'd1', new Map([['big', new Uint8Array(3_000_000)]]));
  await write(store, 'd1', new Map([['big', undefined]]));
  await expect.poll(() => storedBytes(name), { interval: 250 }).toBeLessThan(1000);
});

test('a connection that only reads merges the log and fills the reserve that the last one left undone', async () => {
  const [withLog, withoutReserve] = [uniqueName(), uniqueName()];
  for (const name of [withLog, withoutReserve]) {
    const writer = open(name);
    await write(writer, 'd1', new Map([['big', new Uint8Array(3_000_000)]]));
    if (name === withLog) await write(writer, 'd1', new Map([['big', undefined]]));
    await writer.close();
    await withRawStorage(name, (raw) => raw.delete('meta', RESERVE));
    expect(await storedBytes(name)).toBeGreaterThan(3_000_000);
    await open(name).latest();
  }
  await expect.poll(() => storedBytes(withLog), { interval: 250 }).toBeLessThan(1000);
  await expect.poll(() => partsHeld(withoutReserve)).toBe(11);
});

test('whole parts that another release left are counted or replaced, and never held twice', async () => {
  const name = uniqueName();
  const writer = open(name);
  await write(writer, 'd1', new Map([['big', new Uint8Array(3_000_000)]]));
  await writer.close();
  await withRawStorage(name, async (raw) => {
    await raw.delete('meta', RESERVE);
    for (const part of '0123456789abcdef') await raw.put('meta', new Uint8Array(PART_SIZE), `reserve/${part}`);
  });
  await open(name).latest();
  const held = async () => {
    const sizes = await recordSizes(name);
    return { records: sizes.length, sizes: [...new Set(sizes)] };
  };
  const pieces = navigator.userAgent.includes('Firefox') ? 64 : 1;
  await expect.poll(held).toEqual({ records: 11 * pieces, sizes: [PART_SIZE / pieces] });
});
