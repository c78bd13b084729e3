import { hasCode, sizeOf, type VarveError } from '@varve/document';
import type { Row } from '@varve/engine';
import { namedBlobs, nameOf, stubsOf, withAttachments } from '../couch/attachments';
import { type Written, writeAll } from '../couch/bulk';
import { syncFailed } from '../couch/server';
import { seenBy, toWire, type WireDocument, wireId } from '../couch/wire';
import { Part, type Revision, type State } from '../journal/layout';
import { pullKeys } from './pull';
import { editJournal, type Member, type Run, readJournal } from './run';

const MAX_BATCH = 500;
const MAX_BATCH_SIZE = 2 * 1024 * 1024;
/** Times that one batch is merged and sent again, before it is left for the next round. */
const MAX_ATTEMPTS = 5;

/** A change on its way out, and the revision that it will be, but for its name. */
interface Departure {
  readonly key: string;
  readonly change: number;
  readonly row: Row | undefined;
  readonly parent: Revision | undefined;
  readonly next: Omit<Revision, 'rev'>;
  readonly fresh: ReadonlyMap<string, Blob>;
}

/** Notes what is about to be sent, so that a lost answer can be told from a refusal. `rest` did not fit. */
function depart(
  { engine }: Run,
  { model }: Member,
  keys: readonly string[],
): Promise<{ departures: Departure[]; rest: string[] }> {
  return editJournal(engine, model, async (journal, table) => {
    const [states, pending, held, rejected] = await Promise.all(
      [Part.state, Part.pending, Part.held, Part.rejected].map((part) => journal.getMany(part, keys)),
    );
    const departures: Departure[] = [];
    let size = 0;
    for (const [at, key] of keys.entries()) {
      if (size > MAX_BATCH_SIZE) return { departures, rest: keys.slice(at) };
      if (!pending[at] || held[at] || rejected[at]) continue;
      const state = states[at] as State;
      const { change = 0, revision } = state;
      let damage: VarveError | undefined;
      const refuse = (error: unknown): undefined => {
        if (!hasCode(error, 'corrupt')) throw error;
        damage = error;
        journal.set(Part.rejected + key, `corrupt: ${error.message}`);
      };
      const row = await table.rows.get(key).catch(refuse);
      if (damage) continue;
      // CouchDB takes a document over a deleted one only without a revision.
      const parent = revision?.isDeleted ? undefined : revision;
      if (!row && !parent) {
        journal.set(Part.pending + key, undefined);
        journal.setState(key, { change, revision });
        continue;
      }
      const [blobs, before] = [namedBlobs(row), namedBlobs(state.base)];
      // An attachment that another client added is none of ours to drop.
      const kept = (row && parent?.attachments?.filter((name) => blobs.has(name) || !before.has(name))) || [];
      const fresh = await engine.reading.blobs
        .withBytes(table, new Map([...blobs].filter(([name]) => !kept.includes(name))))
        .catch(refuse);
      if (!fresh) continue;
      const attachments = [...kept, ...fresh.keys()];
      const next = {
        seen: seenBy(revision, journal.totals.device, change),
        ...(row && revision?.merged && { merged: revision.merged }),
        ...(!row && { isDeleted: true }),
        ...(attachments.length > 0 && { attachments }),
      };
      journal.setState(key, { ...state, sent: { change, row } });
      departures.push({ key, change, row, parent, next, fresh });
      size += [...fresh.values()].reduce((sum, blob) => sum + blob.size, sizeOf(row));
    }
    return { departures, rest: [] };
  });
}

function acknowledge(
  { engine }: Run,
  { model }: Member,
  departures: readonly Departure[],
  answers: readonly Written[],
): Promise<void> {
  return editJournal(engine, model, async (journal) => {
    const states = await journal.getMany<State>(
      Part.state,
      departures.map(({ key }) => key),
    );
    for (const [at, { key, change, row, next }] of departures.entries()) {
      const { sent, ...state } = states[at] ?? {};
      const { rev, error, reason } = answers[at];
      // Another tab may have learned the outcome first. A conflict may be with this change's own earlier attempt.
      if (sent?.change !== change || error === 'conflict') continue;
      const isLatest = (state.change ?? 0) === change;
      if (error) {
        journal.setState(key, state);
        if (isLatest) journal.set(Part.rejected + key, `${error}: ${reason ?? 'no reason was given'}`);
        continue;
      }
      journal.setState(key, { ...state, revision: { ...next, rev: rev as string }, base: isLatest ? undefined : row });
      if (isLatest) journal.set(Part.pending + key, undefined);
    }
  });
}

/** Finds out what became of the changes that were not acknowledged, and merges with what is there now. */
async function catchUp(run: Run, member: Member, keys: readonly string[]): Promise<void> {
  const states = await readJournal(run.engine, member.model, (journal) => journal.getMany<State>(Part.state, keys));
  const absent = await pullKeys(
    run,
    member,
    keys.filter((_, at) => states[at]?.sent),
  );
  if (absent.length === 0) return;
  await editJournal(run.engine, member.model, async (journal) => {
    for (const [at, state] of (await journal.getMany<State>(Part.state, absent)).entries())
      journal.setState(absent[at], { change: state?.change });
  });
}

async function pushKeys(run: Run, member: Member, keys: readonly string[]): Promise<void> {
  for (let left = keys, attempts = 0; left.length > 0; ) {
    if (attempts === MAX_ATTEMPTS) throw syncFailed('The server kept answering with conflicts.', 409);
    await catchUp(run, member, left);
    const { departures, rest } = await depart(run, member, left);
    const outgoing = [];
    for (const { key, row, parent, next, fresh } of departures) {
      const id = wireId(member.model, key);
      const kept = next.attachments?.filter((name) => !fresh.has(name)) ?? [];
      const stored =
        kept.length > 0
          ? await run.server.find<WireDocument>(encodeURIComponent(id), { query: { rev: parent?.rev } })
          : undefined;
      outgoing.push({
        id,
        parts: await withAttachments(
          { _id: id, _rev: parent?.rev, ...toWire(row, next, nameOf) },
          stubsOf(stored, kept),
          fresh,
        ),
      });
    }
    const answers = await writeAll(run.server, outgoing);
    if (departures.length > 0) await acknowledge(run, member, departures, answers);
    const conflicts = departures.filter((_, at) => answers[at].error === 'conflict').map(({ key }) => key);
    attempts = rest.length > 0 && conflicts.length < departures.length ? 0 : attempts + 1;
    left = [...conflicts, ...rest];
  }
}

export async function push(run: Run): Promise<void> {
  for (const member of run.members) {
    for (let after: string | undefined = ''; after !== undefined; ) {
      const from: string = after;
      const pending: [string, unknown][] = await readJournal(run.engine, member.model, (journal) =>
        journal.list(Part.pending, MAX_BATCH, from),
      );
      await pushKeys(
        run,
        member,
        pending.map(([key]) => key),
      );
      after = pending.at(-1)?.[0];
    }
  }
}
