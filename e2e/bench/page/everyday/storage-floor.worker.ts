import { encodeKey } from '@varve/document';
import { Version } from '@varve/schema';
import { Batch, platformFor, Store } from '@varve/storage';
import { expose } from 'comlink';
import { City } from '../city';

type Row = readonly [city: City, version: number, revision: number, createdAt: number, updatedAfter: number];

const ROWS = 'd1';
const INDEXES = [
  ['i2', 'population'],
  ['i3', 'country'],
  ['i4', 'name'],
] as const;

const name = 'storage-floor';
const store = new Store({ name, ...platformFor({ name }) });
const version = new Version({ number: 1, schema: City, id: 'cityId', steps: [], revision: 0, changesId: false });

/** The changes that the next commit stores. */
let batch = new Batch();
let updated: string[] = [];

function add(city: City, key: string, old: Row | undefined, now: number): void {
  version.parse(city);
  if (old) batch.replace(ROWS, key, [city, 1, old[2] + 1, old[3], now - old[3]]);
  else batch.insert(ROWS, key, [city, 1, 1, now, 0]);
  for (const [tree, field] of INDEXES) {
    if (old?.[0][field] === city[field]) continue;
    batch.insert(tree, encodeKey(city[field]) + key, key.length);
    if (old) batch.remove(tree, encodeKey(old[0][field]) + key);
  }
}

const rowAt = (key: string): Promise<Row | undefined> => store.view.tree<Row>(ROWS).get(key);

async function draft(city: City): Promise<void> {
  const key = encodeKey(city.cityId);
  add(city, key, await rowAt(key), Date.now());
  updated.push(key);
}

async function commit(): Promise<void> {
  const [changes, note] = [
    batch.finish(),
    [{ collection: 'cities', inserted: [], updated, deleted: [], reset: false }],
  ];
  [batch, updated] = [new Batch(), []];
  await store.write(async (view) => ({ draft: view.with(changes), result: undefined, note }));
}

/**
 * Varve's own validation, keys and storage, driven in straight lines for this one schema. It is the most that a write could
 * gain by going round the engine: it has no catalog, counts, order of calls, upgrades, live queries or features.
 */
const storageFloor = {
  open: (): Promise<void> => store.latest().then(() => undefined),
  get: async (cityId: number): Promise<City | undefined> => (await rowAt(encodeKey(cityId)))?.[0],
  async put(city: City): Promise<number> {
    store.expectCommit('relaxed');
    await draft(city);
    await commit();
    return city.cityId;
  },
  draft,
  commitDraft(): Promise<void> {
    store.expectCommit('relaxed');
    return commit();
  },
  /** Takes some new cities of a bulk write, as JSON. */
  stage(json: string): void {
    const now = Date.now();
    for (const city of JSON.parse(json) as City[]) add(city, encodeKey(city.cityId), undefined, now);
  },
  commit,
  async all(): Promise<City[]> {
    const cities: City[] = [];
    for await (const { values } of store.view.tree<Row>(ROWS).scan()) for (const [city] of values) cities.push(city);
    return cities;
  },
  close: (): Promise<void> => store.close(),
};

export type StorageFloor = typeof storageFloor;

expose(storageFloor);
