import type { Random } from '@varve/testkit/random';

export const NAMES = ['authors', 'tags', 'books', 'loans'] as const;
export type Name = (typeof NAMES)[number];

export const LINKS = [
  { from: 'books', name: 'author', path: 'authorId', to: 'authors', backlink: 'books', onDelete: 'cascade' },
  { from: 'books', name: 'tags', path: 'tagIds', to: 'tags', backlink: 'books', onDelete: 'unlink' },
  { from: 'loans', name: 'book', path: 'bookId', to: 'books', backlink: 'loans', onDelete: 'restrict' },
  { from: 'loans', name: 'tag', path: 'tagId', to: 'tags', backlink: 'loans', onDelete: 'unlink' },
  { from: 'loans', name: 'renews', path: 'loanId', to: 'loans', backlink: 'renewals', onDelete: 'cascade' },
] as const;
export type Link = (typeof LINKS)[number];

/** Ids and unique codes are below this. */
export const IDS = 16;
/** The indexed field `n` is below this. */
export const VALUES = 4;

export interface Doc {
  readonly id: number;
  readonly n: number;
  /** Unique. */
  readonly code?: number;
  /** A blob in the database, and its text in the model. */
  readonly file?: string;
  readonly [path: string]: unknown;
}

/** What a seed decides about a collection. */
interface Traits {
  readonly onConflict: 'error' | 'replace';
  readonly isTracked: boolean;
  readonly writeBack: 'save' | 'read';
  /** A function has every index rebuilt, and a step only those on its path. */
  readonly upgradesBy: 'function' | 'step';
}
export type Design = Record<Name, Traits>;

/** Each version adds one to `n`. In a faulty release, the last upgrade throws where `n` is 0. */
export interface Release {
  readonly version: number;
  readonly isFaulty: boolean;
}

export function drawDesign(random: Random): Design {
  const traits = (): Traits => ({
    onConflict: random.pick(['error', 'replace']),
    isTracked: random.chance(0.5),
    writeBack: random.pick(['save', 'save', 'read']),
    upgradesBy: random.pick(['function', 'step']),
  });
  return Object.fromEntries(NAMES.map((name) => [name, traits()])) as Design;
}

/** A document of an older version as a release reads it, or undefined if it is set aside. */
export function upgraded(document: Doc, from: number, { version, isFaulty }: Release): Doc | undefined {
  const n = (document.n + version - from) % VALUES;
  return isFaulty && from < version && n === 1 ? undefined : { ...document, n };
}

/** It runs in the worker, so all that it needs is in its argument. */
export const defineLibrary = (kit, { design, release, links, values }) => {
  const { v } = kit;
  const define = (name, { onConflict, isTracked, writeBack, upgradesBy }) => {
    const own = links.filter(({ from }) => from === name);
    const Shape = v.object({
      id: v.number(),
      n: v.number(),
      code: v.optional(v.number()),
      file: v.optional(v.blob()),
      ...Object.fromEntries(
        own.map(({ path }) => [path, path.endsWith('Ids') ? v.array(v.number()) : v.nullable(v.number())]),
      ),
    });
    let defined = kit.collection(Shape, { writeBack });
    for (let version = 2; version <= release.version; version++) {
      const isFaulty = release.isFaulty && version === release.version;
      const next = (n) => {
        if (isFaulty && n === 0) throw new Error('A faulty upgrade');
        return (n + 1) % values;
      };
      const upgrade = upgradesBy === 'step' ? [kit.convertField('n', next)] : (old) => ({ ...old, n: next(old.n) });
      defined = defined.version(version, Shape, upgrade, { revision: isFaulty ? 0 : 1 });
    }
    defined = defined.index('n').index('code', { unique: true, onConflict });
    for (const { name: link, path, to, backlink, onDelete } of own)
      defined = defined.link(link, { path, to, backlink, onDelete });
    return isTracked ? defined.use(kit.tracked()) : defined;
  };
  return kit.defineSchema(
    Object.fromEntries(Object.entries(design).map(([name, traits]) => [name, define(name, traits)])),
  );
};
