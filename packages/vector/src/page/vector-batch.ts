import { show, VarveError } from '@varve/document';
import type { Supply, Ticket } from '../messages';
import { flawOf, type Vector } from '../vector';

export interface BatchOutcome {
  /** Documents that were set or cleared. */
  readonly stored: number;
  /** Documents that had changed or gone meanwhile. Those that still need a vector stay pending. */
  readonly discarded: number;
}

/** Documents that wait for a vector. Answer for each by its position, then finish. */
export interface VectorBatch<Document> {
  readonly documents: readonly Document[];
  /**
   * Gives the document at this position its vector.
   *
   * @example
   * ```ts
   * for (const [at, note] of batch.documents.entries()) batch.set(at, await embed(note.text));
   * ```
   */
  set(position: number, vector: Vector): void;
  /**
   * Says that the document at this position has no vector. It is not pending again until its source fields change.
   *
   * @example
   * ```ts
   * for (const [at, note] of batch.documents.entries()) {
   *   if (note.text === '') batch.clear(at);
   *   else batch.set(at, await embed(note.text));
   * }
   * ```
   */
  clear(position: number): void;
  /**
   * Leaves the document at this position pending, for the next pass.
   *
   * @example
   * ```ts
   * for (const [at, note] of batch.documents.entries()) {
   *   if (navigator.onLine) batch.set(at, await embed(note.text));
   *   else batch.skip(at);
   * }
   * ```
   */
  skip(position: number): void;
  /**
   * Stores the answers in one commit. Every document needs `set`, `clear` or `skip` first.
   *
   * @example
   * ```ts
   * for (const [at, note] of batch.documents.entries()) batch.set(at, await embed(note.text));
   * const { stored, discarded } = await batch.finish();
   * ```
   */
  finish(): Promise<BatchOutcome>;
}

function misuse(problem: string): VarveError {
  return new VarveError('invalid-argument', `${problem}.`);
}

export class OpenBatch<Document> implements VectorBatch<Document> {
  readonly #answers = new Map<number, Supply | undefined>();
  #isFinished = false;

  constructor(
    readonly documents: readonly Document[],
    private readonly tickets: readonly Ticket[],
    private readonly dimensions: number,
    private readonly store: (supplies: readonly Supply[]) => Promise<number>,
  ) {}

  set(position: number, vector: Vector): void {
    const ticket = this.#ticketAt(position);
    const flaw = flawOf(vector, this.dimensions);
    if (flaw) throw new VarveError('invalid-document', `The vector for document ${show(ticket.id)} ${flaw}.`);
    this.#answers.set(position, [ticket, new Float32Array(vector)]);
  }

  clear(position: number): void {
    this.#answers.set(position, [this.#ticketAt(position), null]);
  }

  skip(position: number): void {
    this.#ticketAt(position);
    this.#answers.set(position, undefined);
  }

  async finish(): Promise<BatchOutcome> {
    this.#checkOpen();
    const missing = this.tickets.findIndex((_, at) => !this.#answers.has(at));
    if (missing >= 0) throw misuse(`The document at position ${missing} needs set, clear or skip before finish`);
    this.#isFinished = true;
    const supplies = [...this.#answers.values()].filter((supply) => supply !== undefined);
    const stored = supplies.length > 0 ? await this.store(supplies) : 0;
    return { stored, discarded: supplies.length - stored };
  }

  /** Answers that were never stored would otherwise be lost in silence. */
  checkFinished(): void {
    if (!this.#isFinished) throw misuse('A batch of pending vectors needs finish() before the next is fetched');
  }

  #checkOpen(): void {
    if (this.#isFinished) throw misuse('This batch of pending vectors is already finished');
  }

  #ticketAt(position: number): Ticket {
    this.#checkOpen();
    if (Number.isInteger(position) && this.tickets[position]) return this.tickets[position];
    throw misuse(`This batch has positions 0 to ${this.tickets.length - 1}, not ${show(position)}`);
  }
}
