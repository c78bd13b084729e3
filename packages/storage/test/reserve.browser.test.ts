import { storedBytes, withRawStorage } from '@varve/testkit/raw-storage';
import { expect, test } from 'vitest';
import { open, uniqueName, write } from './stores';

test('a small deletion is merged away once the database is idle', async () => {
  const name = uniqueName();
  const store = open(name);
  await write(store, 'd1', new Map([['big', new Uint8Array(3_000_000)]]));
  await write(store, 'd1', new Map([['big', undefined]]));
  await expect.poll(() => storedBytes(name), { interval: 250 }).toBeLessThan(1000);
});

test('a connection that only reads merges the log and fills the reserve that the last one left undone', async () => {
  const [withLog, withoutReserve] = [uniqueName(), uniqueName()];
  const reserve = IDBKeyRange.bound('reserve/0', 'reserve/f');
  for (const name of [withLog, withoutReserve]) {
    const writer = open(name);
    await write(writer, 'd1', new Map([['big', new Uint8Array(3_000_000)]]));
    if (name === withLog) await write(writer, 'd1', new Map([['big', undefined]]));
    await writer.close();
    await withRawStorage(name, (raw) => raw.delete('meta', reserve));
    expect(await storedBytes(name)).toBeGreaterThan(3_000_000);
    await open(name).latest();
  }
  await expect.poll(() => storedBytes(withLog), { interval: 250 }).toBeLessThan(1000);
  await expect.poll(() => withRawStorage(withoutReserve, (raw) => raw.count('meta', reserve))).toBe(11);
});
