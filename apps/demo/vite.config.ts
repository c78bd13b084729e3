import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { citiesPlugin } from './cities-plugin.ts';

const dist = fileURLToPath(new URL('../../dist', import.meta.url));

export default defineConfig({
  plugins: [citiesPlugin()],
  // An app that installs Varve needs no alias. This one runs on the repository's own build.
  resolve: {
    alias: [
      { find: /^varve$/, replacement: `${dist}/index.js` },
      { find: /^varve\/(.+)$/, replacement: `${dist}/$1.js` },
    ],
  },
  // Vite would find the worker's libraries only once it runs, and then reload the page.
  optimizeDeps: { include: ['comlink', 'idb', 'rxjs', 'valibot'] },
});
