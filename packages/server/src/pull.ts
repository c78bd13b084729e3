import type { PlainObject } from '@varve/document';
import { badRequest, Refusal } from './http';
import { serverLimits } from './limits';
import { hashOf } from './postgres/text';
import type { Feed, Stored, SyncStore } from './store';

/** A place in a feed. `floor` is how far the feed had been pruned when this reading of it began. */
interface Place {
  readonly after: number;
  readonly floor: number;
}

const otherDatabase = (): Refusal =>
  new Refusal(
    409,
    'other-database',
    'This device last synced with another database or space, or with a later state of this one. Call resetSync to send it all here, or destroy the local database',
  );

async function nameOf(store: SyncStore, { space, collection }: Feed): Promise<string> {
  return hashOf(JSON.stringify([await store.identity(), space, collection])).slice(0, 16);
}

/** Undefined at the start. It refuses a checkpoint of any other feed. */
export async function placeOf(store: SyncStore, feed: Feed, checkpoint: unknown): Promise<Place | undefined> {
  if (checkpoint === undefined || checkpoint === null) return undefined;
  const [, name, after, floor] =
    (typeof checkpoint === 'string' && /^(.{16}):(\d{1,15}):(\d{1,15})$/.exec(checkpoint)) || [];
  if (name !== (await nameOf(store, feed))) throw otherDatabase();
  return { after: Number(after), floor: Number(floor) };
}

export function documentJson({ id, document, revision, version, createdAt, updatedAt, expiresAt }: Stored): string {
  const times = document ? `,"createdAt":${createdAt},"updatedAt":${updatedAt},"expiresAt":${expiresAt}` : '';
  return `{"id":${id},"revision":${revision},"version":${version},"document":${document}${times}}`;
}

/** The fields of the answer, as JSON. */
export async function pull(store: SyncStore, feed: Feed, { checkpoint, limit }: PlainObject): Promise<string> {
  if (!Number.isInteger(limit) || (limit as number) < 1) throw badRequest('limit must be a whole number from 1 up');
  const most = Math.min(limit as number, serverLimits.changesPerPull);
  const from = await placeOf(store, feed, checkpoint);
  let page = await store.page(feed, from?.after ?? 0, most);
  if (from && from.after > page.last) throw otherDatabase();
  const reset = !!from && page.pruned > Math.max(from.after, from.floor);
  if (reset) page = await store.page(feed, 0, most);
  const { last, pruned, documents } = page;
  const after = documents.at(-1)?.revision ?? last;
  const next = `${await nameOf(store, feed)}:${after}:${from && !reset ? from.floor : pruned}`;
  return `"checkpoint":"${next}","hasMore":${after < last},"reset":${reset},"changes":[${documents.map(documentJson).join()}]`;
}
