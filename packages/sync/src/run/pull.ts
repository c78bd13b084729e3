import { identical } from '@varve/document';
import { apply } from './apply';
import { type Member, readJournal } from './round-state';
import type { Run } from './upstream';

/** Each collection has its own checkpoint, since it may have joined later, or been left out of a sync. */
export async function checkpoints({ host, members, upstream }: Run): Promise<[since: unknown, members: Member[]][]> {
  const groups: [unknown, Member[]][] = [];
  for (const member of members) {
    const since = await readJournal(host, member.declared, ({ totals }) => totals.since);
    const group = upstream.fetch && groups.find(([other]) => identical(other, since));
    if (group) group[1].push(member);
    else groups.push([since, [member]]);
  }
  return groups;
}

/** With `mayPause`, it stops after a part when that says so, and then gives true. */
export async function pull(run: Run, mayPause?: () => Promise<boolean>): Promise<boolean> {
  for (const [since, members] of await checkpoints(run)) {
    let from = since;
    for await (const pulled of run.upstream.changes(members, since)) {
      if (pulled === 'again') return pull(run, mayPause);
      await apply(run, pulled.arrivals, { from, to: pulled.checkpoint });
      run.onBacklog(pulled.backlog);
      from = pulled.checkpoint;
      if (pulled.hasMore && (await mayPause?.())) return true;
    }
  }
  return false;
}
