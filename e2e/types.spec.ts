import { expect, test } from '@playwright/test';
import { withTypedApp } from './fixtures/typed-app.ts';
import { correctPrograms, EXPORTS, LIBRARY, NULLABLE, readmeFiles } from './fixtures/typed-programs.ts';

const inLibrary = (code: string) => ({
  'library.ts': LIBRARY,
  'app.ts': `import { db, type schema } from './library';\n${code}`,
});

test("the README's example and other correct programs compile without strict", async () => {
  expect(Object.keys(readmeFiles())).toContain('schema.ts');
  await withTypedApp({ ...readmeFiles(), ...correctPrograms(), 'nullable.ts': NULLABLE }, { strict: false }, (app) =>
    expect(app.errors()).toEqual([]),
  );
});

test('an upgrade that does not fit is still refused without strict', async () => {
  const code = `
    import * as v from 'valibot';
    import { addField, collection, renameField } from 'varve/schema';
    const first = collection(v.object({ name: v.string(), size: v.number() }));
    first.version(2, v.object({ title: v.string() }), [renameField('size', 'title')]);
    first.version(2, v.object({ title: v.string() }), [addField('titel', '')]);
    first.version(2, v.object({ title: v.string() }), [renameField('nmae', 'title')]);`;
  await withTypedApp({ 'app.ts': code }, { strict: false }, (app) =>
    expect(app.errors()).toEqual([
      expect.stringContaining('does not fit the new schema at \\"title\\"'),
      expect.stringContaining('does not fit the new schema at \\"title\\"'),
      expect.stringContaining('There is no field \\"nmae\\"'),
    ]),
  );
});

test('a library can export what it makes, and its declarations keep the types', async () => {
  const written: Record<string, string> = {};
  await withTypedApp({ 'library.ts': LIBRARY, 'exports.ts': EXPORTS }, { declaration: true }, (app) => {
    expect(app.errors()).toEqual([]);
    for (const name of ['library', 'exports']) written[`${name}.d.ts`] = app.declarations(`${name}.ts`);
  });
  const user = `
    import { appBooks, german, included } from './exports';
    const name: string | undefined = (await included.where({ 'author.name': 'Woolf' }).first())?.author?.name;
    const fullName: string | undefined = (await appBooks.first())?.author?.fullName;
    // @ts-expect-error There is no such path.
    german.orderBy('popluation');`;
  await withTypedApp({ ...written, 'user.ts': user }, { skipLibCheck: false }, (app) =>
    expect(app.errors()).toEqual([]),
  );
});

test('a database can be exported by an app that never imports the main entry', async () => {
  for (const open of [
    "inline').then((it) => it.connectInline(schema, { name: 'a' }))",
    "testing').then((it) => it.createTestDatabase(schema))",
  ]) {
    const code = `${LIBRARY.replace(/^.*connect.*$/gm, '')}
      export const db = await import('varve/${open};
      export const { books } = db, query = db.books.all().include('author'), titles = query.map(({ title }) => title);`;
    await withTypedApp({ 'app.ts': code }, { declaration: true }, (app) => expect(app.errors()).toEqual([]));
  }
});

test('QueryOf names a query in props', async () => {
  const code = `
    import type { QueryOf } from 'varve';
    declare function list(props: { query: QueryOf<typeof schema, 'cities'> }): void;
    list({ query: db.cities.where({ country: 'DE' }).limit(5) });
    list({ query: db.cities.all().withMeta() });
    const titles: QueryOf<typeof schema, 'cities', { title: string }> = db.cities.all().select('title');
    const books: QueryOf<typeof schema, 'books'> = db.books.all().include('author');
    books.where({ 'author.name': 'Woolf' });
    // @ts-expect-error They are not cities.
    list({ query: db.books.all() });
    // @ts-expect-error They are not whole cities.
    list({ query: titles });`;
  await withTypedApp(inLibrary(code), {}, (app) => expect(app.errors()).toEqual([]));
});

test('when gives its callback a value that is not falsy', async () => {
  const code = `
    declare const country: 'DE' | '' | false | 0 | 0n | null | undefined, flag: boolean, text: string | undefined;
    db.cities.all().when(country, (query, value) => query.where({ country: value satisfies 'DE' }));
    db.cities.all().when(flag, (query, value) => (value satisfies true, query));
    db.cities.all().when(text && text.trim(), (query, title) => query.where({ title }));`;
  await withTypedApp(inLibrary(code), {}, (app) => expect(app.errors()).toEqual([]));
});

test('programs written against the released types still compile', async () => {
  const code = `
    import type { Collections, Database, DocumentOf, IdOf, InputOf, Query } from 'varve';
    import type { Schema } from 'varve/schema';
    type S = typeof schema;
    declare const country: 'DE' | '' | false, flag: boolean, anything: unknown;
    const all = db.cities.all();
    all.when(country, (query, value: 'DE' | '' | false) => query);
    all.when<boolean>(flag, (query, value: boolean) => query);
    all.when(anything, (query, value) => query.where({ title: value.toString() }));
    function optional<T>(value: T | undefined, use: (value: NonNullable<T>) => string) {
      return all.when(value, (query, given) => query.where({ title: use(given) }));
    }
    function titled<T extends string>(value: T | undefined) {
      return all.when(value, (query, title) => query.where({ title }).limit(title.length));
    }
    function remove<Name extends keyof S['collections']>(tx: Collections<S>, name: Name, id: Readonly<IdOf<S, Name>>) {
      return tx[name].delete(id);
    }
    function ids<Any extends Schema, Name extends keyof Any['collections']>(tx: Collections<Any>, name: Name): Promise<IdOf<Any, Name>[]> {
      return tx[name].all().ids();
    }
    const count = (name: keyof S['collections']) => db[name].count();
    type ItemOf<Q> = Q extends Query<infer _Types, infer _Operators, infer Item> ? Item : never;
    const city: ItemOf<typeof all> = {} as DocumentOf<S, 'cities'>;
    const same: ReturnType<Database<S>['cities']['all']> = all;
    db.cities.put({} as InputOf<S, 'cities'>);`;
  await withTypedApp(inLibrary(code), {}, (app) => expect(app.errors()).toEqual([]));
});

test('hovering a query shows its documents and not the schema', async () => {
  await withTypedApp(inLibrary("const largest = db.cities.where({ country: 'DE' }).limit(10);"), {}, (app) => {
    const hover = app.hover('app.ts', 'largest').replace(/\s+/g, ' ');
    expect(hover).toContain('population: number');
    expect(hover).not.toMatch(/Schema|\.\.\./);
    expect(hover.length).toBeLessThan(330);
  });
});

test('the error for a misspelt path names it, and the paths that there are', async () => {
  const code = `
    db.cities.where({ popluation: 1 });
    db.cities.all().where({ country: 'DE', $or: [{ popluation: 1 }] });
    db.cities.orderBy('popluation');
    db.cities.all().orderBy('popluation');
    db.cities.all().select('title', 'popluation');
    db.cities.all().omit('popluation');
    db.cities.all().pluck('popluation');
    db.cities.all().sum('popluation');
    db.books.where({ 'author.nmae': 'Woolf' });
    db.books.orderBy('author.nmae');
    db.books.all().select('author.nmae');`;
  await withTypedApp(inLibrary(code), {}, (app) => {
    const messages = app.errors().map((error) => error.split('\n')[0]);
    expect(messages).toEqual([
      ...Array(8).fill(expect.stringMatching(/popluation.*['"]population['"]/)),
      expect.stringContaining("'author.nmae'' does not exist"),
      ...Array(2).fill(expect.stringMatching(/author\.nmae.*"author\.name"/)),
    ]);
  });
});
