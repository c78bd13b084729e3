import { inCollection, show, VarveError } from '@varve/document';
import type { DeclaredCollection, Service, ServiceHost } from '@varve/engine';
import { couchUpstream, revisionOfHeld } from './couch/couch-upstream';
import { carryOut } from './journal/commands';
import type { Merging } from './merge/resolve';
import { revisionOfHeld as revisionOfHeldRemote } from './remote/arrivals';
import { pageLine, takeAnswer } from './remote/page-line';
import { remoteUpstream } from './remote/remote-upstream';
import { editJournal, type Member } from './run/round-state';
import { Syncer } from './run/syncer';
import type { Command } from './types';

/** The synced collections' definitions, by their `service`. */
const mergings = new WeakMap<object, Merging>();

function memberOf(host: ServiceHost, declared: DeclaredCollection): Member | undefined {
  const service = declared.parts.indexes.find(({ spec }) => spec.kind === 'journal')?.service as object | undefined;
  const former = Object.entries(host.schema.renamed).flatMap(([name, present]) =>
    present === declared.name ? [name] : [],
  );
  return service && { declared, names: [...former, declared.name], ...(mergings.get(service) as Merging) };
}

function membersNamed(host: ServiceHost, names: readonly string[] | undefined): Member[] {
  if (!names) return [...host.declarations.values()].flatMap((declared) => memberOf(host, declared) ?? []);
  return [...new Set(names)].sort().map((name) => {
    const member = memberOf(host, host.named(name));
    if (member) return member;
    throw new VarveError('invalid-argument', `${show(name)} is not synced. Add .use(synced()) to its definition.`, {
      collection: name,
    });
  });
}

/** Serves the page's calls, for all synced collections. Each definition has its own, which stands for its way of merging. */
export function syncService(merging: Merging): Service {
  const service: Service = async (host, input, emit, signal) => {
    const command = input as Command;
    if (command.command === 'answer') return takeAnswer(command);
    if (command.command === 'sync') {
      const { job } = command;
      const upstreamFor = job.url ? couchUpstream(job) : remoteUpstream(pageLine(emit));
      return new Syncer(host, membersNamed(host, job.collections), job, upstreamFor, emit).run(signal);
    }
    const [{ declared }] = membersNamed(host, [command.collection]);
    await editJournal(host, declared, (journal, collection) =>
      carryOut(command, journal, collection, (held, name) =>
        '_id' in Object(held.json) ? revisionOfHeld(held, name) : [revisionOfHeldRemote(held), false],
      ),
    ).catch((error) => Promise.reject(inCollection(declared.name, error)));
  };
  mergings.set(service, merging);
  return service;
}
