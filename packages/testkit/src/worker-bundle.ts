import { fileURLToPath } from 'node:url';
import { build, type Plugin, type Rolldown } from 'vite';

const ID = 'virtual:worker-kit';

async function bundleKit(): Promise<string> {
  const entry = fileURLToPath(new URL('./worker-kit.ts', import.meta.url));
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
  let code: Promise<string> | undefined;
  return {
    name: 'worker-bundle',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      code ??= bundleKit();
      return `export default ${JSON.stringify(await code)};`;
    },
  };
}
