import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { type Recording, record } from '@varve/testkit/expectations';
import type { Random } from '@varve/testkit/random';
import { optimistic } from 'varve/optimistic';
import type { Backup } from './backups';
import { type Call, judgeAll, outcomeOf } from './call';
import { movableClock, setClock } from './clock';
import { Follower } from './follower';
import { Model } from './model';
import { drawGroups, drawQuery, type Query } from './queries';
import { type Design, defineLibrary, LINKS, NAMES, VALUES } from './schema';

export interface Setting {
  readonly design: Design;
  readonly cacheSize: number | undefined;
  readonly password: CryptoKey | undefined;
}

/** One thing that can happen to the database. It changes the model to match, and checks the answers that it gets. */
export interface Step {
  readonly weight: number;
  /** By default, always. */
  readonly when?: (world: World) => boolean;
  run(world: World, random: Random): Promise<void>;
}

/** One database, with two connections to it, of which the second is optimistic, and all that the test knows about it. */
export class World {
  readonly name = uniqueName();
  model: Model;
  tabs = [];
  live: { readonly query: Query; readonly recording: Recording<unknown> }[] = [];
  followers: Follower[] = [];
  readonly backups: Backup[] = [];
  /** A branch or an index page is damaged, which must cost nothing but a clean `$verify()`. */
  needsMending = false;
  /** What has happened so far, for the report of a failure. */
  readonly story: string[] = [];
  private readonly workers: Worker[] = [];

  constructor(readonly setting: Setting) {
    this.model = new Model(setting.design);
    this.follow();
  }

  get isSound(): boolean {
    return !this.model.damaged && !this.needsMending;
  }

  /** Starts every follower from the beginning of its feed. */
  follow(): void {
    this.followers = NAMES.filter((name) => this.setting.design[name].isTracked).map((name) => new Follower(name));
  }

  /** A new connection, with the model's release. */
  connect() {
    const { design, cacheSize, password } = this.setting;
    return testDatabase(defineLibrary, {
      name: this.name,
      argument: { design, release: this.model.release, links: LINKS, values: VALUES },
      sizes: TINY_SIZES,
      cacheSize,
      password,
      before: movableClock,
      onWorker: (worker) => {
        this.workers.push(worker);
        setClock(worker, this.model.hour);
      },
    });
  }

  async open(random: Random): Promise<void> {
    this.tabs = [this.connect(), optimistic(this.connect())];
    await Promise.all(this.tabs.map((db) => db.open()));
    this.observe(random);
  }

  async close(): Promise<void> {
    await Promise.all(this.tabs.map((db) => db.close()));
  }

  /** Replaces the live queries. There may be none, since they fill the cache and find what is set aside. */
  observe(random: Random): void {
    for (const { recording } of this.live) recording.stop();
    this.live = random.list(4, () => {
      const [query, tab] = [
        random.pick([drawQuery, drawQuery, drawGroups])(random, random.pick(NAMES)),
        random.below(2),
      ];
      this.tell(`tab ${tab} observes ${query.text}`);
      return { query, recording: record(query.on(this.tabs[tab]).observe()) };
    });
  }

  setClocks(): void {
    for (const worker of this.workers) setClock(worker, this.model.hour);
  }

  tell(text: string): void {
    this.story.push(text);
  }

  /** Picks a connection for what `text` describes. */
  tab(random: Random, text: string) {
    const tab = random.below(2);
    this.tell(`tab ${tab}: ${text}`);
    return this.tabs[tab];
  }

  /** Makes the calls without waiting for any, and expects the answers of making them one by one. */
  async perform(random: Random, calls: readonly Call[]): Promise<void> {
    const db = this.tab(random, listed(calls));
    const outcomes = await Promise.all(calls.map((call) => outcomeOf(call.run(db))));
    this.model = judgeAll(this.model, calls, outcomes);
  }
}

export function listed(calls: readonly Call[]): string {
  return calls.length === 1 ? calls[0].text : calls.map(({ text }) => `\n    ${text}`).join('');
}
