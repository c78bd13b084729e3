import { changesSince } from 'varve/sync';
import { expect } from 'vitest';
import { ALL_IDS, withTexts } from './documents';
import type { Model } from './model';
import { type Doc, type Name, upgraded } from './schema';

/** A copy of one tracked collection that is kept up from `changesSince` alone, as a back end would be. */
export class Follower {
  private readonly copies = new Map<number, { readonly document: Doc; readonly version: number }>();
  private checkpoint: string | undefined;

  constructor(readonly name: Name) {}

  /** Reads one page of the feed, and says whether there is more. */
  async advance(db, model: Model, limit: number): Promise<boolean> {
    const { changes, checkpoint, hasMore, reset } = await changesSince(db[this.name], this.checkpoint, { limit });
    if (reset) this.copies.clear();
    for (const { id, deleted, expired, document } of changes) {
      if (deleted) {
        expect(
          !expired && model.lost[this.name].has(id),
          `the feed of ${this.name} deletes the lost document ${id}`,
        ).toBe(false);
        this.copies.delete(id);
      } else this.copies.set(id, { document: (await withTexts(document)) as Doc, version: model.release.version });
    }
    this.checkpoint = checkpoint;
    return hasMore;
  }

  async check(db, model: Model, limit: number): Promise<void> {
    while (await this.advance(db, model, limit));
    // The feed says nothing of a document that is lost or set aside, nor of an expired one until it is purged.
    const told = ALL_IDS.filter((id) => {
      const row = model.tables[this.name].get(id);
      return row ? model.read(row) : !model.lost[this.name].has(id);
    });
    const copies = told.flatMap((id) => this.copies.get(id) ?? []);
    expect(
      copies.map(({ document, version }) => upgraded(document, version, { ...model.release, isFaulty: false })),
      `the follower of ${this.name}`,
    ).toEqual(model.all(this.name));
  }
}
