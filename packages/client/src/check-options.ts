import { isPlainObject, show, snapshotArgument, VarveError } from '@varve/document';

/** For each option, its test and the words for what it must be. */
export type OptionRules = Readonly<Record<string, readonly [test: (value: unknown) => boolean, expected: string]>>;

export const DURABILITY: OptionRules = {
  durability: [(value) => value === 'relaxed' || value === 'strict', "'relaxed' or 'strict'"],
};

export const EXPIRY: OptionRules = {
  expiresAt: [(value) => value === null || (value instanceof Date && !Number.isNaN(+value)), 'a valid Date or null'],
};

export const PATCHING: OptionRules = {
  ...EXPIRY,
  upsert: [(value) => typeof value === 'boolean', 'true or false'],
  arrayFilters: [Array.isArray, 'an array of filters'],
};

/** The options of a write, with their own copy of each value. */
export function writeOptions<Options extends object>(
  options: Options | undefined,
  rules: OptionRules,
  owner: string,
): Options {
  return options === undefined ? ({} as Options) : snapshotArgument(checkOptions(options, rules, owner), 'options');
}

/** Gives a copy of the options. One that is misspelled would otherwise be ignored in silence. */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  rules: OptionRules,
  owner: string,
): Options {
  const refuse = (problem: string): VarveError => new VarveError('invalid-argument', `${owner} ${problem}.`);
  if (options !== undefined && !isPlainObject(options))
    throw refuse(`needs an object of options, not ${show(options)}`);
  for (const [name, value] of Object.entries(options ?? {})) {
    if (!Object.hasOwn(rules, name))
      throw refuse(`has no option "${name}". It has ${Object.keys(rules).join(', ') || 'none'}`);
    if (value !== undefined && !rules[name][0](value))
      throw refuse(`needs ${name} to be ${rules[name][1]}, not ${show(value)}`);
  }
  return { ...options } as Options;
}
