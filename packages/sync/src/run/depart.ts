import { hasCode, sizeOf } from '@varve/document';
import type { CollectionView } from '@varve/engine';
import { namedBlobs } from '../blobs';
import { TOO_LARGE } from '../failures';
import type { Journal } from '../journal/journal';
import { Part, type Revision, type State } from '../journal/layout';
import { joined, withChange } from '../journal/lineage';
import { pastAfter } from './decide';
import { editJournal, type Member, readJournal } from './round-state';
import type { Departure, Run, Written } from './upstream';

/** Unanswered changes that are remembered beside the last. */
const MAX_SENT_BEFORE = 3;

async function departureOf(
  { host }: Run,
  collection: CollectionView,
  journal: Journal,
  key: string,
  state: State,
): Promise<Departure | undefined> {
  const { declared } = collection;
  const { change = 0, revision: parent, former, isResend } = state;
  const row = await collection.rows.get(key);
  // After a reset even a deletion is sent, so that a device which has not heard of it cannot bring the document back.
  if (!row && (parent ? parent.isDeleted || !parent.rev : !former)) return undefined;
  const [blobs, before] = [namedBlobs(row), namedBlobs(state.base)];
  // An attachment that another client added is none of ours to drop.
  const kept =
    (row && !parent?.isDeleted && parent?.attachments?.filter((name) => blobs.has(name) || !before.has(name))) || [];
  const fresh = await host.handOut(collection, new Map([...blobs].filter(([name]) => !kept.includes(name))));
  const inherited = joined(parent, former);
  const lineage = isResend && !former?.isForeign ? inherited : withChange(inherited, journal.totals.device, change);
  const name = journal.totals.name ?? declared.name;
  return { key, change, name, row, parent, lineage: row ? lineage : { seen: lineage.seen }, kept, fresh };
}

/**
 * Notes what is about to be sent, so that a lost answer can be told from a refusal. `rest` did not fit. With
 * `sparesResends`, what a reset has made pending waits for the pull, which may find that the server has it.
 */
export function depart(
  run: Run,
  { declared }: Member,
  keys: readonly string[],
  sparesResends: boolean,
): Promise<{ departures: Departure[]; rest: string[] }> {
  return editJournal(run.host, declared, async (journal, collection) => {
    const [states, pending, held, rejected] = await Promise.all(
      [Part.state, Part.pending, Part.held, Part.rejected].map((part) => journal.getMany(part, keys)),
    );
    const departures: Departure[] = [];
    let size = 0;
    for (const [at, key] of keys.entries()) {
      const state = states[at] as State;
      if (size > run.upstream.pushSize) return { departures, rest: keys.slice(at) };
      if (!pending[at] || held[at] || rejected[at] || (sparesResends && state.isResend)) continue;
      try {
        const departure = await departureOf(run, collection, journal, key, state);
        if (!departure) {
          journal.set(Part.pending + key, undefined);
          journal.setState(key, { change: state.change, revision: state.revision });
          continue;
        }
        const { change, row, fresh } = departure;
        const earlier = [...(state.sent ? [state.sent] : []), ...(state.sentBefore ?? [])].filter(
          (sent) => sent.change !== change,
        );
        journal.setState(key, {
          ...state,
          sent: { change, row },
          sentBefore: earlier.length > 0 ? earlier.slice(0, MAX_SENT_BEFORE) : undefined,
        });
        departures.push(departure);
        size += [...fresh.values()].reduce((sum, blob) => sum + blob.size, sizeOf(row));
      } catch (error) {
        if (!hasCode(error, 'corrupt')) throw error;
        journal.set(Part.rejected + key, `corrupt: ${error.message}`);
      }
    }
    return { departures, rest: [] };
  });
}

/** The unanswered changes of these documents, just as they were sent, whatever has been written since. */
export function departAgain(
  { host, upstream }: Run,
  { declared }: Member,
  keys: readonly string[],
): Promise<{ departures: Departure[]; rest: string[] }> {
  return readJournal(host, declared, async (journal, collection) => {
    const departures: Departure[] = [];
    let size = 0;
    for (const [at, state] of (await journal.getMany<State>(Part.state, keys)).entries()) {
      if (size > upstream.pushSize) return { departures, rest: keys.slice(at) };
      if (!state?.sent) continue;
      const [key, { change, row }, { revision: parent }] = [keys[at], state.sent, state];
      // The bytes of a blob that has been replaced since are gone. The server has them, unless it never had the change.
      const [names, present] = [[...namedBlobs(row).keys()], namedBlobs(await collection.rows.get(key))];
      const kept = names.filter((name) => parent?.attachments?.includes(name) || !present.has(name));
      const wanted = [...present].filter(([name]) => names.includes(name) && !kept.includes(name));
      const fresh = await host.handOut(collection, new Map(wanted));
      departures.push({ key, change, name: declared.name, row, parent, lineage: {}, kept, fresh });
      size += sizeOf(row);
    }
    return { departures, rest: [] };
  });
}

export function acknowledge(
  { host, job }: Run,
  member: Member,
  departures: readonly Departure[],
  answers: readonly Written[],
): Promise<void> {
  return editJournal(host, member.declared, async (journal) => {
    const states = await journal.getMany<State>(
      Part.state,
      departures.map(({ key }) => key),
    );
    for (const [at, { key, change, row, lineage, kept, fresh }] of departures.entries()) {
      const { sent, ...state } = states[at] ?? {};
      const { rev, error, reason, isPlain, arrival } = answers[at];
      // Another tab may have learned the outcome first. A conflict may be with this change's own earlier attempt.
      if (sent?.change !== change || (error === 'conflict' && !arrival)) continue;
      const isLatest = (state.change ?? 0) === change;
      if (error) {
        if (error !== TOO_LARGE && !state.sentBefore) journal.setState(key, state);
        const awaitsHeaders = error === 'unauthorized' && job.mayRenewHeaders;
        if (isLatest && !awaitsHeaders && !arrival)
          journal.set(Part.rejected + key, `${error}: ${reason ?? 'no reason was given'}`);
        continue;
      }
      const attachments = [...kept, ...fresh.keys()];
      const revision: Revision = {
        rev: rev as string,
        ...lineage,
        ...(isPlain && { isPlain }),
        ...(!row && { isDeleted: true }),
        ...(attachments.length > 0 && { attachments }),
      };
      const past = pastAfter(member, state, state.base);
      journal.setState(key, {
        change: state.change,
        reported: state.reported,
        revision,
        past,
        base: isLatest ? undefined : row,
      });
      if (isLatest) journal.set(Part.pending + key, undefined);
      journal.set(Part.unconfirmed + key, undefined);
    }
  });
}
