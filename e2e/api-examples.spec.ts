import { expect, test } from '@playwright/test';
import { EXAMPLE_SETTING, publicDeclarations } from './fixtures/api-examples.ts';
import { withTypedApp } from './fixtures/typed-app.ts';

test('every public function, class and method has a description and an example in the built package', () => {
  const needing = publicDeclarations().filter(({ needsExample }) => needsExample);
  expect(needing.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['connect', 'Query', 'Query.limit', 'DatabaseMembers.close', 'UndoHistory.redo']),
  );
  const lacking = needing.filter(({ description, examples }) => !description || examples.length === 0);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test('every example compiles, and what it makes can be exported', async () => {
  const examples = publicDeclarations()
    .flatMap(({ name, examples }) => examples.map((code) => [name.replace(/\W+/g, '-'), code]))
    .map(([name, code], at) => [
      `${name}-${at}.tsx`,
      code.replace(/^(?=const |class |enum |(async )?function )/gm, 'export '),
    ]);
  const files = { 'setting.ts': EXAMPLE_SETTING, ...Object.fromEntries(examples), 'wrong.ts': 'db.tasks.get(1);' };
  await withTypedApp(files, { declaration: true }, (app) =>
    expect(app.errors()).toEqual([expect.stringMatching(/^wrong\.ts/)]),
  );
});
