import { testDatabase } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { optimistic } from 'varve/optimistic';
import { importFile, previewFile } from 'varve/transfer';
import { expect, test } from 'vitest';

const MESSAGE = 'Name it: "any" name (item 1) will do.';

const open = () =>
  testDatabase(({ v, collection, defineSchema }) => {
    const message = 'Name it: "any" name (item 1) will do.';
    const validate = (value) => (value.name ? { value } : { issues: [{ message, path: ['name'] }] });
    return defineSchema({
      valibot: collection(v.object({ id: v.number(), name: v.pipe(v.string(), v.minLength(2, message)) })),
      standard: collection({ '~standard': { version: 1, vendor: 'test', validate } }, { id: 'id' }),
    });
  });

const bad = { id: 2, name: '' };
const file = () => new Blob([JSON.stringify([bad])]);

test.each(['valibot', 'standard'])(
  'the own message of a %s schema is the cause, however it is written to',
  async (name) => {
    const db = open();
    const places = db[name];
    await places.put({ id: 1, name: 'Oslo' });
    const errors = [
      await failure(places.put(bad)),
      await failure(places.insertMany([{ id: 3, name: 'Rome' }, bad])),
      await failure(places.update(1, { name: '' })),
      await failure(places.all().update({ name: '' })),
      await failure(places.update(2, { name: '' }, { upsert: true })),
      await failure(db.transaction((tx) => tx[name].put(bad))),
      await failure(optimistic(db)[name].put(bad)),
      await failure(importFile(places, file())),
      ...(await importFile(places, file(), { badRows: 'skip' })).errors,
      ...(await previewFile(places, file())).errors,
    ];
    expect(errors.map(({ code, cause }) => [code, cause?.message])).toEqual(
      Array(10).fill(['invalid-document', MESSAGE]),
    );
    expect(errors[0].message).toContain(`at "name": ${MESSAGE} (id 2)`);
  },
);
