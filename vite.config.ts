import { dts } from 'rolldown-plugin-dts';
import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

export default defineConfig({
  resolve: { tsconfigPaths: true },
  plugins: [dts({ tsconfig: 'tsconfig.json' })],
  oxc: { exclude: [/\.js$/, /\.d\.[cm]?ts$/] },
  build: {
    target: 'es2022',
    minify: false,
    lib: {
      formats: ['es'],
      entry: {
        index: 'packages/varve/src/public.ts',
        classes: 'packages/classes/src/public.ts',
        document: 'packages/document/src/public.ts',
        inline: 'packages/inline/src/public.ts',
        inspector: 'packages/inspector/src/public.ts',
        'json-schema': 'packages/schema/src/json-schema.ts',
        react: 'packages/react/src/public.ts',
        schema: 'packages/schema/src/public.ts',
        text: 'packages/text/src/public.ts',
        sync: 'packages/sync/src/public.ts',
        testing: 'packages/testing/src/public.ts',
        transfer: 'packages/transfer/src/public.ts',
        vector: 'packages/vector/src/public.ts',
        vue: 'packages/vue/src/public.ts',
        worker: 'packages/worker/src/public.ts',
      },
    },
    rolldownOptions: {
      external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(
        (name) => new RegExp(`^${name}(/|$)`),
      ),
      checks: { bundlerTimings: false },
    },
  },
});
