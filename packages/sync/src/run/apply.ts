import { causeOf, hasCode, identical, VarveError } from '@varve/document';
import { Contest, type Effect, Mutation, netEffects, type Row, Table, touchOf } from '@varve/engine';
import { pace, type View } from '@varve/storage';
import { recordLosses } from '../journal/conflicts';
import { Journal } from '../journal/journal';
import { type Held, Part, type State } from '../journal/layout';
import { type Arrival, withProblem } from './arrival';
import { decide } from './decide';
import type { Member, Run } from './run';

/** What one commit of arrivals has done so far. */
interface Applied {
  readonly effects: Effect[];
  /** The collections whose problems have changed. */
  readonly troubled: Set<string>;
}

function store(mutation: Mutation, key: string, stored: Row | undefined, row: Row | undefined): void {
  const { table } = mutation;
  if (row === stored) return;
  if (!row) return void mutation.delete(key, stored);
  const expiresAt = row[5] ?? null;
  if (stored && row[1] === stored[1] && expiresAt === (stored[5] ?? null) && identical(row[0], stored[0])) return;
  for (const index of table.indexes) index.validate?.(table.model.required(key, row));
  const next = [row[0], row[1], (stored?.[2] ?? 0) + 1, row[3] || stored?.[3] || table.now, row[4]] as const;
  mutation.restore(
    key,
    stored,
    stored?.[6] ? [...next, expiresAt, stored[6]] : expiresAt === null ? next : [...next, expiresAt],
  );
}

/**
 * The arrivals that cannot have their unique values in the end. An index that replaces refuses them too, or two
 * devices would each delete the other's document, and both would be lost.
 */
async function duplicatesAmong(
  before: Table,
  draft: View,
  suspects: readonly string[],
  written: ReadonlySet<string>,
): Promise<Map<string, VarveError>> {
  const duplicates = new Map<string, VarveError>();
  if (suspects.length === 0) return duplicates;
  const after = await Table.open(before.model, draft, true, before.now);
  const contest = await Contest.among(
    before,
    after,
    after.valueIndexes.filter(({ record }) => record.unique),
    suspects,
  );
  await contest.refuseDuplicates(
    (key, error) => duplicates.set(key, error),
    (key) => written.has(key),
  );
  return duplicates;
}

async function applyAll(view: View, member: Member, arrivals: readonly Arrival[], applied: Applied): Promise<View> {
  const table = await Table.open(member.model, view);
  const keys = arrivals.map(({ key }) => key);
  const before = await Journal.of(table);
  const [rows, states, pending] = await Promise.all([
    // One that is to be held needs no row, and may belong in a damaged page.
    table.rows.getMany(keys, arrivals.every(({ problem }) => problem) ? () => undefined : undefined),
    before.getMany<State>(Part.state, keys),
    before.getMany(Part.pending, keys),
  ]);
  const decisions = arrivals.map((arrival, at) =>
    decide(member, table, before.totals.device, arrival, {
      row: rows[at],
      state: states[at] ?? {},
      isPending: !!pending[at],
    }),
  );
  const losses = decisions.flatMap((decision, at) =>
    decision.problem ? [] : decision.losses.map((loss) => [keys[at], loss] as const),
  );
  await recordLosses(table, before, losses);
  const mutation = await Mutation.begin(
    await Table.open(member.model, await before.draft(), true, table.now),
    table.now,
  );
  for (const [at, decision] of decisions.entries())
    if (!decision.problem) store(mutation, keys[at], rows[at], decision.row);
  const suspects = new Set<string>();
  const { draft, effects } = await mutation.finish(undefined, (key, rival) => void suspects.add(key).add(rival));
  const duplicates = await duplicatesAmong(
    table,
    draft,
    keys.filter((key) => suspects.has(key)),
    new Set(keys),
  );
  if (duplicates.size > 0) {
    const held = (arrival: Arrival): Arrival =>
      duplicates.has(arrival.key)
        ? withProblem(arrival, causeOf(duplicates.get(arrival.key)), 'duplicate-key')
        : arrival;
    return applyAll(view, member, arrivals.map(held), applied);
  }

  // The mutation has noted its changes as local ones.
  const journal = await Journal.of(table, draft);
  for (const [at, noted] of (await journal.getMany<State>(Part.state, keys)).entries()) {
    const [key, decision] = [keys[at], decisions[at]];
    journal.set(Part.held + key, decision.problem && ({ ...decision.problem, json: arrivals[at].wire } satisfies Held));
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
  if (before.changesProblems || journal.changesProblems) applied.troubled.add(member.model.name);
  return finished;
}

/** A write says only that some document is wrong, so a batch that fails is halved until that one is alone, and held. */
async function applyEach(view: View, member: Member, arrivals: readonly Arrival[], applied: Applied): Promise<View> {
  if (arrivals.length === 0) return view;
  try {
    return await applyAll(view, member, arrivals, applied);
  } catch (error) {
    const isDamaged =
      hasCode(error, 'corrupt') && error.details.tree === (await Table.open(member.model, view)).record.tree;
    if (!isDamaged && !hasCode(error, 'invalid-document') && !hasCode(error, 'limit-exceeded')) throw error;
    await pace();
    const half = arrivals.length >> 1;
    if (half === 0) return applyAll(view, member, [withProblem(arrivals[0], causeOf(error))], applied);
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
  { engine: { workspace }, server }: Run,
  arrivals: ReadonlyMap<Member, readonly Arrival[]>,
  step?: { readonly from: unknown; readonly to: unknown },
): Promise<void> {
  return workspace.recovering(() =>
    workspace.store.write(async (view) => {
      server.signal.throwIfAborted();
      const applied: Applied = { effects: [], troubled: new Set() };
      let draft = view;
      for (const [member, list] of arrivals) {
        draft = await applyEach(draft, member, list, applied);
        if (!step) continue;
        const journal = await Journal.of(await Table.open(member.model, draft));
        if (!identical(journal.totals.since, step.from))
          throw new VarveError('conflict', 'Another tab has synced meanwhile.');
        journal.setTotals({ since: step.to });
        draft = await journal.draft();
      }
      const note = netEffects(applied.effects) ?? [];
      for (const name of applied.troubled)
        if (!note.some(({ collection }) => collection === name)) note.push(touchOf(name));
      return { draft, result: undefined, note: note.length > 0 ? note : undefined };
    }),
  );
}
