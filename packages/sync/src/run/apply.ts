import { causeOf, hasCode, identical, VarveError } from '@varve/document';
import { CollectionView, draftRemoteRows, type Effect, netEffects, touchOf } from '@varve/engine';
import { pace, type View } from '@varve/storage';
import { recordLosses } from '../journal/conflicts';
import { Journal } from '../journal/journal';
import { type Held, Part, type State } from '../journal/layout';
import { decide } from './decide';
import type { Member, Round } from './round-state';
import type { Arrival } from './upstream';

/** What one commit of arrivals has done so far. */
interface Applied {
  readonly effects: Effect[];
  /** The collections whose problems have changed. */
  readonly troubled: Set<string>;
}

function held(arrival: Arrival, reason: Held['reason'], error: unknown): Arrival {
  return { ...arrival, row: undefined, problem: { reason, message: causeOf(error) } };
}

async function applyAll(view: View, member: Member, arrivals: readonly Arrival[], applied: Applied): Promise<View> {
  const collection = await CollectionView.open(member.declared, view);
  const keys = arrivals.map(({ key }) => key);
  const before = await Journal.of(collection);
  const [rows, states, pending] = await Promise.all([
    // One that is to be held needs no row, and may belong in a damaged page.
    collection.rows.getMany(keys, arrivals.every(({ problem }) => problem) ? () => undefined : undefined),
    before.getMany<State>(Part.state, keys),
    before.getMany(Part.pending, keys),
  ]);
  const decisions = arrivals.map((arrival, at) =>
    decide(member, collection, before.totals.device, arrival, {
      row: rows[at],
      state: states[at] ?? {},
      isPending: !!pending[at],
    }),
  );
  const losses = decisions.flatMap((decision, at) =>
    decision.problem ? [] : decision.losses.map((loss) => [keys[at], loss] as const),
  );
  await recordLosses(collection, before, losses);
  const wanted = decisions.flatMap((decision, at) =>
    decision.problem ? [] : [{ key: keys[at], stored: rows[at], value: decision.row }],
  );
  const { draft, effects, duplicates } = await draftRemoteRows(collection, await before.draft(), wanted);
  if (duplicates.size > 0) {
    const judged = (arrival: Arrival): Arrival =>
      duplicates.has(arrival.key) ? held(arrival, 'duplicate-key', duplicates.get(arrival.key)) : arrival;
    return applyAll(view, member, arrivals.map(judged), applied);
  }

  // The listener has noted those changes as local ones.
  const journal = await Journal.of(collection, draft);
  const isStartingOver = (await journal.count(Part.unconfirmed)) > 0;
  for (const [at, noted] of (await journal.getMany<State>(Part.state, keys)).entries()) {
    const [key, decision] = [keys[at], decisions[at]];
    journal.set(Part.held + key, decision.problem && ({ ...decision.problem, json: arrivals[at].json } satisfies Held));
    if (isStartingOver) journal.set(Part.unconfirmed + key, undefined);
    if (decision.problem) continue;
    journal.setState(key, {
      ...decision.state,
      change: noted?.change,
      hasExpired: noted?.hasExpired,
      reported: noted?.reported,
    });
    journal.set(Part.pending + key, decision.isPending ? 1 : undefined);
    if (pending[at]) journal.set(Part.rejected + key, undefined);
  }
  const finished = await journal.draft();
  for (const effect of effects) applied.effects.push(effect);
  if (before.changesProblems || journal.changesProblems) applied.troubled.add(member.declared.name);
  return finished;
}

/** A write says only that some document is wrong, so a batch that fails is halved until that one is alone, and held. */
async function applyEach(view: View, member: Member, arrivals: readonly Arrival[], applied: Applied): Promise<View> {
  if (arrivals.length === 0) return view;
  try {
    return await applyAll(view, member, arrivals, applied);
  } catch (error) {
    const isDamaged =
      hasCode(error, 'corrupt') &&
      error.details.tree === (await CollectionView.open(member.declared, view)).record.tree;
    if (!isDamaged && !hasCode(error, 'invalid-document') && !hasCode(error, 'limit-exceeded')) throw error;
    await pace();
    const half = arrivals.length >> 1;
    if (half === 0) return applyAll(view, member, [held(arrivals[0], 'invalid', error)], applied);
    return applyEach(
      await applyEach(view, member, arrivals.slice(0, half), applied),
      member,
      arrivals.slice(half),
      applied,
    );
  }
}

/** Stores what has arrived in one commit. `step` moves each collection's checkpoint in the same one. */
export function apply(
  { host, signal }: Round,
  arrivals: ReadonlyMap<Member, readonly Arrival[]>,
  step?: { readonly from: unknown; readonly to: unknown },
): Promise<void> {
  return host.write(async (view) => {
    signal.throwIfAborted();
    const applied: Applied = { effects: [], troubled: new Set() };
    let draft = view;
    for (const [member, list] of arrivals) {
      draft = await applyEach(draft, member, list, applied);
      if (!step) continue;
      const journal = await Journal.of(await CollectionView.open(member.declared, draft));
      if (!identical(journal.totals.since, step.from))
        throw new VarveError('conflict', 'Another tab has synced meanwhile.');
      journal.setTotals({ since: step.to });
      draft = await journal.draft();
    }
    const note = netEffects(applied.effects) ?? [];
    for (const name of applied.troubled)
      if (!note.some(({ collection }) => collection === name)) note.push(touchOf(name));
    return { draft, result: undefined, note: note.length > 0 ? note : undefined };
  });
}
