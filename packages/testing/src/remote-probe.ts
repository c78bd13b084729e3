import { equalityKey } from '@varve/document';
import type { Id } from '@varve/schema';
import {
  checkedPull,
  checkedPush,
  type LocalChange,
  type PushResult,
  type Remote,
  type RemoteDocument,
  type Revision,
} from '@varve/sync';

export interface RemoteCheckOptions {
  /** By default `notes`. */
  readonly collection?: string;
  /** Makes a valid document that holds a text. By default `{ id, text }`. */
  readonly document?: (id: Id, text: string) => object;
  /** Makes an id from a number that is new each time. By default it is a string. */
  readonly id?: (number: number) => Id;
  /** The version of those documents. By default 1. */
  readonly version?: number;
}

/** It starts anywhere, so that two runs on one database do not meet. */
let lastNumber = /* @__PURE__ */ Math.floor(Math.random() * 2 ** 30);

/** Calls a remote as a device would, and checks the form of each answer as a device would. */
export class RemoteProbe {
  readonly call: { readonly collection: string; readonly signal: AbortSignal };

  constructor(
    readonly remote: Remote,
    private readonly options: RemoteCheckOptions,
    signal: AbortSignal,
  ) {
    this.call = { collection: options.collection ?? 'notes', signal };
  }

  newId(): Id {
    return this.options.id?.(++lastNumber) ?? `check-${++lastNumber}`;
  }

  deletion(id: Id, baseRevision: Revision | null): LocalChange {
    return { id, changeId: `check:${++lastNumber}`, baseRevision, document: null, version: this.options.version ?? 1 };
  }

  change(id: Id, baseRevision: Revision | null, text = `text ${++lastNumber}`): LocalChange {
    return { ...this.deletion(id, baseRevision), document: this.options.document?.(id, text) ?? { id, text } };
  }

  async push(...changes: LocalChange[]): Promise<readonly PushResult[]> {
    return checkedPush(await this.remote.push({ ...this.call, changes: structuredClone(changes) }), changes);
  }

  async accept(change: LocalChange): Promise<Extract<PushResult, { revision: Revision }>> {
    const [result] = await this.push(change);
    if ('revision' in result) return result;
    throw new Error(`a change from the present revision got ${JSON.stringify(result)}`);
  }

  /** The last state of each document after a checkpoint, by the `equalityKey` of its id. */
  async pullAll(from: unknown, limit = 500): Promise<{ documents: Map<string, RemoteDocument>; checkpoint: unknown }> {
    const documents = new Map<string, RemoteDocument>();
    for (let checkpoint = from, pages = 1; ; pages++) {
      // A remote that answers at once and never ends must still let the timer fire.
      if (pages % 100 === 0) await new Promise((resolve) => setTimeout(resolve));
      this.call.signal.throwIfAborted();
      const page = checkedPull(await this.remote.pull({ ...this.call, checkpoint, limit }), checkpoint);
      for (const change of page.changes) documents.set(equalityKey(change.id), change);
      ({ checkpoint } = page);
      if (!page.hasMore) return { documents, checkpoint };
    }
  }
}
