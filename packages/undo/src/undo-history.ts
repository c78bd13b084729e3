import {
  type Collections,
  checkOptions,
  type Database,
  type Front,
  frontOf,
  runTransaction,
  transportOf,
  unwrapped,
} from '@varve/client';
import { show, VarveError } from '@varve/document';
import { type DocumentChange, nameBlobs, type Request, type Transport } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { BehaviorSubject, type Observable } from 'rxjs';
import { Line } from './line';
import { reversedRow, type Skipped } from './reverse';
import { isChange, joined, nameOf, type Step } from './step';

const DEFAULT_LIMIT = 100;
/** The page keeps each changed document twice, as it was and as it became. */
const MAX_CHANGES = 10_000;

/** The labels of the steps that `undo()` and `redo()` would take. Each is undefined if there is none. */
export interface UndoState {
  readonly undoLabel: string | undefined;
  readonly redoLabel: string | undefined;
}

export interface UndoHistory<S extends Schema> {
  /**
   * Runs a transaction, and keeps what it changed as one step. Consecutive records of one `group` share a step.
   *
   * @example
   * ```ts
   * import { undoHistory } from 'varve/undo';
   *
   * const steps = undoHistory(db);
   * await steps.record('Delete task', (tx) => tx.tasks.delete('t1'));
   * ```
   */
  record<Result>(
    label: string,
    callback: (tx: Collections<S>) => Result | Promise<Result>,
    options?: { readonly group?: string | number },
  ): Promise<Result>;
  /**
   * Reverses the fields that the last step changed. Those that have been changed again stay, and are in `skipped`.
   *
   * @example
   * ```ts
   * import { undoHistory } from 'varve/undo';
   *
   * const steps = undoHistory(db);
   * await steps.record('Finish task', (tx) => tx.tasks.update('t1', { done: true }));
   * const { skipped } = await steps.undo();
   * ```
   */
  undo(): Promise<{ readonly skipped: Skipped[] }>;
  /**
   * Applies the last step that was undone once more. Fields that have been changed since then stay, and are in
   * `skipped`.
   *
   * @example
   * ```ts
   * import { undoHistory } from 'varve/undo';
   *
   * const steps = undoHistory(db);
   * await steps.record('Delete task', (tx) => tx.tasks.delete('t1'));
   * await steps.undo();
   * await steps.redo();
   * ```
   */
  redo(): Promise<{ readonly skipped: Skipped[] }>;
  /**
   * Forgets every step.
   *
   * @example
   * ```ts
   * import { undoHistory } from 'varve/undo';
   *
   * const steps = undoHistory(db);
   * addEventListener('hashchange', () => steps.clear());
   * ```
   */
  clear(): void;
  /** The current state, then each change to it. */
  readonly state$: Observable<UndoState>;
}

/** A transaction whose calls wait for `turn`. It gives the callback's result, and what the commit changed. */
async function transact<Result>(
  front: Front,
  turn: Promise<unknown> | undefined,
  callback: (tx: object) => Result | Promise<Result>,
): Promise<[Result, DocumentChange[]]> {
  let changes: DocumentChange[] = [];
  let waiting: Promise<unknown> | undefined = turn?.then(() => {
    waiting = undefined;
  });
  const beneath = (transport: Transport): Transport => {
    const call = async (request: Request): Promise<unknown> => {
      if (waiting) await waiting;
      if (request.kind !== 'commit') return transport.call(request);
      const answer = await transport.call({ ...request, maxChanges: MAX_CHANGES });
      if (typeof answer === 'boolean') return answer;
      nameBlobs(answer);
      changes = answer.items.filter(isChange);
      return false;
    };
    return { ...transport, call: call as Transport['call'] };
  };
  const result = await front.transact((transport) => runTransaction(transport, callback), beneath);
  return [result, changes];
}

async function reverse(tx: object, { changes }: Step): Promise<Skipped[]> {
  const transport = transportOf(tx, 'undo');
  const states = await transport.call({
    kind: 'states',
    items: changes.map(({ collection, id }) => ({ collection, id })),
  });
  nameBlobs(states);
  const rows = new Map(states.items.map((state) => [nameOf(state), state.row]));
  const skipped: Skipped[] = [];
  const items = changes.flatMap((change) => {
    const current = rows.get(nameOf(change));
    const row = reversedRow(change, current, skipped);
    return row === current ? [] : { collection: change.collection, id: change.id, row };
  });
  for (const { collection, id } of await transport.call({ kind: 'revert', items }))
    skipped.push({ collection, id, path: '' });
  return skipped;
}

/**
 * Makes a history of steps that can be undone. It lives in this page's memory, and keeps the last `limit` steps, by
 * default 100.
 *
 * @example
 * ```ts
 * import { undoHistory } from 'varve/undo';
 *
 * const steps = undoHistory(db, { limit: 50 });
 * steps.state$.subscribe(({ undoLabel }) => render(undoLabel));
 * await steps.record('Delete task', (tx) => tx.tasks.delete('t1'));
 * await steps.undo();
 * ```
 */
export function undoHistory<S extends Schema>(db: Database<S>, options?: { readonly limit?: number }): UndoHistory<S> {
  const front = frontOf(db, 'undoHistory');
  const [, wrap] = unwrapped(db);
  const isLimit = (value: unknown): boolean => value === Infinity || (Number.isInteger(value) && (value as number) > 0);
  const { limit = DEFAULT_LIMIT } = checkOptions(
    options,
    { limit: [isLimit, 'a whole number from 1 up'] },
    'undoHistory',
  );
  const line = new Line();
  const state = new BehaviorSubject<UndoState>({ undoLabel: undefined, redoLabel: undefined });
  /** Replaced by `clear`, so that a step which is under way then is not kept. */
  let steps: Record<'done' | 'undone', Step[]> & { group?: unknown } = { done: [], undone: [] };
  let stopListening: (() => void) | undefined;

  const publish = (): void => {
    const [undoLabel, redoLabel] = [steps.done.at(-1)?.label, steps.undone.at(-1)?.label];
    if (undoLabel !== state.value.undoLabel || redoLabel !== state.value.redoLabel)
      state.next({ undoLabel, redoLabel });
  };
  const clear = (): void => {
    steps = { done: [], undone: [] };
    stopListening?.();
    stopListening = undefined;
    publish();
  };
  const take = (from: 'done' | 'undone', to: 'done' | 'undone'): ReturnType<UndoHistory<S>['undo']> =>
    line.join(async (turn) => {
      await turn;
      const own = steps;
      const step = own[from].at(-1);
      if (!step) return { skipped: [] };
      const [skipped, changes] = await transact(front, undefined, (tx) => reverse(tx, step));
      own[from] = own[from].filter((each) => each !== step);
      own.group = undefined;
      if (changes.length > 0) own[to].push({ label: step.label, changes });
      publish();
      return { skipped };
    });

  return {
    async record(label, callback, settings) {
      if (typeof label !== 'string' || typeof callback !== 'function')
        throw new VarveError(
          'invalid-argument',
          `record needs a label and a function, not ${show(label)} and ${show(callback)}.`,
        );
      const isName = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
      const { group } = checkOptions(settings, { group: [isName, 'a string or a number'] }, 'record');
      const own = steps;
      // Undoing must never bring one user's documents into the next one's database.
      stopListening ??= front.session.lifeCycle.listen((event) => event === 'destroyed' && clear());
      return line.join(async (turn) => {
        const [result, changes] = await transact(front, turn, (tx) => callback(wrap(tx as never)));
        if (changes.length === 0) return result;
        const earlier = group !== undefined && group === own.group ? own.done.pop() : undefined;
        own.done.push({ label, changes: joined(earlier?.changes ?? [], changes) });
        Object.assign(own, { done: own.done.slice(-limit), undone: [], group });
        publish();
        return result;
      });
    },
    undo: () => take('done', 'undone'),
    redo: () => take('undone', 'done'),
    clear,
    state$: state.asObservable(),
  };
}
