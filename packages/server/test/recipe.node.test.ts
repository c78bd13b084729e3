import { readFileSync } from 'node:fs';
import { testDatabase } from '@varve/testkit/database';
import ts from 'typescript';
import { startSync } from 'varve/sync';
import { checkRemote } from 'varve/testing';
import { expect, test } from 'vitest';
import { database, listen } from './servers';

const manual = readFileSync(new URL('../../../docs/own-back-end.md', import.meta.url), 'utf8');
const sample = (start: string) => manual.slice(manual.indexOf(start)).split('```')[0];

function run(code: string, given: object, result: string) {
  const { outputText } = ts.transpileModule(code.replace(/^import .*/m, '').replaceAll('export ', ''), {
    compilerOptions: { target: 'es2022' },
  });
  return new Function(...Object.keys(given), `${outputText}; return ${result};`)(...Object.values(given));
}

async function inTransaction(work) {
  if (database().transaction) return database().transaction(work);
  const client = await database().connect();
  await client.query('begin');
  return work(client).finally(() => client.query('commit').then(() => client.release()));
}

test("the manual's recipe keeps the contract, and syncs a table that the team's own code writes too", async () => {
  const script = (text) => (database().exec ?? database().query).call(database(), text);
  await script(`drop table if exists todos, sync_counters, sync_answers; drop function if exists next_revision;
    create table todos (id text primary key, owner text not null, title text not null);
    insert into todos values ('old', 'ada', 'From before'), ('his', 'bob', 'Private');`);
  await script(sample('alter table todos'));
  const api = run(sample('// api.ts'), {}, '{ pull, push }');
  const url = await listen(async (request) => {
    const body = await request.json();
    return Response.json(
      await (request.url.endsWith('pull')
        ? api.pull(database(), 'ada', body)
        : inTransaction((sql) => api.push(sql, 'ada', body))),
    );
  });
  const remote = run(
    sample('import { type Remote'),
    { fetch: (path, init) => fetch(new URL(path, url), init), startSync() {}, db: {} },
    'remote',
  );

  const db = testDatabase(({ v, collection, defineSchema, synced }) =>
    defineSchema({ todos: collection(v.object({ id: v.string(), title: v.string() })).use(synced()) }),
  );
  await db.todos.insertMany([
    { id: 'new', title: 'From a device' },
    { id: 'his', title: 'Taken' },
  ]);
  await startSync(db, { remote }).done;
  await script(`update todos set title = 'By SQL' where id = 'new'`);
  await startSync(db, { remote }).done;
  expect(await db.todos.getMany(['old', 'new'])).toEqual([
    { id: 'old', title: 'From before' },
    { id: 'new', title: 'By SQL' },
  ]);
  expect((await database().query(`select title from todos where id = 'his'`)).rows).toEqual([{ title: 'Private' }]);
  await checkRemote(() => remote, { collection: 'todos', document: (id, title) => ({ id, title }) });
});
