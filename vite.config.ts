import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { dts } from 'rolldown-plugin-dts';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

const entry = {
  index: 'packages/varve/src/public.ts',
  classes: 'packages/classes/src/public.ts',
  document: 'packages/document/src/public.ts',
  inline: 'packages/inline/src/public.ts',
  inspector: 'packages/inspector/src/public.ts',
  'json-schema': 'packages/schema/src/json-schema.ts',
  observe: 'packages/binding/src/public.ts',
  optimistic: 'packages/optimistic/src/public.ts',
  react: 'packages/react/src/public.ts',
  schema: 'packages/schema/src/public.ts',
  server: 'packages/server/src/public.ts',
  text: 'packages/text/src/public.ts',
  sync: 'packages/sync/src/public.ts',
  testing: 'packages/testing/src/public.ts',
  transfer: 'packages/transfer/src/public.ts',
  undo: 'packages/undo/src/public.ts',
  vector: 'packages/vector/src/public.ts',
  vue: 'packages/vue/src/public.ts',
  worker: 'packages/worker/src/public.ts',
};

/** The oldest browsers that Varve works in. `e2e/browser-support.spec.ts` holds the source's APIs to them. */
export const OLDEST_BROWSERS = { chrome: 108, firefox: 114, safari: 16.4 };

const target = Object.entries(OLDEST_BROWSERS).map(([browser, version]) => `${browser}${version}`);

/** Jest cannot load these, so the CommonJS build has a copy of them, with their licences. */
const ONLY_AS_MODULES = ['double-metaphone', 'soundex-code'];

/** Makes `dist/cjs` a CommonJS folder, with the same declarations as `dist`. */
const commonJsFolder: Plugin = {
  name: 'commonjs-folder',
  generateBundle() {
    const emit = (fileName: string, source: string): string => this.emitFile({ type: 'asset', fileName, source });
    emit('package.json', '{ "type": "commonjs", "sideEffects": false }\n');
    for (const name of readdirSync('dist'))
      if (name.endsWith('.d.ts')) emit(name, readFileSync(`dist/${name}`, 'utf8'));
    for (const name of ONLY_AS_MODULES) emit(`${name}.license`, readFileSync(`node_modules/${name}/license`, 'utf8'));
  },
};

/** These need a framework or Node, so a plain page has no use for them. */
const NOT_READY_MADE = ['react', 'server', 'testing', 'vue'];

/** Writes the licences of Varve and of each package whose code is in the bundle. */
const licences: Plugin = {
  name: 'licences',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    const folders = new Set(ids.flatMap((id) => id.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
    const texts = ['.', ...[...folders].sort()].map((folder) => {
      const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      if (!file) return this.error(`${name} has no licence file to ship with its code.`);
      return `===== ${name} ${version} =====\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
    });
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source: texts.join('\n') });
  },
};

/**
 * `dist/browser`: the modules of `dist` with their dependencies, for a page that has no bundler. A worker has no import
 * map, so every import is relative. It is one build, so that the entries share one copy of each class.
 */
function readyMadeModules(): UserConfig {
  const own = Object.keys(entry).filter((name) => !NOT_READY_MADE.includes(name));
  return {
    plugins: [licences],
    build: {
      target,
      outDir: 'dist/browser',
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: {
          ...Object.fromEntries(own.map((name) => [name, resolve(`dist/${name}.js`)])),
          rxjs: 'rxjs',
          valibot: 'valibot',
        },
        preserveEntrySignatures: 'strict',
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'shared/[name]-[hash].js',
          postBanner: ({ isEntry }) => (isEntry ? '/*! For licences, see LICENSES.txt in this folder. */' : ''),
        },
        checks: { bundlerTimings: false },
      },
    },
  };
}

export default defineConfig(({ mode }) => {
  if (mode === 'browser') return readyMadeModules();
  const isCommonJs = mode === 'commonjs';
  return {
    resolve: { tsconfigPaths: true },
    plugins: [isCommonJs ? commonJsFolder : dts({ tsconfig: 'tsconfig.json' })],
    oxc: { exclude: [/\.js$/, /\.d\.[cm]?ts$/] },
    build: {
      target,
      minify: false,
      outDir: isCommonJs ? 'dist/cjs' : 'dist',
      lib: { formats: [isCommonJs ? 'cjs' : 'es'], entry },
      rolldownOptions: {
        external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
          .filter((name) => !isCommonJs || !ONLY_AS_MODULES.includes(name))
          .map((name) => new RegExp(`^${name}(/|$)`)),
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
        checks: { bundlerTimings: false },
      },
    },
  };
});
