import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { BINARY } from './kernels/binary';
import { vectorIndex } from './vector-index';

test.each([
  [undefined, 'must be an object'],
  [{}, 'needs dimensions'],
  [{ dimensions: 1 }, 'from 2 to 4096'],
  [{ dimensions: 4097 }, 'from 2 to 4096'],
  [{ dimensions: 4, metric: 'taxi' }, 'metric'],
  [{ dimensions: 4, encoding: 'zip' }, 'encoding'],
  [{ dimensions: 4, parts: 2 }, 'only with'],
  [{ dimensions: 4, encoding: 'product', parts: 5 }, 'from 1 to 4'],
  [{ dimensions: 4, probes: 0 }, 'probes'],
  [{ dimensions: 4, centroid: 3 }, 'no option "centroid"'],
  [{ dimensions: 4, model: 'm', compute: () => null }, 'not both'],
])('the options %j are refused', (options, words) => {
  expect(() => vectorIndex('at', options)).toThrow(
    expect.objectContaining({ code: 'invalid-schema', message: expect.stringContaining(words) }),
  );
});

/** The code of an app that uses only these names from a package's entry. */
async function bundled(names: string, entry: string): Promise<string> {
  const path = fileURLToPath(new URL(`../../${entry}/src/public.ts`, import.meta.url));
  const code = `import { ${names} } from ${JSON.stringify(path)}; console.log(${names});`;
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { tsconfigPaths: true },
    plugins: [
      { name: 'app', resolveId: (id) => (id === 'app' ? id : null), load: (id) => (id === 'app' ? code : null) },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: 'app' } },
  });
  return output[0].code;
}

test('the index is bundled only where vectorIndex is imported', async () => {
  expect(await bundled('vectorIndex', 'vector')).toContain(BINARY);
  expect(await bundled('serve', 'worker')).not.toMatch(/WebAssembly|centroids/);
  expect(await bundled('pendingVectors, vectorStatus', 'vector')).not.toMatch(/WebAssembly|centroids|indexedDB/);
});
