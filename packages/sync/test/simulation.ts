import { uniqueName } from '@varve/testkit/database';
import { Random } from '@varve/testkit/random';
import { resetSync, syncProblems } from 'varve/sync';
import { expect } from 'vitest';
import { trips as defineTrips } from './trips';

const STEPS = 50;
const IDS = ['rome', 'oslo', 'lima'];
const LIES = ['sign-in page', 'other JSON', 'cut short', 'one byte changed', 'own 404', 'lost'];

/** Every text in a value, those in its blobs too. Each edit writes a text of its own, so that it can be traced. */
async function textsIn(value) {
  if (value instanceof Blob) return [await value.text()];
  if (typeof value === 'string') return [value];
  return value && typeof value === 'object' ? (await Promise.all(Object.values(value).map(textsIn))).flat() : [];
}

class Simulation {
  devices = [];
  readonly story = [];
  /** The texts that were written, and that no edit which had seen them has overwritten or removed. */
  readonly owed = new Set();
  readonly visits = Object.fromEntries(IDS.map((id) => [id, 0]));
  /** Trips that were deleted at some time, whose count therefore started again. */
  readonly deleted = new Set();
  private texts = 0;

  constructor(
    readonly random,
    readonly newServer,
    readonly home,
    public server = home,
  ) {}

  async start(name = uniqueName(), version = 1) {
    const device = { ...this.home.device({ define: defineTrips, name, argument: version }), name, version };
    await device.setFaults();
    return device;
  }

  text() {
    this.owed.add(`text ${++this.texts}`);
    return `text ${this.texts}`;
  }

  blank(id, { version }) {
    return { id, [version === 1 ? 'title' : 'heading']: this.text(), tags: [], stops: [], visits: 0 };
  }

  async edit(device) {
    const { random } = this;
    const [{ trips }, id] = [device.db, random.pick(IDS)];
    const before = await trips.get(id);
    const without = (list) => list.toSpliced(random.below(list.length), 1);
    const edits = {
      rename: () => ({ [device.version === 1 ? 'title' : 'heading']: this.text() }),
      tag: () => ({ tags: [...before.tags, this.text()] }),
      untag: () => ({ tags: without(before.tags) }),
      'add a stop': () => ({
        stops: before.stops.toSpliced(random.below(3), 0, { id: `${this.texts}`, note: this.text() }),
      }),
      'change a stop': () => ({
        stops: before.stops.map((stop, at) => (at === 0 ? { ...stop, note: this.text() } : stop)),
      }),
      'drop a stop': () => ({ stops: without(before.stops) }),
      'take a photo': () => ({ photo: new Blob([this.text()]) }),
      visit: () => ({ visits: before.visits + 1 }),
    };
    const kind = !before
      ? 'create'
      : id === IDS[0] && random.chance(0.15)
        ? 'delete'
        : random.pick([...Object.keys(edits), 'visit']);
    this.story.push(`  ${kind} ${id}`);
    const after =
      kind === 'create' ? this.blank(id, device) : kind === 'delete' ? undefined : { ...before, ...edits[kind]() };
    await (after ? trips.put(after) : trips.delete(id));
    const kept = await textsIn(after);
    for (const text of await textsIn(before)) if (!kept.includes(text)) this.owed.delete(text);
    if (kind === 'visit') this.visits[id]++;
    if (kind === 'delete') this.deleted.add(id);
  }

  async sync(device, lies = false) {
    await device.setFaults(lies ? { lies: LIES, chance: 0.3, seed: this.random.below(1e6) } : {});
    await device.sync({ url: this.server.url }).catch((error) => {
      if (!lies || error.code !== 'sync-failed') throw error;
    });
  }

  async restart(at, version) {
    await this.devices[at].db.close();
    this.devices[at] = await this.start(this.devices[at].name, version);
  }

  async move() {
    const next = await this.newServer();
    if (this.random.chance(0.6)) await this.server.replicateTo(next);
    else this.story.push('  which is empty');
    this.server = next;
    for (const { db } of this.devices) await resetSync(db.trips);
  }

  async step() {
    const at = this.random.below(3);
    const device = this.devices[at];
    const steps = [
      [40, 'edits', () => this.edit(device)],
      [16, 'syncs', () => this.sync(device)],
      [20, 'syncs through a lying proxy', () => this.sync(device, true)],
      [3, 'restarts', () => this.restart(at, device.version)],
      [2, 'upgrades', () => this.restart(at, 2)],
      [2, 'has the server compact, or kills it', () => this.server.compact()],
      [2, 'moves the server', () => this.move()],
    ];
    const [, what, run] = this.random.pick(steps.flatMap((step) => Array(step[0]).fill(step)));
    this.story.push(`device ${at} ${what}`);
    await run();
  }
}

/** Three devices edit and sync at random. In the end they must agree, and every edit must be accounted for. */
export async function simulate(seed: number, newServer): Promise<void> {
  const world = new Simulation(new Random(seed), newServer, await newServer());
  world.devices = [await world.start(), await world.start(), await world.start()];
  await world.devices[0].db.trips.putMany(IDS.map((id) => world.blank(id, world.devices[0])));
  for (const device of world.devices) await world.sync(device);
  for (let step = 0; step < STEPS; step++) await world.step();
  for (const at of [0, 1, 2]) await world.restart(at, 2);
  for (let round = 0; round < 3; round++) for (const device of world.devices) await world.sync(device);

  const story = world.story.join('\n');
  const all = await Promise.all(world.devices.map(({ db }) => db.trips.all().toArray()));
  const problems = await Promise.all(world.devices.map(({ db }) => syncProblems(db.trips)));
  const present = await textsIn(all[0]);
  for (const [at, trips] of all.entries()) {
    expect([trips, (await textsIn(trips)).sort()], story).toEqual([all[0], present.sort()]);
    expect([problems[at].held, problems[at].rejected, (await world.devices[at].db.$verify()).problems], story).toEqual([
      [],
      [],
      [],
    ]);
  }
  const conflicts = problems.flatMap((each) => each.conflicts);
  const reported = await textsIn(conflicts.map(({ lost }) => lost));
  expect(
    [...world.owed].filter((text) => !present.includes(text) && !reported.includes(text)),
    story,
  ).toEqual([]);
  for (const { id, visits } of all[0].filter((trip) => !world.deleted.has(trip.id))) {
    const isReported = conflicts.some((conflict) => conflict.id === id && conflict.path === 'visits');
    expect(isReported ? Math.max(visits, world.visits[id]) : visits, `the visits to ${id}\n${story}`).toBe(
      world.visits[id],
    );
  }
}
