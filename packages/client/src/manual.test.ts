import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runsFile, runsOf } from '../test/manual/ci-runs';
import { obstacles } from '../test/manual/declared-tests';
import { brokenLinks } from '../test/manual/links';

const root = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');

function filesIn(folder) {
  return readdirSync(new URL(folder, root), { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return folder + entry.name;
    return /^(node_modules|dist)$/.test(entry.name) ? [] : filesIn(`${folder}${entry.name}/`);
  });
}

describe('the guarantees', () => {
  const files = ['packages/', 'e2e/'].flatMap(filesIn);
  const { scripts } = JSON.parse(read('package.json'));
  const ci = read('.ci/run');

  /** The only conditions that a named test may have. The page explains both. */
  function isExcused(obstacle, path, { wrapper }) {
    if (path === 'e2e/mongodb.spec.ts') return obstacle.startsWith('test.skip(!mongod, ');
    return obstacle === 'describe.runIf(DATABASE_URL)' && wrapper === 'e2e/postgres/with-postgres.ts';
  }

  async function problemsWith(file, title, script = ci) {
    const path = files.find((path) => path.endsWith(`/${file}`) && read(path).includes(title));
    if (!path) return ['there is no such test'];
    const found = obstacles(read(path), title);
    let problems = ['CI does not run it'];
    for (const run of runsOf(script, scripts)) {
      if (problems.length > 0 && (await runsFile(run, path)))
        problems = found.filter((obstacle) => !isExcused(obstacle, path, run));
    }
    return problems;
  }

  test('each name a test that CI runs and does not skip', async () => {
    const rows = read('docs/guarantees.md').match(/^\| (?!Guarantee |---).*/gm);
    expect(rows.length).toBeGreaterThan(50);
    const problems = [];
    for (const row of rows) {
      const named = [...row.matchAll(/`([\w./-]+\.ts)`: “([^”]+)”/g)];
      if (named.length === 0) problems.push(`${row}: it names no test`);
      for (const [whole, file, title] of named) {
        for (const problem of await problemsWith(file, title)) problems.push(`${whole}: ${problem}`);
      }
    }
    expect(problems).toEqual([]);
  });

  test.each([
    "test.skip('holds', () => {});",
    "test.todo('holds');",
    "test('holds');",
    "test.fixme('holds', () => {});",
    "test.fails('holds', () => {});",
    "test.skipIf(slow)('holds', () => {});",
    "test.runIf(fast).each([1])('holds', () => {});",
    "test.each([])('holds', () => {});",
    "test('holds', { skip: true }, () => {});",
    "test('holds', ({ skip }) => { skip(); });",
    "test('holds', (context) => { context.skip('Not yet.'); });",
    "test('holds', () => { test.skip(slow, 'Too slow.'); });",
    "test('holds', () => { if (slow) return; check(); });",
    "test.beforeAll(() => { test.skip(slow); }); test('holds', () => {});",
    "describe.skip('all', () => { test('holds', () => {}); });",
    "test.describe.fixme('all', () => { test('holds', () => {}); });",
    "describe('holds', () => { test('a', () => {}); test.skip('b', () => {}); });",
    "describe('holds', () => {});",
    "if (fast) test('holds', () => {});",
    "fast && test('holds', () => {});",
    "for (const n of all) { if (slow) continue; test('holds', () => {}); }",
    "function unused() { test('holds', () => {}); }",
    "test('holds', () => {}); test.only('other', () => {});",
    "// test('holds', () => {});",
    "test('other', () => log('holds'));",
  ])('may not rest on %s', (source) => {
    expect(obstacles(source, 'holds')).not.toEqual([]);
  });

  test.each([
    "describe.each([1])('all', () => { for (const n of all) test('it holds', () => {}); });",
    "test('holds', () => { batch.skip(2); }); test.skip('other', () => {}); test.todo('later');",
    "test('holds', () => {}); test.skipIf(slow)('a', () => {}); test('b', () => { test.skip(); });",
  ])('may rest on %s', (source) => {
    expect(obstacles(source, 'holds')).toEqual([]);
  });

  const LONG = ['crash.spec.ts', '50 killed workers'];
  const IN_BROWSER = ['faults.browser.test.ts', 'a write takes effect exactly once'];

  test.each([
    ['npm test', LONG],
    ['# npm run test:long', LONG],
    ['if false; then\n  npm run test:long\nfi', LONG],
    ['npm run test:long || true', LONG],
    ['exit 0\nnpm run test:long', LONG],
    ['npm run test:crash', LONG],
    ['npx vitest run --project node', IN_BROWSER],
    ['npx vitest run packages/storage', IN_BROWSER],
    ["npx vitest run --exclude '**/*.browser.test.ts'", IN_BROWSER],
  ])('may not rest on a CI that is only %j', async (script, [file, title]) => {
    expect(await problemsWith(file, title)).toEqual([]);
    expect(await problemsWith(file, title, script)).toEqual(['CI does not run it']);
  });

  test('may rest on PostgreSQL only while CI starts one', async () => {
    expect(await problemsWith('server.node.test.ts', 'no pull skips a row', 'npm test')).toEqual([
      'describe.runIf(DATABASE_URL)',
    ]);
  });
});

describe('links', () => {
  const readIfThere = (file) => (!existsSync(file) ? undefined : statSync(file).isFile() ? read(file) : '');

  test('in the manual all lead to a file and a heading', () => {
    const inDocs = readdirSync(new URL('docs/', root)).filter((name) => name.endsWith('.md'));
    const pages = ['README.md', 'CONTRIBUTING.md', ...inDocs.map((name) => `docs/${name}`)];
    const broken = pages.flatMap((page) =>
      brokenLinks(new URL(page, root), readIfThere).map((link) => `${page}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  test('to a missing file or heading are found', () => {
    const pages = {
      '/a.md': '# A\n[1](#a) [2](b.md#the-id-option) [3](https://example.com) [4](c.md) [`5`](b.md#code) [6](#b)',
      '/b.md': '## The `id` option\n```sh\n# code\n```',
    };
    expect(brokenLinks(new URL('file:///a.md'), (file) => pages[file.pathname])).toEqual(['c.md', 'b.md#code', '#b']);
  });
});

test('every error code has a remedy in the manual', () => {
  const codes = [...read('packages/document/src/errors.ts').matchAll(/^ {2}\| '([a-z-]+)'/gm)].map(([, code]) => code);
  expect(codes).toContain('closed');
  expect(codes.filter((code) => !read('docs/errors.md').includes(`| \`${code}\` |`))).toEqual([]);
});
