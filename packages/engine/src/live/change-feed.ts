import type { CollectionChange, DatabaseChange, Subscriber } from '@varve/protocol';
import type { Advance } from '@varve/storage';
import type { CollectionStore } from '../collection-store';
import { type Effect, isEmptyEffect, resetOf } from '../write/effects';

/** Tells subscribers what each commit did, by id. */
export class ChangeFeed {
  /** Each subscriber, with its collection if it wants only one. */
  private readonly subscribers = new Map<Subscriber, string | undefined>();

  constructor(private readonly declared: Pick<CollectionStore, 'declarations' | 'find'>) {}

  add(collection: string | undefined, subscriber: Subscriber, startsWithReset = false): () => void {
    if (startsWithReset) this.tell(new Map([[subscriber, collection]]), undefined);
    this.subscribers.set(subscriber, collection);
    return () => this.subscribers.delete(subscriber);
  }

  advance({ notes }: Advance<readonly Effect[]>): void {
    if (this.subscribers.size > 0) this.tell(this.subscribers, notes);
  }

  private tell(
    subscribers: ReadonlyMap<Subscriber, string | undefined>,
    notes: Advance<readonly Effect[]>['notes'],
  ): void {
    for (const { note, isLocal } of notes ?? [
      { note: [...this.declared.declarations.keys()].map(resetOf), isLocal: false },
    ]) {
      const origin = isLocal ? 'local' : 'remote';
      const collections: Record<string, CollectionChange> = {};
      for (const { collection, inserted, updated, deleted, reset } of note.filter((effect) => !isEmptyEffect(effect))) {
        const identity = this.declared.find(collection)?.identity;
        if (!identity) continue;
        const ids = (keys: readonly string[]): unknown[] => keys.map((key) => identity.idFromKey(key));
        collections[collection] = {
          origin,
          inserted: ids(inserted),
          updated: ids(updated),
          deleted: ids(deleted),
          reset,
        };
      }
      if (Object.keys(collections).length === 0) continue;
      for (const [subscriber, only] of subscribers) {
        if (only === undefined) subscriber.next({ origin, collections } satisfies DatabaseChange);
        else if (collections[only]) subscriber.next(collections[only]);
      }
    }
  }

  /** Ends the feeds of a collection that this code can no longer follow. */
  end(collection: string, error: unknown): void {
    for (const [subscriber, only] of this.subscribers) {
      if (only !== collection) continue;
      this.subscribers.delete(subscriber);
      subscriber.error(error);
    }
  }
}
