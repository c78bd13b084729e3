import { hasCode, identical, type VarveError } from '@varve/document';
import type { Collision, DataMigrationStatus, ErrorEnvelope, IndexBuild, Status } from '@varve/protocol';
import type { Advance } from '@varve/storage';
import type { Model } from './model';
import { ProblemWatch } from './problem-watch';
import { Table } from './table';
import type { Workspace } from './workspace';
import type { Effect } from './write/effects';

/** Changes within this time are reported together. */
const DELAY_MS = 10;

type WireStatus = Status<ErrorEnvelope>;

interface CollectionStatus {
  readonly outdated?: VarveError;
  readonly setAside: number;
  readonly indexBuilds: readonly IndexBuild[];
  readonly collisions: readonly Collision[];
}

async function statusOf(table: Table, problems: ProblemWatch): Promise<CollectionStatus> {
  const indexBuilds: IndexBuild[] = [];
  for (const { name, builtTo } of table.indexes.map(({ record }) => record)) {
    if (builtTo === null) continue;
    const [done, total] = [await table.rows.count({ start: '', end: builtTo }), await table.rows.count()];
    indexBuilds.push({ collection: table.model.name, index: name, done, total });
  }
  return { setAside: await problems.setAside(table), indexBuilds, collisions: await problems.collisions(table) };
}

/** Works out what `status$` says, and publishes it when it changes. */
export class StatusBoard {
  private facts = {
    isOpen: false,
    isConnected: true,
    replaced: false,
    migrations: [] as readonly DataMigrationStatus<ErrorEnvelope>[],
  };
  private readonly collections = new Map<Model, CollectionStatus>();
  private readonly problems: ReadonlyMap<string, ProblemWatch>;
  private last: WireStatus | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private refreshing: Promise<void> = Promise.resolve();
  private isUrgent = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly publish: (status: WireStatus) => void,
    private readonly onOutdated: (model: Model, error: VarveError) => void,
  ) {
    this.problems = new Map([...workspace.models.values()].map((model) => [model.name, new ProblemWatch(model)]));
  }

  get hasOutdated(): boolean {
    return [...this.collections.values()].some(({ outdated }) => outdated);
  }

  note(facts: Partial<StatusBoard['facts']>): void {
    this.facts = { ...this.facts, ...facts };
    this.announce();
  }

  noteSetAside({ name }: Model, key: string): void {
    this.problems.get(name)?.doubt(key);
    this.touch(true);
  }

  advance({ notes }: Advance<readonly Effect[]>): void {
    let isUrgent = notes?.length !== 1 || !notes[0].isLocal;
    for (const watch of notes ? [] : this.problems.values()) watch.doubtAll();
    for (const effect of notes?.flatMap(({ note }) => note) ?? [])
      if (this.problems.get(effect.collection)?.note(effect)) isUrgent = true;
    this.touch(isUrgent);
  }

  /** Something may have changed. An urgent change is published before the next call is answered. */
  touch(isUrgent: boolean): void {
    this.isUrgent ||= isUrgent;
    this.timer ??= setTimeout(() => void this.refresh(), DELAY_MS);
  }

  settled(): Promise<void> | undefined {
    return this.isUrgent ? this.refresh() : undefined;
  }

  refresh(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isUrgent = false;
    this.refreshing = this.refreshing.then(async () => {
      const { store, models } = this.workspace;
      for (const model of models.values()) {
        try {
          const problems = this.problems.get(model.name) as ProblemWatch;
          const look = async (): Promise<CollectionStatus> =>
            statusOf(await Table.open(model, store.view, false), problems);
          this.collections.set(model, await problems.checking(look));
        } catch (error) {
          // Any other failure is reported by the calls that meet it.
          if (!hasCode(error, 'outdated')) continue;
          this.collections.set(model, { outdated: error, setAside: 0, indexBuilds: [], collisions: [] });
          this.onOutdated(model, error);
        }
      }
      this.announce();
    });
    return this.refreshing;
  }

  private announce(): void {
    const { isOpen, isConnected, replaced, migrations } = this.facts;
    const entries = [...this.collections];
    const status: WireStatus = {
      state: !isOpen ? 'opening' : !isConnected ? 'reconnecting' : this.hasOutdated ? 'outdated' : 'ready',
      outdated: entries.filter(([, { outdated }]) => outdated).map(([{ name }]) => name),
      setAside: Object.fromEntries(
        entries.filter(([, { setAside }]) => setAside > 0).map(([{ name }, { setAside }]) => [name, setAside]),
      ),
      indexBuilds: entries.flatMap(([, { indexBuilds }]) => indexBuilds),
      collisions: entries.flatMap(([, { collisions }]) => collisions),
      migrations,
      replaced,
    };
    if (identical(status, this.last)) return;
    this.last = status;
    this.publish(status);
  }
}
