import type { Spill, View } from '@varve/storage';

/** What a write did to one collection, by document key. It is also the note that other tabs are handed. */
export interface Effect {
  readonly collection: string;
  readonly inserted: readonly string[];
  readonly updated: readonly string[];
  readonly deleted: readonly string[];
  /** Any document may have changed. */
  readonly reset: boolean;
}

export interface Outcome {
  readonly draft: View;
  readonly result: unknown;
  readonly effects: readonly Effect[];
}

/**
 * A read or write that is ready to run. It may run several times, and changes nothing but its draft.
 * Given `spill`, a large write keeps its draft out of memory.
 */
export type Work = (view: View, spill?: Spill) => Promise<Outcome>;

/** A last step for a write, in the same commit. It may add to the draft, or throw to refuse it. */
export type Guard = (draft: View) => Promise<View>;

export function guarded(work: Work, guard: Guard | undefined): Work {
  if (!guard) return work;
  return async (view, spill) => {
    const outcome = await work(view, spill);
    return { ...outcome, draft: await guard(outcome.draft) };
  };
}

export function resetOf(collection: string): Effect {
  return { collection, inserted: [], updated: [], deleted: [], reset: true };
}

/** For a write that is too large to list its documents. */
export function asResets(effects: readonly Effect[]): Effect[] {
  return [...new Set(effects.map(({ collection }) => collection))].map(resetOf);
}

/** No document has changed, but an index has: an approximate search may find others, or sync has new problems. */
export function touchOf(collection: string): Effect {
  return { collection, inserted: [], updated: [], deleted: [], reset: false };
}

export function isEmptyEffect({ inserted, updated, deleted, reset }: Effect): boolean {
  return !reset && inserted.length + updated.length + deleted.length === 0;
}

/** Whether writes only take documents away. */
export function onlyDelete(effects: readonly Effect[]): boolean {
  return effects.length > 0 && effects.every(({ inserted, updated }) => inserted.length + updated.length === 0);
}

function netEffect(collection: string, effects: readonly Effect[]): Effect {
  if (effects.length === 1) return effects[0];
  if (effects.some((effect) => effect.reset)) return resetOf(collection);
  const states = new Map<string, { readonly existed: boolean; readonly exists: boolean }>();
  const record = (keys: readonly string[], existed: boolean, exists: boolean): void => {
    for (const key of keys) states.set(key, { existed: states.get(key)?.existed ?? existed, exists });
  };
  for (const { inserted, updated, deleted } of effects) {
    record(inserted, false, true);
    record(updated, true, true);
    record(deleted, true, false);
  }
  const keysThat = (existed: boolean, exists: boolean): string[] =>
    [...states].filter(([, state]) => state.existed === existed && state.exists === exists).map(([key]) => key);
  return {
    collection,
    inserted: keysThat(false, true),
    updated: keysThat(true, true),
    deleted: keysThat(true, false),
    reset: false,
  };
}

/** One effect for each collection that ended up different, or undefined if none did. The middle is not told. */
export function netEffects(effects: readonly Effect[]): Effect[] | undefined {
  const collections = [...new Set(effects.map(({ collection }) => collection))];
  const net = collections
    .map((name) =>
      netEffect(
        name,
        effects.filter(({ collection }) => collection === name),
      ),
    )
    .filter((effect) => !isEmptyEffect(effect));
  return net.length > 0 ? net : undefined;
}
