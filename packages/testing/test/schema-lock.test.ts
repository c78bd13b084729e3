import { kit } from '@varve/testkit/kit';
import { assertCompatible, schemaLock } from 'varve/testing';
import { expect, test } from 'vitest';

const { v, collection, defineSchema, addField, renameField, textIndex, synced } = kit;
const V1 = v.object({ id: v.string(), name: v.string() });
const V2 = v.object({ ...V1.entries, n: v.number() });
const V3 = v.object({ id: v.string(), title: v.string(), n: v.number() });
const upToTwo = (steps = (old) => ({ ...old, n: 1 }), options = {}) => collection(V1).version(2, V2, steps, options);
const finished = (definition, path = 'name') => definition.use(textIndex(path)).use(synced());
const release = (notes = finished(upToTwo()), more = {}, options = {}) =>
  defineSchema({ notes, ...more }, { renamed: { memos: 'notes' }, dropped: ['drafts'], ...options });
const lock = JSON.parse(JSON.stringify(schemaLock(release())));
const third = (options) => upToTwo().version(3, V3, [renameField('name', 'title')], options);

function problems(schema, options?) {
  try {
    assertCompatible(schema, lock, options);
    return [];
  } catch (error) {
    expect(error.code).toBe('invalid-schema');
    return error.details.problems.map(({ message }) => message);
  }
}

test('safe edits pass, also with rollback', () => {
  const wider = collection(V1).version(2, v.object({ ...V2.entries, more: v.optional(v.string()) }), (old) => ({
    ...old,
    n: 1,
  }));
  for (const notes of [finished(upToTwo()).index('n'), finished(wider), finished(third({ reversible: true }), 'title')])
    expect(problems(release(notes, { more: collection(V1) }), { rollback: true })).toEqual([]);
});

test.for([
  [
    /Version 2 has been edited: "n".*version 3/,
    release(finished(collection(V1).version(2, V1, (old) => ({ ...old, n: 1 })))),
  ],
  [/upgrade to version 2 has been edited.*revision: 1/, release(finished(upToTwo((old) => ({ ...old, n: 2 }))))],
  [/upgrade to version 2 has been edited/, release(finished(upToTwo([addField('n', 1)])))],
  [/Version 1 is gone.*set aside/, release(finished(collection(V2, { version: 2 })))],
  [/Version 2 is gone.*outdated/, release(finished(collection(V1)))],
  [/Choose another name/, release(undefined, { drafts: collection(V1) }, { dropped: [] })],
  [/entry in renamed is gone/, release(undefined, {}, { renamed: {} })],
  [/index "text" is gone/, release(upToTwo().use(synced()))],
  [/index "text" has been edited/, release(finished(upToTwo(), 'id'))],
  [/synced, so its id cannot change/, release(finished(upToTwo().version(3, V2, undefined, { id: 'name' })))],
])('an edit that would fail on devices is named: %s', ([message, schema]) => {
  expect(problems(schema)).toEqual([expect.stringMatching(message)]);
});

test('adding sync is named as such, since it blocks a rollback', () => {
  const [before, after] = [release(upToTwo()), release(upToTwo().use(synced()))];
  expect(() => assertCompatible(after, schemaLock(before), { rollback: true })).toThrow(/record changes for synced/);
});

test.for([
  [/Version 3 would lock.*reversible: true/, release(finished(third({}), 'title'))],
  [/corrected upgrade to version 2/, release(finished(upToTwo(undefined, { revision: 1 })))],
  [/cannot keep the index "size"/, release(finished(upToTwo()).index('size', { compute: () => 1 }))],
  [/needs the index "text"/, release(third({ reversible: true }).use(synced()))],
  [
    /Renaming or dropping/,
    defineSchema({ texts: finished(upToTwo()) }, { renamed: { memos: 'texts', notes: 'texts' } }),
  ],
])('an edit that would block a rollback is named only when asked: %s', ([message, schema]) => {
  expect([problems(schema), problems(schema, { rollback: true })]).toEqual([[], [expect.stringMatching(message)]]);
});

test('what is not a lock is refused', () => {
  for (const given of [
    JSON.stringify(lock),
    { ...lock, format: 2 },
    { ...lock, collections: { notes: {} } },
    undefined,
  ])
    expect(() => assertCompatible(release(), given)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});

test('subcollections may be added, and not taken away', () => {
  const [without, having] = [false, true].map((subcollections) =>
    defineSchema({ notes: collection(V1, { subcollections }) }),
  );
  assertCompatible(having, schemaLock(without));
  expect(() => assertCompatible(without, schemaLock(having))).toThrow('no longer has subcollections');
});
