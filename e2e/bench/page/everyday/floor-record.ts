import * as v from 'valibot';
import { City } from '../city';

const INDEXED = ['population', 'country', 'name'] as const;
const encoder = new TextEncoder();

/**
 * The least that the stored format asks of one `put`, in straight lines: check the city, note which index entries change,
 * and make a log record of bytes with a checksum. The keys and the checksum are simpler than the real ones.
 */
export function logRecord(city: City, old: City, token: string, parent: string): Uint8Array {
  v.parse(City, city);
  const key = String(city.cityId);
  const changes: unknown[] = [['cities', [[key, 0, [city, 1, 2, Date.now()]]]]];
  for (const field of INDEXED) {
    if (old[field] === city[field]) continue;
    const [added, removed] = [`${city[field]} ${key}`, `${old[field]} ${key}`];
    changes.push([field, [added, 1, key.length], [removed, -1]]);
  }
  const note = [{ collection: 'cities', inserted: [], updated: [key], deleted: [], reset: false }];
  const bytes = encoder.encode(`--------${JSON.stringify({ token, parent, time: Date.now(), note, changes })}`);
  const words = new Int32Array(bytes.buffer, 0, bytes.length >> 2);
  for (let at = 1; at < words.length; at++) words[0] = Math.imul(words[0] ^ words[at], 0x9e3779b1);
  return bytes;
}
