import { hasCode, identical, type VarveError } from '@varve/document';
import type { Collision, DataMigrationStatus, ErrorEnvelope, IndexBuild, Status } from '@varve/protocol';
import { type Advance, CATALOG, type View } from '@varve/storage';
import { isNewer } from './catalog/editions';
import { type CollectionRecord, catalogKeys } from './catalog/records';
import type { CollectionStore } from './collection-store';
import type { CollectionView } from './collection-view';
import type { DeclaredCollection } from './declared-collection';
import { indexesOf } from './indexes/open-indexes';
import { ProblemWatch } from './problem-watch';
import type { Effect } from './write/effects';

/** Changes within this time are reported together. */
const DELAY_MS = 10;

type WireStatus = Status<ErrorEnvelope>;

interface CollectionStatus {
  readonly outdated?: VarveError;
  readonly isNewer?: boolean;
  readonly setAside: number;
  readonly indexBuilds: readonly IndexBuild[];
  readonly collisions: readonly Collision[];
  /** Set if no write can change the status, for as long as this stays the collection's record. */
  readonly steadyWith?: CollectionRecord;
}

function isSteady({ declared, record, hidesRows }: CollectionView): boolean {
  const isSettled = record.indexes.every(({ builtTo, mayCollide }) => builtTo === null && !mayCollide);
  // Without its first versions, the code can be sent a document that it cannot upgrade.
  return isSettled && !hidesRows && declared.parts.versions[0].number === 1;
}

async function statusOf(collection: CollectionView, problems: ProblemWatch): Promise<CollectionStatus> {
  const indexBuilds: IndexBuild[] = [];
  for (const { name, builtTo } of indexesOf(collection).map(({ record }) => record)) {
    if (builtTo === null) continue;
    const [done, total] = [await collection.rows.count({ start: '', end: builtTo }), await collection.rows.count()];
    indexBuilds.push({ collection: collection.declared.name, index: name, done, total });
  }
  return {
    isNewer: isNewer(collection.declared, collection.record),
    setAside: await problems.setAside(collection),
    indexBuilds,
    collisions: await problems.collisions(collection),
    steadyWith: isSteady(collection) ? collection.record : undefined,
  };
}

/** Works out what `status$` says, and publishes it when it changes. */
export class StatusBoard {
  private facts = {
    isOpen: false,
    isConnected: true,
    replaced: false,
    migrations: [] as readonly DataMigrationStatus<ErrorEnvelope>[],
  };
  private readonly statuses = new Map<DeclaredCollection, CollectionStatus>();
  private readonly problems = new Map<string, ProblemWatch>();
  private last: WireStatus | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private refreshing: Promise<void> = Promise.resolve();
  private isUrgent = false;
  /** A refresh that calls are waiting for. Later calls wait too, so that answers keep their order. */
  private awaited: Promise<void> | undefined;

  constructor(
    private readonly collections: CollectionStore,
    private readonly publish: (status: WireStatus) => void,
    private readonly onOutdated: (declared: DeclaredCollection, error: VarveError) => void,
  ) {}

  get hasOutdated(): boolean {
    return [...this.statuses.values()].some(({ outdated }) => outdated);
  }

  /** Whether a call could be answered without waiting for `settled`. */
  get isSettled(): boolean {
    return !this.isUrgent && !this.awaited;
  }

  note(facts: Partial<StatusBoard['facts']>): void {
    this.facts = { ...this.facts, ...facts };
    this.announce();
  }

  noteSetAside(declared: DeclaredCollection, key: string): void {
    this.problemsOf(declared).doubt(key);
    this.touch(true);
  }

  advance({ notes, view }: Advance<readonly Effect[]>): void {
    let isUrgent = notes?.length !== 1 || !notes[0].isLocal;
    let mayHaveChanged = false;
    for (const watch of notes ? [] : this.problems.values()) watch.doubtAll();
    for (const effect of notes?.flatMap(({ note }) => note) ?? []) {
      if (this.problems.get(effect.collection)?.note(effect)) isUrgent = true;
      mayHaveChanged ||= effect.reset || !this.staysSteady(effect.collection, view);
    }
    // Looking again after each ordinary write would cost a run of them a tenth of its speed.
    if (isUrgent || mayHaveChanged) this.touch(isUrgent);
  }

  /** Something may have changed. An urgent change is published before the next call is answered. */
  touch(isUrgent: boolean): void {
    this.isUrgent ||= isUrgent;
    this.timer ??= setTimeout(() => void this.refresh(), DELAY_MS);
  }

  settled(): Promise<void> | undefined {
    if (!this.isUrgent) return this.awaited;
    const awaited = this.refresh().then(() => {
      if (this.awaited === awaited) this.awaited = undefined;
    });
    this.awaited = awaited;
    return awaited;
  }

  refresh(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isUrgent = false;
    this.refreshing = this.refreshing.then(async () => {
      for (const declared of this.collections.declarations.values()) {
        try {
          const problems = this.problemsOf(declared);
          const look = async (): Promise<CollectionStatus> =>
            statusOf(await this.collections.lastSeen(declared), problems);
          this.statuses.set(declared, await problems.checking(look));
        } catch (error) {
          // Any other failure is reported by the calls that meet it.
          if (!hasCode(error, 'outdated')) continue;
          this.statuses.set(declared, { outdated: error, setAside: 0, indexBuilds: [], collisions: [] });
          this.onOutdated(declared, error);
        }
      }
      this.announce();
    });
    return this.refreshing;
  }

  private staysSteady(name: string, view: View): boolean {
    const record = this.statuses.get(this.collections.declarations.get(name) as DeclaredCollection)?.steadyWith;
    return !!record && record === view.tree(CATALOG).peek(catalogKeys.collection(name))?.value;
  }

  private problemsOf(declared: DeclaredCollection): ProblemWatch {
    const problems = this.problems.get(declared.name) ?? new ProblemWatch(declared);
    this.problems.set(declared.name, problems);
    return problems;
  }

  private announce(): void {
    const { isOpen, isConnected, replaced, migrations } = this.facts;
    const entries = [...this.statuses];
    const status: WireStatus = {
      state: !isOpen ? 'opening' : !isConnected ? 'reconnecting' : this.hasOutdated ? 'outdated' : 'ready',
      outdated: entries.filter(([, { outdated }]) => outdated).map(([{ name }]) => name),
      newer: entries.filter(([, { isNewer }]) => isNewer).map(([{ name }]) => name),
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
