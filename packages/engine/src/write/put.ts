import { invalidQuery, isPlainObject, reworded, show, VarveError } from '@varve/document';
import type { PutOptions } from '@varve/protocol';
import { type Id, type Parsed, sortableId } from '@varve/schema';
import { PACE_EVERY, pace } from '@varve/storage';
import type { DeclaredCollection } from '../declared-collection';
import { holdersOf } from '../indexes/holders';
import { valueIndexesOf } from '../indexes/open-indexes';
import { nextRow, type Row, revisionOf } from '../row';
import type { DocumentWriter } from './document-writer';
import { afterId, checkedNextId } from './ids';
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
  return reworded(error, `${error.message} (${which})`, { id, ...(total > 1 && { position }) });
}

/** A parsed document and its key. */
class Prepared implements Parsed {
  readonly input: Parsed['input'];
  readonly document: Parsed['document'];
  readonly refused: Parsed['refused'];
  readonly id: Id;
  readonly key: string;

  constructor(
    { identity }: DeclaredCollection,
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
export function parseAhead(declared: DeclaredCollection, inputs: readonly unknown[]): unknown[] {
  const items = [...inputs];
  try {
    for (const [at, input] of inputs.entries()) {
      if (isPlainObject(input) && !declared.identity.needsId(input) && !('$new' in input))
        items[at] = new Prepared(declared, declared.parse(input));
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
    private readonly declared: DeclaredCollection,
    private readonly inputs: readonly unknown[],
    private readonly mayReplace: boolean,
    private readonly options: PutOptions,
  ) {}

  /** Gives the ids. */
  async apply(writer: DocumentWriter): Promise<Id[]> {
    const { by, ifRevision } = this.options;
    const expiresAt = writer.expiryFor(this.options, true);
    await this.parseAll(writer.nextId);
    const prepared = by === undefined ? this.prepared : await this.withHoldersIds(writer, by);
    const rows = await writer.collection.rows.getMany(prepared.map(({ key }) => key));
    const put = (at: number): void => {
      const { id, key } = prepared[at];
      const current = writer.current(key, rows[at]);
      if (current && !this.mayReplace) throw duplicateKey('$id', id, id, id);
      checkRevision(id, current, ifRevision);
      const stored = current && (this.declared.upgrades.readable(key, current) ?? current[0]);
      writer.put(key, rows[at], this.declared.newest.settle(prepared[at], stored), expiresAt);
      writer.nextId = afterId(writer.nextId, id);
    };
    await this.forEachInput(put);
    return prepared.map(({ id }) => id);
  }

  /** Gives the documents. */
  async stored(writer: DocumentWriter): Promise<unknown[]> {
    await this.apply(writer);
    return this.prepared.map(({ document }) => document);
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
    return isPlainObject(input) ? this.declared.identity.idOf(input) : undefined;
  }

  private parseAll(firstFreeId: number): Promise<void> {
    const { identity } = this.declared;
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
              this.declared,
              this.declared.parse(needsId ? identity.withId(input, number ?? sortableId()) : input),
              number,
            );
    });
  }

  /** Gives each document the id of the one that already holds its value, in storage or earlier in this write. */
  private async withHoldersIds({ collection }: DocumentWriter, name: string): Promise<Prepared[]> {
    const { identity, newest } = this.declared;
    const index = valueIndexesOf(collection).findLast(({ own }) => own?.name === name && own.unique);
    if (!index) throw invalidQuery('by', `names ${show(name)}, which is not a unique index of this collection`);
    const values = this.prepared.map(({ key, document }) => {
      const row = nextRow(document, newest.number, undefined, 0);
      return index.uniqueValues(collection.indexed(key, row) ?? document, row);
    });
    const holders = await holdersOf(collection, index, values.flat());
    const ids = new Map<string, Id>();
    for (const [value, group] of holders) {
      const holder = group.find(({ row }) => collection.alive(row));
      if (holder) ids.set(value, identity.idOf(holder.document));
    }
    return this.prepared.map((parsed, at) => {
      const id =
        values[at].map((value) => ids.get(value.signature)).find((held) => held !== undefined) ??
        identity.idOf(parsed.document);
      for (const value of values[at]) if (!ids.has(value.signature)) ids.set(value.signature, id);
      return new Prepared(this.declared, { ...parsed, document: identity.withId(parsed.document, id) });
    });
  }
}
