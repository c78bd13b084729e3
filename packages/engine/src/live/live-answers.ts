import type { Operation } from '@varve/protocol';
import type { DeclaredCollection } from '../declared-collection';
import { type ReadContext, sharesIn } from '../feature';
import { type Watch, watchOf } from '../query/watch';
import type { Transaction } from '../transaction';
import type { LiveQuery } from './live-query';

function watchesOf(declared: DeclaredCollection, read: Operation, context: ReadContext): Watch[] {
  try {
    if (read.kind === 'get' || read.kind === 'meta') {
      const keys = new Set((read.kind === 'get' ? read.items : [read.id]).map((id) => declared.identity.keyOf(id)));
      return [{ declared, concerns: (key) => keys.has(key) }];
    }
    if ('query' in read && read.kind !== 'linked' && sharesIn(declared, read.query, context).length === 0)
      return [watchOf(declared, declared.compile(read.query))];
  } catch {
    // The read was refused for the same reason.
  }
  const reached = new Set([declared]);
  for (const each of reached)
    for (const { reaches } of context.features) for (const neighbour of reaches?.(each) ?? []) reached.add(neighbour);
  return [...reached].map((each) => ({ declared: each }));
}

/** Emits false, and then true once any answer that a transaction's reads got would differ. It needs at least one read. */
export function liveAnswers(transaction: Transaction, context: ReadContext): LiveQuery {
  let differs: boolean | undefined;
  return {
    declared: transaction.reads[0][0],
    watches: transaction.reads.flatMap(([declared, read]) => watchesOf(declared, read, context)),
    async refresh({ view }) {
      const before = differs;
      differs ||= !(await transaction.holdsIn(view));
      return differs === before ? undefined : { emission: differs };
    },
  };
}
