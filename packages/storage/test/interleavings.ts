import { memoryBackend } from '../src/memory/memory-backend';

/** Lets several actors use one database, one call of the backend at a time, in an order that the caller picks. */
export class Stage {
  readonly records = new Map();
  /** For each actor, its calls that are waiting. */
  private readonly waiting = new Map();
  private onChange;

  async gate(actor) {
    if (!this.waiting.has(actor)) return;
    await new Promise((resolve) => {
      this.waiting.get(actor).push(resolve);
      this.onChange?.();
    });
  }

  backendFor(actor, onStored?) {
    const inner = memoryBackend(this.records);
    return {
      ...inner,
      read: (lookups) => this.gate(actor).then(() => inner.read(lookups)),
      update: async (update) => {
        await this.gate(actor);
        const isStored = await inner.update(update);
        if (isStored) onStored?.();
        return isStored;
      },
    };
  }

  /** `choose` is given the actors that can go on, and names one. */
  async run(actors, choose) {
    for (const name of Object.keys(actors)) this.waiting.set(name, []);
    const ends = Object.entries(actors).map(([name, act]) =>
      act().finally(() => {
        for (const proceed of this.waiting.get(name)) proceed();
        this.waiting.delete(name);
        this.onChange?.();
      }),
    );
    const ended = Promise.all(ends);
    ended.catch(() => undefined);
    for (;;) {
      while ([...this.waiting.values()].some((calls) => calls.length === 0))
        await new Promise((resolve) => {
          this.onChange = resolve;
        });
      if (this.waiting.size === 0) return ended;
      this.waiting.get(choose([...this.waiting.keys()])).shift()();
    }
  }
}

/** Runs `trial` once for every order in which an actor is interrupted at most so many times. Gives their number. */
export async function explore(interruptions, trial) {
  const prefixes = [[]];
  let runs = 0;
  for (let prefix = prefixes.pop(); prefix; prefix = prefixes.pop(), runs++) {
    const taken = [];
    let used = 0;
    await trial((actors) => {
      const last = taken.at(-1);
      const canGoOn = actors.includes(last);
      const actor = actors.includes(prefix[taken.length]) ? prefix[taken.length] : canGoOn ? last : actors[0];
      if (taken.length >= prefix.length && (!canGoOn || used < interruptions))
        for (const other of actors) if (other !== actor) prefixes.push([...taken, other]);
      if (canGoOn && actor !== last) used++;
      taken.push(actor);
      return actor;
    }).catch((error) => {
      throw new Error(`In the order ${taken.join(' ')}`, { cause: error });
    });
  }
  return runs;
}
