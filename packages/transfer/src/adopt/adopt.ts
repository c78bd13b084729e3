import { type Database, transportOf } from '@varve/client';
import { VarveError } from '@varve/document';
import type { Schema } from '@varve/schema';
import { checkSignal } from '../task';
import { copyAll, pendingOf, readState, type Transactor } from './copy';
import { deleteSource, type Fate } from './delete-source';
import { Journal, type State } from './journal';
import { type AdoptOptions, type AdoptResult, type Plan, planOf } from './options';
import { inTurn } from './turn';

/** A strict commit, which also puts every commit before it on disk. */
function noteSource(db: Transactor, { name }: Plan, source?: State['source']): Promise<void> {
  return db.transaction(
    async (tx) => {
      const journal = new Journal(tx, name);
      const state = await journal.state();
      await journal.setState({ ...state, source: source ?? state.source });
    },
    { durability: 'strict' },
  );
}

/** What has become of the source, if no work is left to do on it. */
function knownFate({ deleteSource }: Plan, { source }: State): Fate | undefined {
  if (source === 'deleted') return { source };
  if (!deleteSource) return { source: 'kept' };
  return source && { source: 'kept', keptBecause: source };
}

async function dispose(db: Transactor, plan: Plan): Promise<Fate> {
  // Another tab may have done it while this one waited.
  const state = await readState(db, plan);
  const known = knownFate(plan, state);
  if (known) return known;
  const fate = await deleteSource(plan, state.adopted, () => noteSource(db, plan));
  if (fate.source === 'deleted') await noteSource(db, plan, 'deleted');
  if (fate.keptBecause === 'changed') await noteSource(db, plan, 'changed');
  return fate;
}

function countsOf({ adopted }: State): AdoptResult['stores'] {
  return Object.fromEntries(adopted.map(({ store, copied, skipped }) => [store, { copied, skipped }]));
}

/**
 * Copies a database made by Dexie, idb, localForage or plain IndexedDB into `db`, once. Call it at every start, in
 * every tab: it resumes unfinished work, and is one small read when there is none.
 *
 * @example
 * ```ts
 * import { adoptIndexedDB } from 'varve/transfer';
 *
 * const { stores } = await adoptIndexedDB(db, { name: 'old-app', stores: { todos: { to: 'tasks' } } });
 * ```
 */
export async function adoptIndexedDB<S extends Schema>(
  db: Database<S>,
  options: AdoptOptions<NoInfer<S>>,
): Promise<AdoptResult> {
  const transport = transportOf(db, 'adoptIndexedDB');
  const plan = planOf(options);
  const target = db as unknown as Transactor;
  if (typeof target.transaction !== 'function')
    throw new VarveError('invalid-argument', 'adoptIndexedDB makes its own transactions. Pass it db, not tx.');
  checkSignal(plan.signal);
  let state = await readState(target, plan);
  if (pendingOf(plan, state).length > 0) {
    // A wrong name should show on the developer's device too, which may have no source.
    for (const { to } of plan.mappings) await transport.call({ kind: 'versions', collection: to });
    const copied = await copyAll(target, plan, state);
    if (!copied) {
      state = await readState(target, plan);
      return { source: state.adopted.length > 0 ? 'deleted' : 'absent', stores: countsOf(state) };
    }
    state = copied;
  }
  const fate = knownFate(plan, state) ?? (await inTurn(plan.name, plan.signal, () => dispose(target, plan)));
  return { ...fate, stores: countsOf(state) };
}
