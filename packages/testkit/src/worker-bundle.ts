import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type Plugin, type Rolldown } from 'vite';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Unpacks the released package where its dependencies can be found, and gives an entry with all its parts. */
function releasedEntry(): string {
  const folder = pathOf('../../../node_modules/.cache/varve-released/');
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-xzf', pathOf('../../../e2e/released/format-1.tgz'), '-C', folder]);
  const parts = ['index', 'schema', 'sync', 'text', 'transfer', 'worker'];
  const imports = parts.map((part) => `import * as ${part} from './package/dist/${part}.js';`).join('\n');
  const kit = `{ v, ${parts.map((part) => `...${part}`).join(', ')} }`;
  writeFileSync(`${folder}entry.js`, `import * as v from 'valibot';\n${imports}\nglobalThis.kit = ${kit};`);
  return `${folder}entry.js`;
}

const ENTRIES: Readonly<Record<string, () => string>> = {
  'virtual:worker-kit': () => pathOf('./worker-kit.ts'),
  'virtual:released-kit': releasedEntry,
};

async function bundle(entry: string): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { tsconfigPaths: true },
    build: { write: false, minify: false, target: 'es2022', lib: { entry, formats: ['iife'], name: 'workerKit' } },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

/** Serves the engine as one script, so that each of hundreds of test workers starts without fetching a module. */
export function workerBundle(): Plugin {
  const bundles = new Map<string, Promise<string>>();
  return {
    name: 'worker-bundle',
    resolveId: (id) => (Object.hasOwn(ENTRIES, id) ? `\0${id}` : undefined),
    async load(id) {
      if (id[0] !== '\0' || !Object.hasOwn(ENTRIES, id.slice(1))) return undefined;
      bundles.set(id, bundles.get(id) ?? bundle(ENTRIES[id.slice(1)]()));
      return `export default ${JSON.stringify(await bundles.get(id))};`;
    },
  };
}
