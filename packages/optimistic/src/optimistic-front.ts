import type { Front, Layer } from '@varve/client';
import type { PlainObject } from '@varve/document';
import {
  type AnswerTo,
  isWrite,
  itemsOf,
  type Request,
  type Subscriber,
  type TicketedEmission,
  type Topic,
  type Transport,
} from '@varve/protocol';
import { Foresight } from './foresight';
import type { PendingWrite } from './pending-write';
import { CountView } from './views/count-view';
import { ListView } from './views/list-view';

/** Numbers both tickets and places in the order of writes. */
let lastNumber = 0;

/** A read that is not live comes after the writes before it, so nothing in it is pending. */
function markStored(request: Request, answer: unknown): void {
  if (!('query' in request && request.query.withMeta) || !/^(document|first|last|batch)$/.test(outputOf(request)))
    return;
  for (const item of itemsOf(answer) ?? []) ((item as PlainObject).$meta as PlainObject).pending = false;
}

const outputOf = (request: Request): string => (request.kind === 'list' ? String(request.output) : request.kind);

/** Stands in front of a session. It notes each write that passes, and lays those over the live results that come back. */
export class OptimisticFront implements Front {
  readonly isOptimistic = true;
  readonly keepAlive: number;
  readonly #foresights = new Map<string, Foresight>();

  constructor(readonly session: Front['session']) {
    this.keepAlive = session.keepAlive;
  }

  async call<Asked extends Request>(request: Asked): Promise<AnswerTo<Asked>> {
    const write = this.#pending(request, ++lastNumber);
    if (!write) return this.#read(this.session, request);
    write.ticket = write.place;
    // It is sent before it is shown, since a subscriber may answer with a write of its own.
    const answer = this.session.call<Asked>({ ...request, ...write.request, ticket: write.ticket });
    this.#of(write.request).add(write);
    try {
      await answer;
      this.#of(write.request).keep([write]);
    } catch {
      this.#of(write.request).takeBack([write]);
    }
    return answer;
  }

  subscribe(topic: Topic, subscriber: Subscriber): () => void {
    const isList = topic.kind === 'document' || (topic.kind === 'list' && topic.output === 'document');
    if (!isList && topic.kind !== 'count') return this.session.subscribe(topic, subscriber);
    const foresight = this.#of(topic);
    const view =
      topic.kind === 'count' ? new CountView(topic, foresight, subscriber) : new ListView(topic, foresight, subscriber);
    foresight.attach(view);
    const stop = this.session.subscribe(
      { ...view.topic, followsTickets: true },
      {
        next: (emission) => foresight.receive(view, emission as TicketedEmission),
        delivered: () => foresight.redraw(),
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      },
    );
    return () => {
      foresight.detach(view);
      stop();
    };
  }

  /** The writes of a transaction show as they are made, and are stored or taken back together. */
  async transact<Result>(run: (transport: Transport) => Promise<Result>, beneath?: Layer): Promise<Result> {
    const place = ++lastNumber;
    let writes: PendingWrite[] = [];
    /** Those of a run that must be repeated stay until the next run has its own. */
    let isRepeat = false;
    let ticket: number | undefined;
    const end = (how: 'keep' | 'takeBack'): void => {
      const ended = writes;
      writes = [];
      for (const foresight of new Set(ended.map(({ request }) => this.#of(request)))) foresight[how](ended);
    };
    const showing = (transport: Transport): Transport => ({
      ...transport,
      isOptimistic: true,
      call: async <Asked extends Request>(request: Asked): Promise<AnswerTo<Asked>> => {
        if (request.kind === 'begin' && request.isRetry) isRepeat = true;
        if (request.kind === 'commit') {
          if (isRepeat) end('takeBack');
          ticket ??= ++lastNumber;
          for (const write of writes) write.ticket = ticket;
          return transport.call<Asked>({ ...request, ticket });
        }
        const write = this.#pending(request, place);
        if (!write) return this.#read(transport, request);
        const answer = transport.call<Asked>({ ...request, ...write.request });
        const foresight = this.#of(write.request);
        foresight.atOnce(() => {
          if (isRepeat) end('takeBack');
          isRepeat = false;
          writes.push(write);
          foresight.add(write);
        });
        await answer.catch(() => foresight.takeBack([write]));
        return answer;
      },
    });
    try {
      const result = await this.session.transact((transport) => run(showing(transport)), beneath);
      end('keep');
      return result;
    } catch (error) {
      end('takeBack');
      if (ticket) this.session.call({ kind: 'sync', ticket }).catch(() => undefined);
      throw error;
    }
  }

  async #read<Asked extends Request>(transport: Transport, request: Asked): Promise<AnswerTo<Asked>> {
    const answer = await transport.call(request);
    markStored(request, answer);
    return answer;
  }

  #pending(request: Request, place: number): PendingWrite | undefined {
    return isWrite(request) && 'collection' in request ? this.#of(request).admit(request, place) : undefined;
  }

  #of({ collection }: { readonly collection: string }): Foresight {
    const foresight = this.#foresights.get(collection) ?? new Foresight();
    this.#foresights.set(collection, foresight);
    return foresight;
  }
}
