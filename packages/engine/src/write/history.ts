import { hasCode, VarveError } from '@varve/document';
import { type Address, type DocumentChange, type DocumentState, withBlobKeys } from '@varve/protocol';
import type { View } from '@varve/storage';
import type { CollectionStore } from '../collection-store';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { afterDeletes, handOut, type ReadContext, type Removal } from '../feature';
import { attachedTo, type Row, upgradedRow, versionOf, withAttached } from '../row';
import { BatchedWrite } from './batched-write';
import { netEffects, type Work } from './effects';
import { patched } from './patched';

/** Beside a row that is handed to the page: the document and version that are really stored. */
const STORED = '$stored';

/** What an undo history needs of the engine: to see documents with all that is kept beside them, and to put them back. */
export class History {
  constructor(
    private readonly collections: CollectionStore,
    private readonly context: ReadContext,
  ) {}

  /** The same work, with what it changes as its result. */
  reporting(work: Work, most: number): Work {
    return async (view, spill) => {
      const outcome = await work(view, spill);
      const items: DocumentChange[] = [];
      for (const { collection, inserted, updated, deleted, reset } of netEffects(outcome.effects) ?? []) {
        const keys = [...inserted, ...updated, ...deleted];
        if (reset || items.length + keys.length > most) {
          const message = `A step that can be undone may change at most ${most} documents, so nothing was stored. Make this change outside the history.`;
          throw new VarveError('limit-exceeded', message, { collection });
        }
        const declared = this.collections.named(collection);
        const [before, after] = [await this.rows(view, declared, keys), await this.rows(outcome.draft, declared, keys)];
        for (const [at, key] of keys.entries())
          items.push({ collection, id: declared.identity.idFromKey(key), before: before[at], row: after[at] });
      }
      return { ...outcome, result: withBlobKeys({ items }) };
    };
  }

  states(addresses: readonly Address[]): Work {
    return async (draft) => {
      const items: DocumentState[] = [];
      for (const [declared, group, keys] of this.byCollection(addresses))
        for (const [at, row] of (await this.rows(draft, declared, keys)).entries()) items.push({ ...group[at], row });
      return { draft, effects: [], result: withBlobKeys({ items }) };
    };
  }

  /** Its result is the documents that it has not deleted, because links to them would have changed others too. */
  revert(states: readonly DocumentState[]): Work {
    const now = Date.now();
    return async (view) => {
      const spared = new Set<DocumentState>();
      for (;;) {
        const write = new BatchedWrite(view, now);
        const removals = await this.draft(
          write,
          states.filter((state) => !spared.has(state)),
          now,
        );
        if (!(await this.reachesOthers(write, [...removals.values()]))) {
          await afterDeletes(write, await write.settle(), this.context);
          return write.outcome([...spared]);
        }
        for (const [state, removal] of removals) if (await this.reachesOthers(write, [removal])) spared.add(state);
      }
    };
  }

  private async draft(write: BatchedWrite, states: DocumentState[], now: number): Promise<Map<DocumentState, Removal>> {
    const removals = new Map<DocumentState, Removal>();
    for (const [declared, group, keys] of this.byCollection(states)) {
      const writer = await write.begin(declared);
      for (const [at, stored] of (await writer.collection.rows.getMany(keys)).entries()) {
        const [key, { row }, current] = [keys[at], group[at], writer.collection.alive(stored)];
        if (!row) {
          writer.delete(key, stored);
          removals.set(group[at], [declared, new Set([key])]);
        } else if (current) {
          const document = patched(declared, declared.upgrades.required(key, current), () => row[0]);
          writer.put(key, stored, document, row[5] ?? null);
        } else {
          const original = attachedTo(row, STORED) as Row | undefined;
          const [, , revision, createdAt, , ...rest] = original ? withAttached(row, STORED, undefined) : row;
          const [document, version] = original ? writer.collection.toStore(key, row[0], original) : row;
          writer.restore(key, stored, [document, version, revision + 1, createdAt, now - createdAt, ...rest]);
        }
      }
      await write.adopt(await writer.finish(undefined, write.deferring(declared, keys)));
    }
    return removals;
  }

  private async reachesOthers(write: BatchedWrite, removals: readonly Removal[]): Promise<boolean> {
    const trial = write.trial();
    const merged = new Map(removals.map(([declared]) => [declared, new Set<string>()]));
    for (const [declared, keys] of removals) for (const key of keys.keys()) merged.get(declared)?.add(key);
    try {
      await afterDeletes(trial, merged, this.context);
    } catch (error) {
      if (hasCode(error, 'still-linked')) return true;
      throw error;
    }
    return trial.effects.length > 0;
  }

  private async rows(view: View, declared: DeclaredCollection, keys: readonly string[]): Promise<(Row | undefined)[]> {
    const collection = await CollectionView.open(declared, view);
    const rows = (await collection.rows.getMany(keys)).map((row, at) => {
      if (!row || !collection.alive(row)) return undefined;
      const document = declared.upgrades.required(keys[at], row);
      const own = upgradedRow(document, declared.newest.number, row);
      // A deleted document must come back with what this code cannot see of it.
      const hides = document !== row[0] && versionOf(row) >= declared.newest.number;
      return hides ? withAttached(own, STORED, row.slice(0, 2)) : own;
    });
    return handOut(collection, rows, this.context);
  }

  private byCollection<Item extends Address>(items: readonly Item[]): [DeclaredCollection, Item[], string[]][] {
    return [...new Set(items.map(({ collection }) => collection))].map((name) => {
      const [declared, group] = [this.collections.named(name), items.filter(({ collection }) => collection === name)];
      return [declared, group, group.map(({ id }) => declared.identity.keyOf(id))];
    });
  }
}
