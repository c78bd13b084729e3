import { causeOf, hasCode, identical, mapBlobs, show, VarveError } from '@varve/document';
import { type Effect, Mutation, netEffects, type Row, Table } from '@varve/engine';
import { pace, type View } from '@varve/storage';
import { comparable } from '../couch/attachments';
import { revisionOf } from '../couch/wire';
import { Journal } from '../journal/journal';
import { conflictKey, type Held, Part, type Revision, type State } from '../journal/layout';
import { isSameContent, resolve } from '../merge/resolve';
import type { Loss } from '../merge/three-way';
import type { Conflict } from '../types';
import type { Arrival } from './arrival';
import type { Member, Run } from './run';

/** What becomes of one arrival. */
interface Decision {
  readonly arrival: Arrival;
  readonly problem?: Omit<Held, 'json'>;
  readonly revision?: Revision;
  /** What the collection is to hold. */
  readonly row?: Row;
  /** Whether that is something that the server lacks. */
  readonly isPending?: boolean;
  readonly losses?: readonly Loss[];
}

/** The journal keeps no bytes, so a blob that lost is only described. */
function described(value: unknown): unknown {
  return mapBlobs(
    value,
    (blob) => ({ size: blob.size, type: blob.type, name: (blob as File).name }) as unknown as Blob,
  );
}

function decide(
  { model, resolver }: Member,
  table: Table,
  device: string,
  arrival: Arrival,
  stored: Row | undefined,
  state: State,
  isPending: boolean,
): Decision {
  const { key, row: remote, problem, losses = [] } = arrival;
  if (problem) return { arrival, problem };
  const revision = revisionOf(arrival.wire);
  if (!isPending) return { arrival, revision, row: remote, losses };
  // A change whose answer was lost may have got there all the same. Then it is what both sides have in common.
  const { sent } = state;
  const { seen } = arrival.lineage ?? revision;
  const hasLanded = !!sent && !!seen?.some(([other, change]) => other === device && change === sent.change);
  const base = hasLanded ? sent.row : state.base;
  const isSameRevision = state.revision?.rev === revision.rev && !arrival.wire._conflicts;
  try {
    const theirs = base ? remote : table.alive(remote);
    const merged =
      isSameRevision || (!theirs && !base)
        ? { row: stored, losses: [] }
        : resolve(model, key, [base, stored, theirs], resolver);
    return {
      arrival,
      revision,
      row: merged.row,
      isPending: !isSameContent(model, key, merged.row, remote),
      losses: [...losses, ...merged.losses],
    };
  } catch (error) {
    return { arrival, problem: { reason: 'invalid', message: causeOf(error) } };
  }
}

async function applyAll(view: View, member: Member, arrivals: readonly Arrival[], effects: Effect[]): Promise<View> {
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
    decide(member, table, before.totals.device, arrival, rows[at], states[at] ?? {}, !!pending[at]),
  );
  const mutation = await Mutation.begin(table, table.now);
  for (const [at, { problem, row }] of decisions.entries()) {
    const stored = rows[at];
    if (problem || row === stored) continue;
    if (!row) mutation.delete(keys[at], stored);
    else if (
      !stored ||
      row[1] !== stored[1] ||
      (row[5] ?? null) !== (stored[5] ?? null) ||
      !identical(row[0], stored[0])
    ) {
      const meta = [row[1], (stored?.[2] ?? 0) + 1, row[3] || stored?.[3] || table.now, row[4]] as const;
      for (const index of table.indexes) index.validate?.(member.model.required(keys[at], row));
      const next = [row[0], ...meta] as const;
      mutation.restore(
        keys[at],
        stored,
        stored?.[6] ? [...next, row[5] ?? null, stored[6]] : row[5] == null ? next : [...next, row[5]],
      );
    }
  }
  const outcome = await mutation.finish(undefined);
  // Two devices would each delete the other's document, and both would be lost.
  const arriving = new Set(keys.filter((_, at) => !decisions[at].problem && !decisions[at].row));
  const replaced = mutation.removed().find((key) => !arriving.has(key));
  if (replaced)
    throw new VarveError(
      'duplicate-key',
      `It has a unique value of document ${show(member.model.identity.idFromKey(replaced))}.`,
    );

  // The mutation has noted its changes as local ones.
  const journal = await Journal.of(table, outcome.draft);
  for (const [at, state] of (await journal.getMany<State>(Part.state, keys)).entries()) {
    const { arrival, problem, revision, isPending, losses = [] } = decisions[at];
    const { key, wire } = arrival;
    journal.set(Part.held + key, problem && ({ ...problem, json: wire } satisfies Held));
    if (problem) continue;
    journal.setState(key, {
      change: state?.change,
      hasExpired: state?.hasExpired,
      revision,
      base: isPending ? comparable(arrival.row) : undefined,
    });
    journal.set(Part.pending + key, isPending ? 1 : undefined);
    if (pending[at]) journal.set(Part.rejected + key, undefined);
    for (const { path, kept, lost } of losses) {
      const number = journal.nextNumber();
      const id = member.model.identity.idFromKey(key);
      journal.set(conflictKey(number), {
        number,
        id,
        path,
        kept: described(kept),
        lost: described(lost),
        at: new Date(table.now),
      } satisfies Conflict);
    }
  }
  for (const effect of outcome.effects) effects.push(effect);
  return journal.draft();
}

/** A write says only that some document is wrong, so a batch that fails is halved until that one is alone, and held. */
async function applyEach(view: View, member: Member, arrivals: readonly Arrival[], effects: Effect[]): Promise<View> {
  if (arrivals.length === 0) return view;
  try {
    return await applyAll(view, member, arrivals, effects);
  } catch (error) {
    const isDuplicate = hasCode(error, 'duplicate-key');
    const isDamaged =
      hasCode(error, 'corrupt') && error.details.tree === (await Table.open(member.model, view)).record.tree;
    if (!isDuplicate && !isDamaged && !hasCode(error, 'invalid-document') && !hasCode(error, 'limit-exceeded'))
      throw error;
    await pace();
    const half = arrivals.length >> 1;
    if (half > 0)
      return applyEach(
        await applyEach(view, member, arrivals.slice(0, half), effects),
        member,
        arrivals.slice(half),
        effects,
      );
    return applyAll(
      view,
      member,
      [{ ...arrivals[0], problem: { reason: isDuplicate ? 'duplicate-key' : 'invalid', message: causeOf(error) } }],
      effects,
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
      const effects: Effect[] = [];
      let draft = view;
      for (const [member, list] of arrivals) {
        draft = await applyEach(draft, member, list, effects);
        if (!step) continue;
        const journal = await Journal.of(await Table.open(member.model, draft));
        if (!identical(journal.totals.since, step.from))
          throw new VarveError('conflict', 'Another tab has synced meanwhile.');
        journal.setTotals({ since: step.to });
        draft = await journal.draft();
      }
      return { draft, result: undefined, note: netEffects(effects) };
    }),
  );
}
