import { invalidQuery, isPlainObject, type PlainObject, show, VarveError } from '@varve/document';
import type { PutOptions } from '@varve/protocol';
import { type Id, type Parsed, sortableId } from '@varve/schema';
import { pace } from '@varve/storage';
import { holdersOf } from '../indexes/holders';
import type { Model } from '../model';
import { nextRow, type Row, revisionOf } from '../row';
import { afterId, checkedNextId } from './ids';
import { type Mutation, PACE_EVERY } from './mutation';
import { duplicateKey } from './unique';

export function checkRevision(id: unknown, row: Row | undefined, expected: number | undefined): void {
  const actual = revisionOf(row);
  if (expected === undefined || expected === actual) return;
  const found = row ? `is at revision ${actual}` : 'does not exist';
  throw new VarveError(
    'conflict',
    `Document ${show(id)} ${found}, but revision ${expected} was expected. Read it again.`,
    { id, expected, actual },
  );
}

/** Says which document of a write an error is about. */
function about(error: unknown, position: number, total: number, id: unknown): unknown {
  if (!(error instanceof VarveError) || (total === 1 && id === undefined)) return error;
  const which = [total > 1 && `item ${position}`, id !== undefined && `id ${show(id)}`].filter(Boolean).join(', ');
  return new VarveError(error.code, `${error.message} (${which})`, {
    id,
    ...(total > 1 && { position }),
    ...error.details,
  });
}

/** The documents of one `insert` or `put`. Each is parsed once, however often the write has to run. */
export class PutWrite {
  private readonly parsed: Parsed[] = [];
  /** The auto-increment id that each was parsed with. Another tab may take it before the write commits. */
  private readonly assigned = new Map<number, number>();

  constructor(
    private readonly model: Model,
    private readonly inputs: readonly unknown[],
    private readonly mayReplace: boolean,
    private readonly options: PutOptions,
  ) {}

  /** Gives the ids. */
  async apply(mutation: Mutation): Promise<Id[]> {
    const { identity, newest } = this.model;
    const { by, ifRevision } = this.options;
    await this.parseAll(mutation.nextId);
    const parsed = by === undefined ? this.parsed : await this.withHoldersIds(mutation, by);
    const keys = parsed.map(({ document }, at) => this.attempt(at, () => identity.keyOfDocument(document)));
    const rows = await mutation.table.rows.getMany(keys);
    const ids = parsed.map(({ document }) => identity.idOf(document));
    for (let at = 0; at < keys.length; at++) {
      this.attempt(at, () => {
        const current = mutation.current(keys[at], rows[at]);
        if (current && !this.mayReplace) throw duplicateKey('$id', ids[at], ids[at], ids[at]);
        checkRevision(ids[at], current, ifRevision);
        const stored = current && (this.model.readable(keys[at], current) ?? current[0]);
        mutation.put(keys[at], rows[at], newest.settle(parsed[at], stored));
      });
      if (at % PACE_EVERY === PACE_EVERY - 1) await pace();
    }
    return ids;
  }

  private attempt<Result>(at: number, step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      const input = this.inputs[at];
      throw about(error, at, this.inputs.length, isPlainObject(input) ? this.model.identity.idOf(input) : undefined);
    }
  }

  private async parseAll(firstFreeId: number): Promise<void> {
    const { identity, newest } = this.model;
    const needsId = (input: unknown): input is PlainObject => isPlainObject(input) && identity.needsId(input);
    // Generated ids start above those that this same write brings.
    let nextId = this.inputs.reduce<number>(
      (next, input) => (isPlainObject(input) ? afterId(next, identity.idOf(input)) : next),
      firstFreeId,
    );
    for (const [at, input] of this.inputs.entries()) {
      const number = identity.generates === 'number' && needsId(input) ? checkedNextId(nextId++) : undefined;
      if (this.parsed[at] && this.assigned.get(at) === number) continue;
      this.parsed[at] = this.attempt(at, () =>
        newest.parse(needsId(input) ? identity.withId(input, number ?? sortableId()) : input),
      );
      if (number !== undefined) this.assigned.set(at, number);
      if (at % PACE_EVERY === PACE_EVERY - 1) await pace();
    }
  }

  /** Gives each document the id of the one that already holds its value, in storage or earlier in this write. */
  private async withHoldersIds({ table }: Mutation, name: string): Promise<Parsed[]> {
    const { identity, newest } = this.model;
    const index = table.indexes.findLast(({ record }) => record.name === name && record.unique);
    if (!index) throw invalidQuery('by', `names ${show(name)}, which is not a unique index of this collection`);
    const values = this.parsed.map(({ document }) =>
      index.uniqueValues(document, nextRow(document, newest.number, undefined, 0)),
    );
    const holders = await holdersOf(table, index, values.flat());
    const ids = new Map([...holders].map(([value, [holder]]) => [value, identity.idOf(holder.document)]));
    return this.parsed.map((parsed, at) => {
      const id =
        values[at].map((value) => ids.get(value.identity)).find((held) => held !== undefined) ??
        identity.idOf(parsed.document);
      for (const value of values[at]) if (!ids.has(value.identity)) ids.set(value.identity, id);
      return { ...parsed, document: identity.withId(parsed.document, id) };
    });
  }
}
