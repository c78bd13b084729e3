import { readdirSync, readFileSync } from 'node:fs';
import { dts } from 'rolldown-plugin-dts';
import { defineConfig, type Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };

const entry = {
  index: 'packages/varve/src/public.ts',
  classes: 'packages/classes/src/public.ts',
  document: 'packages/document/src/public.ts',
  inline: 'packages/inline/src/public.ts',
  inspector: 'packages/inspector/src/public.ts',
  'json-schema': 'packages/schema/src/json-schema.ts',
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

export default defineConfig(({ mode }) => {
  const isCommonJs = mode === 'commonjs';
  return {
    resolve: { tsconfigPaths: true },
    plugins: [isCommonJs ? commonJsFolder : dts({ tsconfig: 'tsconfig.json' })],
    oxc: { exclude: [/\.js$/, /\.d\.[cm]?ts$/] },
    build: {
      target: 'es2022',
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
