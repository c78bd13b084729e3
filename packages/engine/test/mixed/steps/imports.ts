import { importDatabase, importFile } from 'varve/transfer';
import { expect } from 'vitest';
import { type Backup, databaseExport } from '../backups';
import { type Call, show } from '../call';
import { drawDocuments } from '../documents';
import { NAMES, type Name } from '../schema';
import type { Step } from '../world';
import { save } from '../writes';

/** Without `collections`, it restores the whole database. */
export function restore(
  { text, rows }: Backup,
  mode: 'merge' | 'replace',
  options: { collections?: Name[] } = {},
): Call {
  let hasGivenUp = false;
  const onDamaged = (): void => {
    hasGivenUp = true;
  };
  const names = options.collections ?? NAMES;
  const chosen = Object.fromEntries(names.map((name) => [name, rows[name]]));
  return {
    text: `importDatabase(${mode}, ${show(options)}) of ${show(chosen)}`,
    run: (db) => importDatabase(db, new Blob([text]), { mode, onDamaged, ...options }),
    apply(model) {
      // A merge that needs the damaged page gives it up, and says so.
      if (hasGivenUp) model.discardDamaged();
      if (mode === 'merge') model.write(chosen);
      else for (const name of names) model.replace(name, rows[name]);
      return { stored: Object.values(chosen).flat().length };
    },
  };
}

export const backUp: Step = {
  weight: 2,
  run: (world, random) => world.perform(random, [databaseExport(world.model, world.backups)]),
};

const restoreBackup: Step = {
  weight: 6,
  async run(world, random) {
    const collections = random.some(NAMES);
    const options = collections.length > 0 && random.chance(0.5) ? { collections } : {};
    // Replacing a damaged collection is a way out of the damage, and a step of its own.
    const mode = random.chance(0.65) || world.model.damaged ? 'merge' : 'replace';
    const { damaged } = world.model;
    await world.perform(random, [restore(random.pick(world.backups), mode, options)]);
    // Live queries that met the damage have ended.
    if (damaged && !world.model.damaged) world.observe(random);
  },
};

const importRows: Step = {
  weight: 4,
  run(world, random) {
    const [name, mode] = [random.pick(NAMES), random.pick(['put', 'put', 'put', 'insert'] as const)];
    const documents = drawDocuments(random, name).map(({ file: _, ...rest }) => rest);
    const file = new Blob([JSON.stringify(random.pick([documents, { data: documents, page: 1 }]))]);
    const call: Call = {
      text: `importFile(${name}, ${mode}) of ${show(documents)}`,
      run: (db) => importFile(db[name], file, { mode }),
      apply(model) {
        const ids = [...new Set(documents.map(({ id }) => id))];
        const replaced = ids.filter((id) => model.row(name, id)).length;
        save(model, name, mode, documents);
        return expect.objectContaining({ stored: ids.length, replaced, repeated: documents.length - ids.length });
      },
    };
    return world.perform(random, [call]);
  },
};

export const IMPORT_STEPS = [backUp, restoreBackup, importRows];
