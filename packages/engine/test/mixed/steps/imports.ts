import type { Random } from '@varve/testkit/random';
import { importDatabase, importFile } from 'varve/transfer';
import { type Backup, databaseExport } from '../backups';
import { type Call, show } from '../call';
import { drawDocuments } from '../documents';
import { paddedBackup, paddedFile } from '../padding';
import { NAMES, type Name } from '../schema';
import type { Step } from '../world';
import { save } from '../writes';

/** Without `collections`, it restores the whole database. */
export function restore(
  random: Random,
  { text, rows }: Backup,
  mode: 'merge' | 'replace',
  options: { collections?: Name[] } = {},
): Call {
  const file = paddedBackup(random, text);
  const names = options.collections ?? NAMES;
  const chosen = Object.fromEntries(names.map((name) => [name, rows[name]]));
  return {
    text: `importDatabase(${mode}, ${show(options)}) of ${show(chosen)}`,
    run: (db) => importDatabase(db, file, { mode, ...options }),
    apply(model) {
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
  run(world, random) {
    const collections = random.some(NAMES);
    const options = collections.length > 0 && random.chance(0.5) ? { collections } : {};
    // Replacing a damaged collection is a way out of the damage, and a step of its own.
    const mode = random.chance(0.65) || world.model.damaged ? 'merge' : 'replace';
    return world.perform(random, [restore(random, random.pick(world.backups), mode, options)]);
  },
};

const importRows: Step = {
  weight: 4,
  run(world, random) {
    const [name, mode] = [random.pick(NAMES), random.pick(['put', 'put', 'put', 'insert'] as const)];
    const documents = drawDocuments(random, name).map(({ file: _, ...rest }) => rest);
    const { file, stored } = paddedFile(random, documents);
    const call: Call = {
      text: `importFile(${name}, ${mode}) of ${show(stored)}`,
      run: async (db) => (await importFile(db[name], file, { mode, format: 'json' })).stored,
      apply(model) {
        save(model, name, mode, stored);
        return documents.length;
      },
    };
    return world.perform(random, [call]);
  },
};

export const IMPORT_STEPS = [backUp, restoreBackup, importRows];
