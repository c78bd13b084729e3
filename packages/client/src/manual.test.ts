import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const root = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');

test('every test that the guarantees name exists', () => {
  const files = [
    'packages/engine/test/',
    'packages/engine/test/mixed/',
    'packages/transfer/test/',
    'packages/sync/test/',
    'packages/storage/test/',
    'packages/optimistic/test/',
    'packages/undo/test/',
    'e2e/',
  ].flatMap((folder) => readdirSync(new URL(folder, root)).map((name) => [name, folder + name]));
  const named = [...read('docs/guarantees.md').matchAll(/`([\w.-]+\.ts)`: “([^”]+)”/g)];
  expect(named.length).toBeGreaterThan(20);
  expect(
    named
      .filter(([, file, title]) => !files.some(([name, path]) => name === file && read(path).includes(title)))
      .map(([whole]) => whole),
  ).toEqual([]);
});

test('every error code has a remedy in the manual', () => {
  const codes = [...read('packages/document/src/errors.ts').matchAll(/^ {2}\| '([a-z-]+)'/gm)].map(([, code]) => code);
  expect(codes).toContain('closed');
  expect(codes.filter((code) => !read('docs/errors.md').includes(`| \`${code}\` |`))).toEqual([]);
});
