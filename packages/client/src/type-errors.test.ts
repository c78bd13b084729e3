import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile).config,
  ts.sys,
  root,
);

const kinds = ['v.string()', 'v.number()', 'v.optional(v.date())', 'v.array(v.string())', 'v.nullable(v.boolean())'];
const fields = (prefix, count) =>
  Array.from({ length: count }, (_, at) => `${prefix}${at}: ${kinds[at % kinds.length]}`).join();
const inner = `v.object({ ${fields('b', 10)}, deep: v.object({ ${fields('c', 10)}, list: v.array(v.object({ ${fields('d', 10)} })) }) })`;

/** Type-checks calls against a schema of 50 top-level fields and 30 nested ones. */
function compile(calls: string[]) {
  const path = `${root}packages/client/src/sample.ts`;
  const source = `
    import * as v from 'valibot';
    import type { Database } from 'varve';
    import { collection, defineSchema } from 'varve/schema';
    const schema = defineSchema({ wide: collection(v.object({ id: v.number(), ${fields('a', 48)}, inner: ${inner} })).index('a1') });
    declare const db: Database<typeof schema>;
    ${calls.join(';\n')}`;
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? source : readFile(name));
  const program = ts.createProgram([path], options, host);
  const errors = program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  return { errors, instantiations: program.getInstantiationCount() };
}

test('a wide, nested schema stays within a budget of type instantiations', () => {
  const calls = Array.from({ length: 9 }, (_, at) => [
    `db.wide.where({ a${at * 5}: 'x', 'inner.deep.list.d1': { $gt: 1 }, $or: [{ 'inner.b3': { $size: 1 } }] }).orderBy('inner.deep.c1').select('a${at}', 'inner.b1').toArray()`,
    `db.wide.update(1, { $inc: { a${at * 5 + 1}: 1 }, $set: { 'inner.deep.list.0.d0': 'x' }, $push: { a3: 'x' } })`,
    `db.wide.all().sum('a${at * 5 + 1}')`,
  ]);
  const { errors, instantiations } = compile(calls.flat());
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(150_000);
});

test('errors name the mistake', () => {
  const { errors } = compile([
    "db.wide.where({ 'inner.deep.c99': 1 })",
    "db.wide.where({ a1: { $gt: 'x' } })",
    "db.wide.where({ a1: 'x' })",
    "db.wide.orderBy('inner.bb1')",
    "db.wide.update(1, { $set: { a1: 'x' } })",
    "db.wide.update(1, { a1: 'x' })",
    'db.wide.update(1, { $inc: { a0: 1 } })',
    'collection(v.object({})).version(2, v.object({ title: v.string() }), [])',
  ]);
  const expected = [
    /'inner.deep.c99'' does not exist/,
    /^Type 'string' is not assignable to type 'number \| bigint/,
    /^Type 'string' is not assignable to type 'FieldFilter<number/,
    /^Argument of type '"inner.bb1"' is not assignable to parameter of type 'FieldPath/,
    /^Type 'string' is not assignable to type 'number'/,
    /^Type 'string' is not assignable to type 'number'/,
    /'a0' does not exist in type 'Numbers/,
    /does not fit the new schema at \\"title\\"/,
  ];
  expect(errors).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
