import { invalidQuery, isPlainObject, show, VarveError } from '@varve/document';
import type { PutOptions } from '@varve/protocol';
import { type Id, type Parsed, sortableId } from '@varve/schema';
import { PACE_EVERY, pace } from '@varve/storage';
import { holdersOf } from '../indexes/holders';
import type { Model } from '../model';
import { nextRow, type Row, revisionOf } from '../row';
import { afterId, checkedNextId } from './ids';
import type { Mutation } from './mutation';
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

/** A parsed document and its key. */
class Prepared implements Parsed {
  readonly input: Parsed['input'];
  readonly document: Parsed['document'];
  readonly refused: Parsed['refused'];
  readonly id: Id;
  readonly key: string;

  constructor(
    { identity }: Model,
    parsed: Parsed,
    /** The auto-increment id that it was parsed with. Another tab may take it before the write commits. */
    readonly generated?: number,
  ) {
    this.input = parsed.input;
    this.document = parsed.document;
    this.refused = parsed.refused;
    this.id = identity.idOf(parsed.document);
    this.key = identity.keyOf(this.id, 'invalid-document');
  }
}

/**
 * Parses one chunk of a large write while the page is still sending the next. A document that needs an id, and
 * all from the first invalid one on, are left as they are for the write itself.
 */
export function parseAhead(model: Model, inputs: readonly unknown[]): unknown[] {
  const items = [...inputs];
  try {
    for (const [at, input] of inputs.entries()) {
      if (isPlainObject(input) && !model.identity.needsId(input) && !('$new' in input))
        items[at] = new Prepared(model, model.parse(input));
    }
  } catch {
    // The write reports it, with its position.
  }
  return items;
}

/** The documents of one `insert` or `put`. Each is parsed once, however often the write has to run. */
export class PutWrite {
  private readonly prepared: Prepared[] = [];

  constructor(
    private readonly model: Model,
    private readonly inputs: readonly unknown[],
    private readonly mayReplace: boolean,
    private readonly options: PutOptions,
  ) {}

  /** Gives the ids. */
  async apply(mutation: Mutation): Promise<Id[]> {
    const { by, ifRevision } = this.options;
    const expiresAt = mutation.expiryFor(this.options, true);
    await this.parseAll(mutation.nextId);
    const prepared = by === undefined ? this.prepared : await this.withHoldersIds(mutation, by);
    const rows = await mutation.table.rows.getMany(prepared.map(({ key }) => key));
    const put = (at: number): void => {
      const { id, key } = prepared[at];
      const current = mutation.current(key, rows[at]);
      if (current && !this.mayReplace) throw duplicateKey('$id', id, id, id);
      checkRevision(id, current, ifRevision);
      const stored = current && (this.model.readable(key, current) ?? current[0]);
      mutation.put(key, rows[at], this.model.newest.settle(prepared[at], stored), expiresAt);
      mutation.nextId = afterId(mutation.nextId, id);
    };
    await this.forEachInput(put);
    return prepared.map(({ id }) => id);
  }

  private async forEachInput(step: (at: number) => void): Promise<void> {
    for (let at = 0; at < this.inputs.length; at++) {
      try {
        step(at);
      } catch (error) {
        throw about(error, at, this.inputs.length, this.givenId(at));
      }
      if (at % PACE_EVERY === PACE_EVERY - 1) await pace();
    }
  }

  private givenId(at: number): unknown {
    const input = this.inputs[at];
    if (input instanceof Prepared) return input.id;
    return isPlainObject(input) ? this.model.identity.idOf(input) : undefined;
  }

  private parseAll(firstFreeId: number): Promise<void> {
    const { identity } = this.model;
    let nextId: number | undefined;
    const takeNumber = (): number => {
      // Generated ids start above those that this same write brings.
      nextId ??= this.inputs.reduce<number>((next, _, at) => afterId(next, this.givenId(at)), firstFreeId);
      return checkedNextId(nextId++);
    };
    return this.forEachInput((at) => {
      const input = this.inputs[at];
      const needsId = isPlainObject(input) && identity.needsId(input);
      const number = needsId && identity.generates === 'number' ? takeNumber() : undefined;
      if (at < this.prepared.length && this.prepared[at].generated === number) return;
      this.prepared[at] =
        input instanceof Prepared
          ? input
          : new Prepared(
              this.model,
              this.model.parse(needsId ? identity.withId(input, number ?? sortableId()) : input),
              number,
            );
    });
  }

  /** Gives each document the id of the one that already holds its value, in storage or earlier in this write. */
  private async withHoldersIds({ table }: Mutation, name: string): Promise<Prepared[]> {
    const { identity, newest } = this.model;
    const index = table.valueIndexes.findLast(({ record }) => record.name === name && record.unique);
    if (!index) throw invalidQuery('by', `names ${show(name)}, which is not a unique index of this collection`);
    const values = this.prepared.map(({ document }) =>
      index.uniqueValues(document, nextRow(document, newest.number, undefined, 0)),
    );
    const holders = await holdersOf(table, index, values.flat());
    const ids = new Map<string, Id>();
    for (const [value, group] of holders) {
      const holder = group.find(({ row }) => table.alive(row));
      if (holder) ids.set(value, identity.idOf(holder.document));
    }
    return this.prepared.map((parsed, at) => {
      const id =
        values[at].map((value) => ids.get(value.identity)).find((held) => held !== undefined) ??
        identity.idOf(parsed.document);
      for (const value of values[at]) if (!ids.has(value.identity)) ids.set(value.identity, id);
      return new Prepared(this.model, { ...parsed, document: identity.withId(parsed.document, id) });
    });
  }
}
