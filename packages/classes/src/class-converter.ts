import { isPlainObject, type PlainObject, setOwn, show, VarveError } from '@varve/document';
import { propertiesOf } from './properties';
import type { Fields, Ignored, Renamed, Rules, StoredForm } from './rules';
import {
  type AnyConverter,
  checkConverter,
  convertPart,
  expected,
  Misfit,
  type ValueConverter,
} from './value-converter';

export interface ClassOptions<Instance, Values> {
  /** Builds an instance from its converted fields. By default they are assigned to `new Class()`. */
  readonly create?: (fields: Values) => Instance;
}

type Mapping = Renamed<string, AnyConverter | undefined>;

function mappingsOf(rules: PlainObject): Map<string, Mapping> {
  const mappings = new Map<string, Mapping>();
  for (const [name, rule] of Object.entries(rules as Record<string, Partial<Mapping & Ignored> | undefined>)) {
    if (rule?.ignored === true) continue;
    const { key, converter } = (rule?.key ? rule : { key: name, converter: rule ?? null }) as Mapping;
    if (converter !== undefined) checkConverter(converter, `The rule for "${name}"`);
    if ([...mappings.values()].some((other) => other.key === key))
      throw new VarveError('invalid-argument', `Two properties are stored as "${key}". Rename one.`);
    mappings.set(name, { key, converter });
  }
  return mappings;
}

/**
 * Makes a converter for a class. Properties that `rules` does not name are stored as they are.
 *
 * @example
 * ```ts
 * import { classConverter, renamed } from 'varve/classes';
 *
 * class Author {
 *   id = 0;
 *   fullName = '';
 * }
 * const authors = db.authors.withConverter(classConverter(Author, { fullName: renamed('name') }));
 * ```
 */
export function classConverter<Instance extends object, Given extends Rules<Instance> = Record<never, never>>(
  Class: new (...parameters: never) => Instance,
  rules: Given & Record<Exclude<keyof Given, keyof Instance>, never> = {} as never,
  options: ClassOptions<NoInfer<Instance>, NoInfer<Fields<Instance, Given>>> = {},
): ValueConverter<NoInfer<Instance>, StoredForm<Instance, NoInfer<Given>>> {
  if (typeof Class !== 'function' || !Class.prototype || !isPlainObject(rules))
    throw new VarveError(
      'invalid-argument',
      `classConverter needs a class and an object of rules, not ${show(Class)}.`,
    );
  const { create, ...others } = options ?? {};
  if (Object.keys(others).length > 0 || (create !== undefined && typeof create !== 'function'))
    throw new VarveError('invalid-argument', 'classConverter has one option, the function create.');
  const mappings = mappingsOf(rules);
  const names = new Map([...mappings].map(([name, { key }]) => [key, name]));
  /** Stored fields that an instance has no place for. They go back with it, so that `put` erases nothing. */
  const leftovers = new WeakMap<object, PlainObject>();
  const converting = new Set<object>();

  const write = (instance: PlainObject): PlainObject => {
    const document = { ...leftovers.get(instance) };
    for (const [name, kind] of propertiesOf(instance)) {
      if (kind === 'method' || Object.hasOwn(rules, name) || name === '$meta' || instance[name] === undefined) continue;
      if (names.has(name)) throw new Misfit(`would hide "${names.get(name)}", which is stored under that key`, [name]);
      setOwn(document, name, instance[name]);
    }
    for (const [name, { key, converter }] of mappings) {
      const value = convertPart(converter, 'toDocument', name, instance[name]);
      if (value !== undefined) setOwn(document, key, value);
    }
    return document;
  };

  const toDocument = (instance: Instance): PlainObject => {
    if (!(instance instanceof Class)) throw expected(`an instance of ${Class.name}`, instance);
    if (!create && Object.getPrototypeOf(instance) !== Class.prototype)
      throw new Misfit(`is of a subclass, and would come back as ${Class.name}. Use the create option`);
    if (converting.has(instance)) throw new Misfit('contains itself. Break the cycle, or ignore that property');
    converting.add(instance);
    try {
      return write(instance as PlainObject);
    } finally {
      converting.delete(instance);
    }
  };

  const fromDocument = (document: unknown): Instance => {
    if (!isPlainObject(document)) throw expected('an object', document);
    const fields: PlainObject = {};
    const left: PlainObject = {};
    for (const [key, value] of Object.entries(document)) {
      const name = names.get(key);
      if (name) setOwn(fields, name, convertPart(mappings.get(name)?.converter, 'fromDocument', key, value));
      else setOwn(Object.hasOwn(rules, key) ? left : fields, key, value);
    }
    const instance = create ? create(fields as Fields<Instance, Given>) : new (Class as new () => Instance)();
    const properties = propertiesOf(instance);
    for (const [name, value] of Object.entries(fields)) {
      const kind = properties.get(name) ?? (create ? undefined : 'field');
      if (kind === 'field' && !create) (instance as PlainObject)[name] = value;
      if ((!kind || kind === 'method') && name !== '$meta' && !mappings.has(name)) setOwn(left, name, value);
    }
    if (Object.keys(left).length > 0) leftovers.set(instance, left);
    return instance;
  };

  return { toDocument, fromDocument } as never;
}
