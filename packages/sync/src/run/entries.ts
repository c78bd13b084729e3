import { type Member, type Round, readJournal } from './round-state';

const BATCH = 500;

/** The entries of one part of a journal, a batch at a time. They may be edited meanwhile. */
export async function* entriesOf<Value>(
  { host }: Round,
  { declared }: Member,
  part: string,
): AsyncGenerator<[string, Value][]> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    const from: string = after;
    const entries: [string, Value][] = await readJournal(host, declared, (journal) =>
      journal.list<Value>(part, BATCH, from),
    );
    if (entries.length > 0) yield entries;
    after = entries.at(-1)?.[0];
  }
}
