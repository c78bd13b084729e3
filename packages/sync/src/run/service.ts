import { inCollection, show, VarveError } from '@varve/document';
import type { Engine, Model, Service } from '@varve/engine';
import { carryOut } from '../journal/commands';
import type { Merging } from '../merge/resolve';
import type { Command } from '../types';
import { editJournal, type Member } from './run';
import { Syncer } from './syncer';

/** The synced collections' definitions, by their `service`. */
const mergings = new WeakMap<object, Merging>();

function memberOf({ workspace }: Engine, model: Model): Member | undefined {
  const service = model.parts.indexes.find(({ spec }) => spec.kind === 'journal')?.service as object | undefined;
  const former = Object.entries(workspace.schema.renamed).flatMap(([name, present]) =>
    present === model.name ? [name] : [],
  );
  return service && { model, names: [...former, model.name], ...(mergings.get(service) as Merging) };
}

function membersNamed(engine: Engine, names: readonly string[] | undefined): Member[] {
  const { workspace } = engine;
  if (!names) return [...workspace.models.values()].flatMap((model) => memberOf(engine, model) ?? []);
  return [...new Set(names)].sort().map((name) => {
    const member = memberOf(engine, workspace.model(name));
    if (member) return member;
    throw new VarveError('invalid-argument', `${show(name)} is not synced. Add .use(synced()) to its definition.`, {
      collection: name,
    });
  });
}

/** Serves the page's calls, for all synced collections. Each definition has its own, which stands for its way of merging. */
export function syncService(merging: Merging): Service {
  const service: Service = async (engine, input, emit, signal) => {
    const command = input as Command;
    if (command.command === 'sync')
      return new Syncer(engine, membersNamed(engine, command.job.collections), command.job, emit).run(signal);
    const [{ model }] = membersNamed(engine, [command.collection]);
    await editJournal(engine, model, (journal, table) => carryOut(command, journal, table)).catch((error) =>
      Promise.reject(inCollection(model.name, error)),
    );
  };
  mergings.set(service, merging);
  return service;
}
