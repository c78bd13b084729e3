import { invalidQuery } from '@varve/document';

type Method = (...given: unknown[]) => unknown;

/** A constructor asks for the guard, since code that ran on import would keep its class in every bundle. */
const guarded = new WeakSet<object>();

const TAKES_ANY_NUMBER = /^(constructor|start|end|distinct|select|omit)/;

/** What an array's `map` and an event's listener are handed, and a bound method may therefore get. */
function isIncidental(given: readonly unknown[]): boolean {
  const last = given.at(-1);
  return given.length === 3 && Array.isArray(last)
    ? typeof given[1] === 'number'
    : Object(last) === last && 'preventDefault' in (last as object);
}

/**
 * Makes a class's methods fail on an argument that they do not take, since `clear(filter)` must not clear everything. The
 * call runs on a stand-in whose every request throws, so the error comes as that method's others do.
 */
export function refuseExtraArguments<Self extends object>(
  { prototype }: { prototype: Self },
  standIn: (self: Self, refuse: () => never) => Self,
): void {
  if (guarded.has(prototype)) return;
  guarded.add(prototype);
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function' || TAKES_ANY_NUMBER.test(name)) continue;
    const method = value as Method;
    const refuse = (): never => {
      throw invalidQuery(name, 'has too many arguments');
    };
    (prototype as Record<string, Method>)[name] = function (this: Self, ...given) {
      const hasExtra = given.some((each, at) => at >= method.length && each !== undefined) && !isIncidental(given);
      return method.apply(hasExtra ? standIn(this, refuse) : this, given);
    };
  }
}
