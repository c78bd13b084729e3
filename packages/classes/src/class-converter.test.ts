import { makeAutoObservable } from 'mobx';
import { classConverter, enumOf, ignored, lazy, listOf, mapOf, renamed, setOf } from 'varve/classes';
import { documentSize } from 'varve/document';
import { expect, test } from 'vitest';

enum Role {
  Guest,
  Admin,
}
class Place {
  constructor(public city = '') {}
}
class Person {
  name = '';
  role = Role.Guest;
  home: Place | null = null;
  trips: Place[] = [];
  seen = new Set<Place>();
  byRole = new Map<Role, Place>();
  isSelected = false;
  greet = () => `I am ${this.name}`;
  get initial() {
    return this.name[0];
  }
}
const place = classConverter(Place);
const person = classConverter(Person, {
  name: renamed('full_name'),
  role: enumOf(Role),
  home: renamed('address', place),
  trips: listOf(place),
  seen: setOf(place),
  byRole: mapOf(place, enumOf(Role)),
  isSelected: ignored(),
  initial: ignored(),
});
const stored = {
  full_name: 'Ada',
  role: 'Admin',
  address: { city: 'London' },
  trips: [{ city: 'Turin' }],
  seen: [{ city: 'Paris' }],
  byRole: { Guest: { city: 'Bath' } },
};
const refused = (path) => expect.objectContaining({ code: 'invalid-document', details: { path } });

test('nested classes, containers, enums, renamed and ignored keys go both ways', () => {
  const ada = person.fromDocument(stored);
  expect(ada).toBeInstanceOf(Person);
  expect([ada.greet(), ada.role, ada.isSelected]).toEqual(['I am Ada', Role.Admin, false]);
  expect([ada.home, ...ada.trips, ...ada.seen, ada.byRole.get(Role.Guest)]).toStrictEqual(
    ['London', 'Turin', 'Paris', 'Bath'].map((city) => new Place(city)),
  );
  ada.isSelected = true;
  expect(person.toDocument(ada)).toStrictEqual(stored);
  expect(person.toDocument(new Person())).toMatchObject({ address: null, role: 'Guest' });
});

test('stored fields that the class does not know go back, and replace no method or prototype', () => {
  const odd = { ...stored, added: 1, greet: 2, initial: 3, name: 4, isSelected: 5, ['__proto__']: { a: 6 } };
  const ada = person.fromDocument(odd);
  expect([ada.greet(), ada.initial, ada.isSelected, ada.a]).toEqual(['I am Ada', 'A', false, undefined]);
  expect(new Map(Object.entries(person.toDocument(ada)))).toEqual(new Map(Object.entries(odd)));
});

test('private fields behind accessors, MobX state and frozen instances work', () => {
  class Counter {
    #count = 0;
    get count() {
      return this.#count;
    }
    set count(count) {
      this.#count = count;
    }
  }
  class Observed {
    count = 0;
    constructor() {
      makeAutoObservable(this);
    }
    get double() {
      return this.count * 2;
    }
  }
  class Sealed {
    readonly #count: number;
    constructor(count: number) {
      this.#count = count;
    }
    get count() {
      return this.#count;
    }
  }
  class Frozen {
    constructor(readonly count: number) {
      Object.freeze(this);
    }
  }
  const frozen = classConverter(Frozen, {}, { create: ({ count }) => new Frozen(count) });
  const sealed = classConverter(Sealed, {}, { create: ({ count }) => new Sealed(count) });
  const observed = classConverter(Observed, { double: ignored() });
  expect(sealed.toDocument(new Sealed(1))).toEqual({ count: 1 });
  expect(classConverter(Observed).fromDocument({ count: 1, double: 9 }).double).toBe(2);
  for (const { toDocument, fromDocument } of [classConverter(Counter), observed, frozen, sealed]) {
    const instance = fromDocument({ id: 'a', count: 3 });
    expect(instance.count).toBe(3);
    expect(toDocument(instance)).toStrictEqual({ id: 'a', count: 3 });
  }
});

test('a class may hold its own kind, but not itself', () => {
  class Tree {
    children: Tree[] = [];
  }
  const tree = classConverter(Tree, { children: listOf(lazy(() => tree)) });
  const root = tree.fromDocument({ children: [{ children: [] }] });
  expect(root.children[0]).toBeInstanceOf(Tree);
  root.children[0].children.push(root);
  expect(() => tree.toDocument(root)).toThrow(refused('children.0.children.0'));
  root.children[0].children.pop();
  expect(tree.toDocument(root)).toEqual({ children: [{ children: [] }] });
});

test.each([
  [{ role: 7 }, 'role'],
  [{ trips: [{ city: 'Plain' }] }, 'trips.0'],
  [{ home: new (class extends Place {})() }, 'home'],
  [{ seen: [] }, 'seen'],
  [{ byRole: new Map([[9, new Place()]]) }, 'byRole.9'],
  [{ full_name: 'Other' }, 'full_name'],
])('a value that does not convert is refused with its path: %#', (fields, path) => {
  expect(() => person.toDocument(Object.assign(new Person(), fields))).toThrow(refused(path));
});

test('a stored value that does not convert is refused with its path', () => {
  expect(() => person.fromDocument({ ...stored, role: '0' })).toThrow(refused('role'));
  expect(() => person.fromDocument({ ...stored, trips: [1] })).toThrow(refused('trips.0'));
});

test.each([
  () => classConverter(undefined),
  () => classConverter(Place, { city: Place }),
  () => classConverter(Place, { city: undefined }),
  () => classConverter(Place, {}, { make: () => 1 }),
  () => classConverter(Person, { name: renamed('a'), role: renamed('a') }),
  () => listOf(Place),
  () => renamed(''),
  () => enumOf(null),
])('a wrong definition is refused: %#', (define) => {
  expect(define).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});

test('instances whose shared references pass the size limit are refused without being expanded', () => {
  let visits = 0;
  class Fork {
    constructor(public parts: Fork[] = []) {}
    get visit() {
      return ++visits;
    }
  }
  const fork = classConverter(Fork, { parts: listOf(lazy(() => fork)) });
  const root = Array.from({ length: 22 }).reduce((part) => new Fork([part, part]), new Fork());
  expect(() => documentSize(fork.toDocument(root))).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  expect(visits).toBeGreaterThan(22);
  expect(visits).toBeLessThan(2000);
});
