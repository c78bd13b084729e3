import { isPlainObject } from '@varve/document';
import { statusOf } from '../failures';
import { type Call, type Server, unlessMissing } from './server';
import type { WireDocument } from './wire';

/** A page of the feed of changes. */
export interface Changes {
  readonly results: readonly {
    readonly id: string;
    readonly deleted?: boolean;
    readonly doc?: WireDocument | null;
    readonly changes?: readonly { readonly rev: string }[];
  }[];
  readonly last_seq: unknown;
  readonly pending?: number | null;
}

interface Listed {
  readonly key: string;
  readonly error?: string;
  readonly value?: { readonly rev: string; readonly deleted?: boolean };
  readonly doc?: WireDocument | null;
}

export const isRev = (rev: unknown): rev is string => typeof rev === 'string' && /^\d+-./.test(rev);

function isDocument(wire: unknown, id: string): wire is WireDocument {
  return isPlainObject(wire) && wire._id === id && isRev(wire._rev);
}

export function fetchInfo(server: Server): Promise<unknown> {
  return server.json<{ db_name?: unknown }>('', {}, ({ db_name }) => typeof db_name === 'string');
}

/** Whether a call failed on its way, though the server answers a small one. Its size may then be to blame. */
export async function wasCutOff(server: Server, error: unknown): Promise<boolean> {
  if (![0, 408, 502, 504].includes(statusOf(error) as number) || server.signal.aborted) return false;
  return fetchInfo(server).then(
    () => true,
    () => false,
  );
}

/** One revision of a document, with its history. Undefined if it has been compacted away. */
export function fetchRevision(
  server: Server,
  id: string,
  rev: string,
  parse?: Call['parse'],
): Promise<WireDocument | undefined> {
  const isRight = (wire: WireDocument): boolean => isDocument(wire, id) && wire._rev === rev;
  return server.json(encodeURIComponent(id), { query: { rev, revs: true }, parse }, isRight).catch(unlessMissing);
}

/** The winning revision of each document, or undefined where the server has never had one. */
export async function fetchCurrent(
  server: Server,
  ids: readonly string[],
  parse?: Call['parse'],
): Promise<(WireDocument | undefined)[]> {
  if (ids.length === 0) return [];
  const isAnswer = (row: Listed | null, at: number): boolean =>
    row?.key === ids[at] &&
    (row.value ? isRev(row.value.rev) && (!!row.value.deleted || isDocument(row.doc, row.key)) : !!row.error);
  const { rows } = await server.json<{ rows: Listed[] }>(
    '_all_docs',
    { query: { include_docs: true, conflicts: true }, body: { keys: ids }, parse },
    (answer) => Array.isArray(answer.rows) && answer.rows.length === ids.length && answer.rows.every(isAnswer),
  );
  const documents: (WireDocument | undefined)[] = [];
  for (const { key, value, doc } of rows)
    documents.push(
      value && (doc ?? (await fetchRevision(server, key, value.rev)) ?? { _id: key, _rev: value.rev, _deleted: true }),
    );
  return documents;
}

export async function hasDocumentsUnder(server: Server, prefix: string): Promise<boolean> {
  const query = { startkey: JSON.stringify(prefix), endkey: JSON.stringify(`${prefix.slice(0, -1)};`), limit: 1 };
  const { rows } = await server.json<{ rows: Listed[] }>('_all_docs', { query }, (answer) =>
    Array.isArray(answer.rows),
  );
  return rows.some((row) => String(row?.key).startsWith(prefix));
}

/** The document of a change. A deletion may come without one. */
export function documentOf({ id, doc, deleted, changes }: Changes['results'][number]): WireDocument | undefined {
  return doc ?? (deleted ? { _id: id, _rev: changes?.[0]?.rev as string, _deleted: true } : undefined);
}

/** As many changes as suit the line. `limit` is how many were asked for. */
export async function fetchChanges(server: Server, since: unknown): Promise<Changes & { readonly limit: number }> {
  const { throughput } = server;
  // Some servers list their own records, whose ids start with `_`, with no document.
  const isChange = (change: Changes['results'][number] | null): boolean =>
    typeof change?.id === 'string' && (change.id[0] === '_' || isDocument(documentOf(change), change.id));
  const isPage = ({ results, last_seq }: Changes): boolean =>
    Array.isArray(results) && results.every(isChange) && (last_seq ?? null) !== null;
  for (let tries = 1; ; tries++) {
    const [limit, started] = [throughput.pageLength, performance.now()];
    const query = {
      style: 'all_docs',
      include_docs: true,
      conflicts: true,
      since: since ?? 0,
      limit,
      seq_interval: limit,
    };
    let size = 0;
    const onText = (length: number): void => {
      size = length;
    };
    try {
      const page = await server.json<Changes>('_changes', { query, onText }, isPage);
      // A page that had to be shortened to get through is not lengthened at once.
      if (tries === 1 && page.results.length > 0)
        throughput.pulled(page.results.length, size, performance.now() - started);
      return { ...page, limit };
    } catch (error) {
      if (limit === 1 || !(await wasCutOff(server, error))) throw error;
      throughput.pageLength = Math.ceil(limit / 8);
    }
  }
}
