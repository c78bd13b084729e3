import { identical } from '@varve/document';
import { fromParcel } from '@varve/protocol';
import { PACE_EVERY, pace } from '@varve/storage';
import { Part, type State } from '../journal/layout';
import { type Member, readJournal } from '../run/round-state';
import { endStartingOver, startOver } from '../run/start-over';
import type { Arrival, Pulled } from '../run/upstream';
import { arrivalOf, type RemoteRound, revOf } from './arrivals';
import { brokenRule } from './checks';
import type { Answers, Checked } from './messages';

const MIN_PAGE = 10;
const FIRST_PAGE = 500;
const MAX_PAGE = 5000;
const QUICK_MS = 1000;

/** How many changes to ask for. It grows while full pages come quickly, and falls after a failure. */
export class PageSize {
  limit = FIRST_PAGE;

  async timing(page: Promise<Answers['pull']>): Promise<Answers['pull']> {
    const started = performance.now();
    try {
      const pulled = await page;
      if (pulled.hasMore && performance.now() - started < QUICK_MS) this.limit = Math.min(MAX_PAGE, 4 * this.limit);
      return pulled;
    } catch (error) {
      if (performance.now() - started > QUICK_MS) this.limit = Math.max(MIN_PAGE, this.limit >> 2);
      throw error;
    }
  }
}

/** A page can repeat itself, and brings this device's own writes back. */
async function arrivalsIn(
  run: RemoteRound,
  member: Member & { readonly name: string },
  changes: readonly Checked[],
): Promise<Arrival[]> {
  const { declared } = member;
  const documents = new Map<string, Checked>();
  for (const change of changes) {
    try {
      documents.set(declared.identity.keyOf(change.id), change);
    } catch {
      throw brokenRule(`an id is one that "${declared.name}" can have`, change.id);
    }
  }
  const keys = [...documents.keys()];
  const [states, held, unconfirmed] = await readJournal(run.host, declared, (journal) =>
    Promise.all([Part.state, Part.held, Part.unconfirmed].map((part) => journal.getMany(part, keys))),
  );
  const arrivals: Arrival[] = [];
  for (const [at, [key, change]] of [...documents].entries()) {
    const state = states[at] as State | undefined;
    const { rev, isDeleted, isRemoved } = state?.revision ?? {};
    const isKnown = rev === revOf(change.revision) && !change.document === !!(isDeleted || isRemoved);
    if (!isKnown || held[at] || unconfirmed[at]) arrivals.push(await arrivalOf(run, member, key, change, state));
    if (at % PACE_EVERY === 0) await pace();
  }
  return arrivals;
}

/** Each page is fetched while the one before it is being stored. */
export async function* changesOf(
  run: RemoteRound,
  member: Member & { readonly name: string },
  start: unknown,
  size: PageSize,
): AsyncGenerator<Pulled> {
  const fetchPage = (checkpoint: unknown): Promise<Answers['pull']> => {
    const page = size.timing(
      run.ask({ method: 'pull', collection: member.name, checkpoint, limit: size.limit }, run.signal),
    );
    page.catch(() => undefined);
    return page;
  };
  for (let from = start, next: ReturnType<typeof fetchPage> | undefined = fetchPage(from); next; ) {
    const { changes, checkpoint, hasMore, reset }: Answers['pull'] = await next;
    next = hasMore ? fetchPage(checkpoint) : undefined;
    if (reset) await startOver(run, member);
    const arrivals = await arrivalsIn(run, member, fromParcel(changes) as Checked[]);
    if (arrivals.length > 0 || !identical(checkpoint, from))
      yield { arrivals: new Map([[member, arrivals]]), checkpoint, backlog: 0, hasMore };
    from = checkpoint;
  }
  await endStartingOver(run, member);
}
