import type { Random } from '@varve/testkit/random';
import { type Doc, IDS, LINKS, type Link, type Name, VALUES } from './schema';

export const ALL_IDS = Array.from({ length: IDS }, (_, id) => id);

/** Its size tells a file's text, so a stored reference does too. */
export const fileText = (size: number): string => String(size).repeat(size);

export function drawHeld(random: Random, link: Link): unknown {
  if (link.path.endsWith('Ids')) return [...new Set(random.list(2, () => random.below(IDS)))];
  // Many links that restrict would leave hardly a deletion that succeeds.
  return random.chance(link.onDelete === 'restrict' ? 0.15 : 0.6) ? random.below(IDS) : null;
}

export function drawDocument(random: Random, name: Name, id = random.below(IDS), code = random.below(IDS)): Doc {
  const links = LINKS.filter(({ from }) => from === name);
  return {
    id,
    n: random.below(VALUES),
    ...(random.chance(0.7) && { code }),
    ...(random.chance(0.1) && { file: fileText(1 + random.below(3)) }),
    ...Object.fromEntries(links.map((link) => [link.path, drawHeld(random, link)])),
  };
}

/** A few documents that may collide, or most of a collection with its codes passed round, which only the end allows. */
export function drawDocuments(random: Random, name: Name): Doc[] {
  if (random.chance(0.4)) return [drawDocument(random, name), ...random.list(5, () => drawDocument(random, name))];
  const shift = random.below(IDS);
  const ids = random.chance(0.6) ? ALL_IDS : random.some(ALL_IDS, 0.7);
  return ids.map((id) => drawDocument(random, name, id, (id + shift) % IDS));
}

export function withBlob<Fields extends { file?: string }>(fields: Fields): object {
  return fields.file ? { ...fields, file: new Blob([fields.file]) } : fields;
}

/** An answer with each blob replaced by its text. */
export async function withTexts(value: unknown): Promise<unknown> {
  if (value instanceof Blob) return value.text();
  if (Array.isArray(value)) return Promise.all(value.map(withTexts));
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).map(async ([key, each]) => [key, await withTexts(each)]);
  return Object.fromEntries(await Promise.all(entries));
}
