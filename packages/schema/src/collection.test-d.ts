import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { addField, collection, convertField, deleteField, renameField } from './public';

const V1 = v.object({
  id: v.number(),
  name: v.string(),
  size: v.number(),
  home: v.optional(v.object({ city: v.string() })),
  phones: v.array(v.object({ number: v.string() })),
});
const v1 = collection(V1);
const withTags = v.object({ ...V1.entries, tags: v.array(v.string()) });
const withTitle = v.object({ ...v.omit(V1, ['name']).entries, title: v.string() });

// Functions are typed from one version to the next.
v1.version(2, withTags, (old) => {
  expectTypeOf(old).toEqualTypeOf<v.InferOutput<typeof V1>>();
  return { ...old, tags: [] };
}).version(3, withTitle, ({ name, tags, ...rest }) => ({ ...rest, title: name + tags.length }));
v1.version(2, v.object({ ...V1.entries, kind: v.picklist(['a', 'b']) }), (old) => ({ ...old, kind: 'a' }));
// @ts-expect-error The result lacks tags.
v1.version(2, withTags, (old) => old);
// @ts-expect-error An async transform is refused.
v1.version(2, withTags, async (old) => ({ ...old, tags: [] }));

// No upgrade is needed where old documents fit.
v1.version(2, v.object({ ...V1.entries, tags: v.optional(v.array(v.string()), []) }));
// @ts-expect-error Old documents lack tags.
v1.version(2, withTags);
// @ts-expect-error A function default is not run for old documents.
v1.version(2, v.object({ ...V1.entries, at: v.optional(v.date(), () => new Date()) }));

// Steps are followed one by one.
v1.version(2, withTags, [addField('tags', [])]);
v1.version(2, withTags, [addField('tags', ['a'])]);
v1.version(2, withTags, [addField('tags', (old) => old.name.split(' '))]);
v1.version(2, withTitle, [renameField('name', 'title')]);
v1.version(2, withTitle, [
  deleteField('name'),
  renameField('size', 'title'),
  convertField('title', (size: number) => `${size}`),
  addField('size', 0),
]);
v1.version(2, v.object({ ...V1.entries, size: v.string() }), [convertField('size', (size) => size.toFixed())]);
v1.version(2, v.object({ ...V1.entries, size: v.string() }), [convertField('size', String)]);
v1.version(
  2,
  v.object({ ...V1.entries, phones: v.array(v.object({ digits: v.string(), kind: v.picklist(['home', 'work']) })) }),
  [renameField('phones.number', 'phones.digits'), addField('phones.kind', 'home')],
);
v1.version(
  2,
  v.object({ ...V1.entries, home: v.optional(v.object({ city: v.string(), zip: v.nullable(v.string()) })) }),
  [addField('home.zip', null)],
);
v1.version(2, v.object({ ...withTitle.entries, tags: v.array(v.string()) }), [
  (old) => ({ ...old, tags: [old.name] }),
  renameField('name', 'title'),
]);
v1.version(2, v.object({ ...withTitle.entries, tags: v.array(v.string()) }), [
  renameField('name', 'title'),
  (old) => ({ ...old, tags: [old.title] }),
]);
// @ts-expect-error The title would be a number.
v1.version(2, withTitle, [renameField('size', 'title')]);
// @ts-expect-error There is no such field.
v1.version(2, withTitle, [renameField('nmae', 'title')]);
// @ts-expect-error The tags would be numbers.
v1.version(2, withTags, [addField('tags', [1])]);
// @ts-expect-error The name is still required.
v1.version(2, V1, [deleteField('name')]);
// @ts-expect-error The size is a number.
v1.version(2, V1, [convertField('size', (size: string) => size.length)]);

// @ts-expect-error The schema would refuse its own output.
collection(v.object({ at: v.pipe(v.string(), v.transform(Date.parse)) }));
// @ts-expect-error There is no such path.
v1.index(['name', 'home.cty']);
v1.index(['name', 'home.city', 'phones.number']).index('$meta.updatedAt');
v1.extend({ text: v.string() }).index(['text', 'name']);
