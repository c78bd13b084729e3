import { joinLists, type Secret, VarveError } from '@varve/document';
import {
  type EngineApi,
  type EngineEvent,
  type ErrorEnvelope,
  fromParcel,
  itemsOf,
  type OpenOptions,
  type Parcel,
  ParcelStream,
  type Payload,
  parcelEnd,
  type Reply,
  type Request,
  type Status,
  type Subscriber,
  type SubscriptionChanges,
  type TaskUpdate,
  type Topic,
  toEnvelope,
  toParcel,
  withItems,
} from '@varve/protocol';
import type { DataMigrations } from './data-migrations/runner';
import { unknownMigration } from './data-migrations/unknown-migration';
import { Engine } from './engine';
import { Hangs } from './live/hangs';
import type { Setup } from './setup';
import { warningsIn } from './status-warnings';
import { parseAhead } from './write/put';

interface Opened {
  readonly engine: Engine;
  readonly migrations: DataMigrations | undefined;
}

/** The engine's end of a connection. Every call waits on the same promise of opening, which keeps them in order. */
export class Endpoint implements EngineApi {
  private engine: Engine | undefined;
  private opened: Promise<Opened> | undefined;
  private staged: (readonly unknown[])[] = [];
  private readonly subscriptions = new Map<number, () => void>();
  private readonly hangs = new Hangs((subscription) => this.post({ varve: 'running', subscription }));
  /** The emissions that are being gathered into one message. */
  private delivery: [subscription: number, payload: Payload][] | undefined;
  private lastStream = 0;
  private unanswered = 0;
  private lockout: VarveError | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly post: (event: EngineEvent) => void,
  ) {}

  /** Replies with an error if nothing can be used, or with a problem as its value if only a part cannot. */
  open(options: OpenOptions, hungIn?: number): Promise<Reply> {
    this.hangs.hungIn = hungIn;
    let problem: unknown;
    const open = async (): Promise<Opened> => {
      const { schema, migrations: definitions, platformFor, sizes } = this.setup;
      const publish = (status: Status<ErrorEnvelope>): void => {
        if (!this.lockout) this.post({ varve: 'status', status, warnings: warningsIn(status) });
      };
      const engine = new Engine(schema, options, platformFor(options), sizes, publish, (send) => this.together(send));
      const Runner = definitions[0]?.['~runner'] as typeof DataMigrations | undefined;
      const migrations = Runner && !options.salvage ? new Runner(engine, definitions) : undefined;
      this.engine = engine;
      problem = await engine.open((message) => this.post({ varve: 'warning', message }));
      engine.collections.store.keyring.onLockedOut = (error) => this.lockOut(error);
      if (!problem) {
        await migrations?.runAtOpen().catch((error) => {
          problem = error;
        });
      }
      this.post({
        varve: 'links',
        links: schema['~relations'].map(({ from, name, to, backlink }) => ({ from, name, to, backlink })),
      });
      engine.status.note({ isOpen: true });
      return { engine, migrations };
    };
    this.opened = open();
    return this.reply(async () => problem && toEnvelope(problem));
  }

  stage(request: Request, parcel: Parcel): void {
    const isSave = request.kind === 'insert' || request.kind === 'put';
    const declared = isSave ? this.engine?.collections.find(request.collection) : undefined;
    this.staged.push(declared ? parseAhead(declared, fromParcel(parcel)) : fromParcel(parcel));
  }

  unstage(): void {
    this.staged = [];
  }

  call(request: Request): Promise<Reply> {
    const isFree = this.unanswered + this.staged.length === 0 && !this.lockout;
    const value = isFree && this.engine?.answerAtOnce(request);
    if (value) return Promise.resolve({ value });
    const whole =
      this.staged.length > 0 ? withItems(request, joinLists([...this.staged, itemsOf(request) ?? []])) : request;
    this.staged = [];
    if (whole.kind === 'list' && whole.transaction === undefined)
      return this.reply(({ engine }) => engine.call({ ...whole, openStream: this.openStream }));
    if (whole.kind !== 'transfer' || whole.step !== 'commit') return this.reply(({ engine }) => engine.call(whole));
    return this.reply(async ({ engine, migrations }) => {
      const result = await engine.call(whole);
      // A backup brings its own record of data migrations. `status$` reports one that fails.
      await migrations?.runAtOpen().catch(() => undefined);
      return result;
    });
  }

  follow(changes: SubscriptionChanges): void {
    for (const [id, topic] of this.hangs.inTurn(changes)) {
      if (topic) this.subscribe(id, topic);
      else this.unsubscribe(id);
    }
    this.hangs.hungIn = undefined;
  }

  private subscribe(id: number, topic: Topic): void {
    let hasEmitted = false;
    const end = (error?: unknown): void => {
      if (!this.subscriptions.has(id)) return;
      this.unsubscribe(id);
      this.post({ varve: 'end', subscription: id, error: error === undefined ? undefined : toEnvelope(error) });
    };
    const subscriber: Subscriber = {
      next: (value) => {
        hasEmitted = true;
        if (this.subscriptions.has(id)) this.together(() => this.delivery?.push([id, this.payload(value)]));
      },
      error: end,
      complete: () => end(),
    };
    this.subscriptions.set(id, () => undefined);
    const start = ({ engine, migrations }: Opened): void => {
      if (!this.subscriptions.has(id)) return;
      if (topic.kind === 'dataMigration') {
        const report = (update: TaskUpdate): void => subscriber.next(update);
        (
          migrations?.runOnDemand(topic.name, (progress) => report({ progress })) ??
          Promise.reject(unknownMigration(topic.name))
        )
          .then(() => report({ result: undefined }))
          .then(subscriber.complete, end);
        return;
      }
      const stop = engine.subscribe(topic, subscriber);
      if (this.subscriptions.has(id)) this.subscriptions.set(id, stop);
    };
    const error = this.hangs.admit(id, topic);
    if (error) {
      end(error);
      return;
    }
    this.whenOpen().then(start, end);
    if (!this.hangs.isSuspect(topic)) return;
    // Every later call and subscription waits for the trial, so only this query can be the cause of a hang.
    this.opened = this.opened?.then(async (opened) => {
      await this.hangs.trial(id, opened.engine, () => hasEmitted || !this.subscriptions.has(id));
      return opened;
    });
    // The trial counts as a call, so that none is answered ahead of it.
    void this.reply(async () => undefined);
  }

  private together(send: () => void): void {
    const isFirst = !this.delivery;
    this.delivery ??= [];
    const emissions = this.delivery;
    send();
    if (!isFirst) return;
    this.delivery = undefined;
    if (emissions.length > 0) this.post({ varve: 'next', emissions });
  }

  private unsubscribe(id: number): void {
    const stop = this.subscriptions.get(id);
    this.subscriptions.delete(id);
    stop?.();
  }

  changePassword(current: Secret, next: Secret): Promise<Reply> {
    return this.reply(({ engine }) => engine.collections.store.keyring.change(current, next));
  }

  ping(): void {}

  async close(destroyed?: OpenOptions): Promise<Reply> {
    try {
      if (!destroyed) await this.engine?.collections.store.checkpoints.shortenLog();
      await this.stop();
      // A backend of its own, since a database that cannot be opened must still be deletable.
      if (destroyed) await this.setup.platformFor(destroyed).backend.destroy();
      return {};
    } catch (error) {
      return { error: toEnvelope(error) };
    }
  }

  /** Lets go of the database as soon as it can. */
  async stop(): Promise<void> {
    for (const id of this.subscriptions.keys()) this.unsubscribe(id);
    const { engine } = this;
    this.engine = undefined;
    await engine?.close();
  }

  /** Live queries would otherwise go stale in silence. */
  private lockOut(error: VarveError): void {
    this.lockout = error;
    this.post({ varve: 'locked', error: toEnvelope(error) });
    for (const id of this.subscriptions.keys()) {
      this.unsubscribe(id);
      this.post({ varve: 'end', subscription: id, error: toEnvelope(error) });
    }
  }

  private whenOpen(): Promise<Opened> {
    if (this.lockout) return Promise.reject(this.lockout);
    return this.opened ?? Promise.reject(new VarveError('closed', 'The database is not open.'));
  }

  private async reply(work: (opened: Opened) => Promise<unknown>): Promise<Reply> {
    this.unanswered++;
    try {
      return this.payload(await work(await this.whenOpen()));
    } catch (error) {
      return { error: toEnvelope(error) };
    } finally {
      this.unanswered--;
    }
  }

  private readonly openStream = (): ParcelStream => {
    const stream = ++this.lastStream;
    return new ParcelStream(stream, (parcel) => this.post({ varve: 'parcel', stream, parcel }));
  };

  /** Sends all but the last parcel of a long list ahead, each as a message of its own. */
  private payload(value: unknown): Payload {
    if (value instanceof ParcelStream) return { value: [], stream: value.id };
    const items = itemsOf(value);
    if (!items || items.length < 2) return { value };
    const stream = this.openStream();
    let from = 0;
    for (let end = parcelEnd(items, 0); end < items.length; from = end, end = parcelEnd(items, from)) {
      stream.send(toParcel(items.slice(from, end)));
    }
    return from === 0 ? { value } : { value: withItems(value, items.slice(from)), stream: stream.id };
  }
}
