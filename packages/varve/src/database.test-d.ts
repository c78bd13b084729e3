import type { Observable } from 'rxjs';
import * as v from 'valibot';
import type { Database, DocumentOf, IdOf, InputOf, ResultMeta } from 'varve';
import { collection, defineSchema } from 'varve/schema';
import { expectTypeOf } from 'vitest';

interface Tree {
  label: string;
  children: Tree[];
}
const Tree: v.GenericSchema<Tree> = v.object({ label: v.string(), children: v.array(v.lazy(() => Tree)) });

const schema = defineSchema(
  {
    people: collection(
      v.object({
        id: v.number(),
        name: v.string(),
        role: v.optional(v.picklist(['admin', 'guest']), 'guest'),
        born: v.nullable(v.date()),
        tags: v.array(v.string()),
        at: v.tuple([v.number(), v.number()]),
        home: v.optional(v.object({ city: v.string(), zip: v.number() })),
        phones: v.array(v.object({ kind: v.string(), digits: v.number() })),
        scores: v.record(v.string(), v.number()),
        'a.b': v.optional(v.boolean()),
      }),
    ).index('initial', { compute: (person) => person.name.charAt(0) }),
    notes: collection(v.object({ text: v.string(), tree: v.optional(Tree) })),
    seats: collection(v.object({ place: v.object({ row: v.string() }), on: v.date() }), { id: ['place.row', 'on'] }),
    shapes: collection(
      v.variant('kind', [
        v.object({ id: v.string(), kind: v.literal('dot') }),
        v.object({ id: v.string(), kind: v.literal('ring'), radius: v.number() }),
      ]),
    ),
    anything: collection(v.looseObject({})),
  },
  {
    operators: {
      $near: (at: [number, number], to: { x: number; within: number }) => Math.abs(at[0] - to.x) < to.within,
    },
  },
);
type S = typeof schema;
type Person = DocumentOf<S, 'people'>;
declare const db: Database<S>;
const { people } = db;

expectTypeOf<IdOf<S, 'people'>>().toEqualTypeOf<number>();
expectTypeOf<IdOf<S, 'seats'>>().toEqualTypeOf<[string, Date]>();
expectTypeOf<DocumentOf<S, 'notes'>['id']>().toEqualTypeOf<string>();
expectTypeOf<Person['role']>().toEqualTypeOf<'admin' | 'guest'>();
expectTypeOf<InputOf<S, 'people'>['id']>().toEqualTypeOf<number | undefined>();
expectTypeOf(people.get(1)).resolves.toEqualTypeOf<Person | undefined>();
expectTypeOf(people.all().observe()).toEqualTypeOf<Observable<Person[]>>();
expectTypeOf(db.notes.insert({ text: '' })).resolves.toEqualTypeOf<string>();
expectTypeOf(db.transaction((tx) => tx.people.count())).resolves.toEqualTypeOf<number>();

people.where({
  name: 'a',
  role: { $in: ['admin'] },
  born: null,
  tags: 'x',
  'home.city': /^a/,
  'at.0': { $gt: 1 },
  'a\\.b': true,
});
people.where({
  'phones.digits': { $gte: 1 },
  'phones.0.kind': 'home',
  phones: { $elemMatch: { kind: 'a', digits: { $lt: 1 } } },
});
people.where({
  tags: { $all: ['a'], $size: { $gt: 1 }, $contains: 'a', $elemMatch: { $startsWith: 'a' } },
  'scores.maths': { $gt: 1 },
});
people.where({
  $or: [{ initial: 'a' }, { $not: { '$meta.createdAt': { $lt: new Date() } } }],
  name: { $eq: 'a', $ignoreCase: true },
});
people
  .where({ at: { $near: { x: 1, within: 2 } }, tags: ['a', 'b'] })
  .orderBy('initial')
  .orderBy('$meta.revision', 'desc', { nulls: 'last' });
db.notes.where({ 'tree.children.children.label': 'a' });
db.shapes.where({ kind: 'ring', radius: { $gt: 1 } });
db.anything.where({ 'any.path': { $gt: 1 }, $or: [{ a: 1 }] }).orderBy('other');
// @ts-expect-error There is no such collection.
db.persons;
// @ts-expect-error There is no such path.
people.where({ 'home.cty': 'a' });
// @ts-expect-error The operand is not a number.
people.where({ 'home.zip': { $gt: 'a' } });
// @ts-expect-error There is no such role.
people.where({ role: 'root' });
// @ts-expect-error A number is not text.
people.where({ id: { $startsWith: '1' } });
// @ts-expect-error There is no such operator.
people.where({ id: { $gth: 1 } });
// @ts-expect-error The operator does not take a string.
people.where({ name: { $near: { x: 1, within: 2 } } });
// @ts-expect-error The mistake is nested.
people.where({ $or: [{ phones: { $elemMatch: { digits: 'a' } } }] });
// @ts-expect-error There is no such path.
people.orderBy('nmae');

export async function results(): Promise<void> {
  const all = people.all();
  expectTypeOf(await all.select('name', 'home.city', 'phones.kind').toArray()).branded.toEqualTypeOf<
    { name: string; home?: { city: string } | undefined; phones: { kind: string }[] }[]
  >();
  expectTypeOf(await db.seats.all().omit('place.row').first()).branded.toEqualTypeOf<
    { place: Record<never, never>; on: Date } | undefined
  >();
  expectTypeOf((await all.withMeta().select('id').toArray())[0].$meta).toEqualTypeOf<ResultMeta>();
  expectTypeOf(await all.pluck('home.zip')).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(await all.pluck('phones.kind')).toEqualTypeOf<string[][]>();
  expectTypeOf(await all.max('born')).toEqualTypeOf<Date | undefined>();
  expectTypeOf(await all.sum('home.zip')).toEqualTypeOf<number>();
  expectTypeOf(
    await all
      .map(({ name }) => name.length)
      .limit(1)
      .toArray(),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    (await all.groupBy('home.city', { first: { $min: 'born' }, total: { $sum: 'id' } }))[0],
  ).branded.toEqualTypeOf<{
    key: string | null;
    count: number;
    first: Date | undefined;
    total: number;
  }>();
  // @ts-expect-error A name cannot be summed.
  await all.sum('name');

  await people.update(1, { name: 'a', 'home.zip': 1, 'phones.0.kind': 'a' });
  await people.update(1, {
    $inc: { 'home.zip': 1, 'scores.maths': 1 },
    $push: { tags: { $each: ['a'] } },
    $pull: { phones: { digits: { $lt: 1 } } },
  });
  await people.update(1, { $unset: { home: true }, $max: { born: new Date() }, $addToSet: { tags: 'a' } });
  await people.update(1, { $mergePatch: { home: { zip: 1 }, born: null } });
  await db.anything.update('a', { $inc: { 'any.path': 1 } });
  await db.seats.get(['a', new Date()]);
  // @ts-expect-error The value is not a number.
  await people.update(1, { $set: { 'home.zip': 'a' } });
  // @ts-expect-error A name cannot be incremented.
  await people.update(1, { $inc: { name: 1 } });
  // @ts-expect-error The tags are strings.
  await people.update(1, { $push: { tags: 1 } });
  // @ts-expect-error A patch enters an array by position.
  await people.update(1, { 'phones.kind': 'a' });
  // @ts-expect-error The id is a number.
  await people.get('1');
  // @ts-expect-error The text is missing.
  await db.notes.insert({});
}
