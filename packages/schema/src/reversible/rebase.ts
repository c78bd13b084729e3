import { equalityKey, getOwn, identical, isPlainObject, type PlainObject } from '@varve/document';

/** Past this many pairs of changed elements, they are told apart by position alone. */
const MAX_COMPARISONS = 10_000;

/** Applies the difference between two documents to a third, which is the first with fields that those lack. */
export class Rebase {
  /** Whether it has kept an object that the edit had lost, for the sake of unseen fields in it. */
  hasKeptRemains = false;

  constructor(
    /** Fields that both documents have only as constants. They say nothing of which element is which. */
    private readonly constants: ReadonlySet<string>,
    private readonly keepsRemains: boolean,
  ) {}

  apply(base: unknown, edited: unknown, stored: unknown): unknown {
    if (identical(base, edited)) return stored;
    if (isPlainObject(edited) && isPlainObject(stored))
      return this.objects(isPlainObject(base) ? base : {}, edited, stored);
    if (edited === undefined && this.keepsRemains && isPlainObject(base) && isPlainObject(stored)) {
      const remains = this.objects(base, {}, stored);
      if (Object.keys(remains).length === 0) return undefined;
      this.hasKeptRemains = true;
      return remains;
    }
    if (!Array.isArray(base) || !Array.isArray(edited) || !Array.isArray(stored) || base.length !== stored.length)
      return edited;
    return this.origins(base, edited).map((from, at) =>
      from === undefined ? edited[at] : this.apply(base[from], edited[at], stored[from]),
    );
  }

  private objects(base: PlainObject, edited: PlainObject, stored: PlainObject): PlainObject {
    const fields = Object.keys({ ...stored, ...edited }).map((key) => {
      const [was, is, kept] = [base, edited, stored].map((each) => getOwn(each, key));
      return [key, this.apply(was, is, kept)];
    });
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  }

  /** For each edited element, the one that it was: an equal one, or the most alike, or the one in its place. */
  private origins(base: readonly unknown[], edited: readonly unknown[]): (number | undefined)[] {
    const equals = new Map<string, number[]>();
    for (let at = base.length - 1; at >= 0; at--) {
      const key = equalityKey(base[at]);
      if (!equals.get(key)?.push(at)) equals.set(key, [at]);
    }
    const origins = edited.map((item) => equals.get(equalityKey(item))?.pop());
    const free = new Set([...equals.values()].flat());
    const changed = [...origins.keys()].filter((at) => origins[at] === undefined);
    const pairs = (free.size * changed.length > MAX_COMPARISONS ? [] : changed).flatMap((at) =>
      [...free].map((from) => ({ at, from, likeness: this.likeness(base[from], edited[at]) })),
    );
    const distance = ({ at, from }: (typeof pairs)[number]): number => Math.abs(at - from);
    for (const { at, from, likeness } of pairs.sort((a, b) => b.likeness - a.likeness || distance(a) - distance(b)))
      if (likeness > 0 && origins[at] === undefined && free.delete(from)) origins[at] = from;
    for (const at of base.length === edited.length ? changed : [])
      if (origins[at] === undefined && this.likeness(base[at], edited[at]) >= 0 && free.delete(at)) origins[at] = at;
    return origins;
  }

  /** How many fields two elements share, or -1 if they surely are not the same element. */
  private likeness(a: unknown, b: unknown): number {
    if (!isPlainObject(a) || !isPlainObject(b)) return 0;
    if (a.id !== undefined && b.id !== undefined && !identical(a.id, b.id)) return -1;
    const shared = (key: string): number =>
      isPlainObject(a[key])
        ? Math.max(0, this.likeness(a[key], getOwn(b, key)))
        : Number(identical(a[key], getOwn(b, key)));
    return Object.keys(a).reduce((sum, key) => sum + (this.constants.has(key) ? 0 : shared(key)), 0);
  }
}
