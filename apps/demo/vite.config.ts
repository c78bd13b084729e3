import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { citiesPlugin } from './cities-plugin.ts';
import { includePlugin } from './include-plugin.ts';
import { syncPlugin } from './sync-plugin.ts';

const pwa = VitePWA({
  manifest: {
    name: 'Varve Atlas',
    short_name: 'Atlas',
    description: 'The cities of the world and your trips to them, with or without a network.',
    theme_color: '#f6f3ee',
    background_color: '#f6f3ee',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
  // The cities are cached too, so that an interrupted load, or a reset, can finish offline.
  workbox: { globPatterns: ['**/*.{html,js,css,svg,json,bin}'], clientsClaim: true },
});

export default defineConfig({
  base: './',
  plugins: [citiesPlugin(), includePlugin(), syncPlugin(), pwa],
  worker: { format: 'es' },
  // A service worker outlives its server, and on Vite's usual port it would hide other projects.
  preview: { port: 4180 },
  // Vite would find the worker's libraries only once it runs, and then reload the page.
  optimizeDeps: { entries: ['index.html', 'src/database/db.worker.ts'] },
});
