import { causeOf, invalidQuery, show } from '../errors';
import { limits } from '../limits';
import { isPosition, parsePath } from '../path';
import { clone } from '../snapshot';
import { isPlainObject, type PlainObject } from '../values';
import {
  allOf,
  type Condition,
  conjunctsOf,
  DocumentTest,
  type FieldCondition,
  not,
  type ValueTest,
} from './condition';
import { traced } from './filter-trace';
import { matcherFor } from './matcher';
import { checkOperand, listOperand, regexTest, remainderTest, valueTests } from './value-tests';

/** An app's own operators, by names that start with `$`. Each is asked only about values that are present. */
export type CustomOperators = Readonly<Record<string, (value: never, operand: never) => boolean>>;

const COMBINERS = ['$and', '$or', '$nor', '$xor'];
const MODIFIERS = ['$ignoreCase', '$options'];
const ON_LINKS = ['$some', '$none', '$count', '$matching'];
const STRUCTURED = ['$not', '$exists', '$regex', '$all', '$elemMatch', '$size'];
const NEGATIONS: Readonly<Record<string, string>> = {
  $ne: '$eq',
  $nin: '$in',
  $notContains: '$contains',
  $notContainsAny: '$containsAny',
};

/** The key under which a lone value is tested as if it were a field. */
const SELF = 'value';

export function isBuiltInOperator(name: string): boolean {
  const names = [
    ...COMBINERS,
    ...MODIFIERS,
    ...ON_LINKS,
    ...STRUCTURED,
    ...Object.keys({ ...NEGATIONS, ...valueTests }),
    '$meta',
  ];
  return names.includes(name);
}

export function holdsOperators(value: unknown): value is PlainObject {
  return isPlainObject(value) && Object.keys(value).some((key) => key[0] === '$');
}

function namesFields(value: unknown): boolean {
  return (
    isPlainObject(value) &&
    Object.entries(value).every(([key, item]) =>
      key === '$not' ? namesFields(item) : key[0] !== '$' || COMBINERS.includes(key),
    )
  );
}

/** What `$elemMatch` on a field says about the field's own paths. It is what lets an index narrow the search. */
function implied(
  { path, segments }: Omit<FieldCondition, 'test'>,
  element: Condition,
  isOnFields: boolean,
): FieldCondition[] {
  return conjunctsOf(element).flatMap((part) => {
    if (part.kind !== 'field' || part.implies || isPosition(part.segments[0])) return [];
    if (isOnFields) return [{ ...part, path: `${path}.${part.path}`, segments: [...segments, ...part.segments] }];
    return part.operator.startsWith('$contains') ? [] : [{ ...part, path, segments }];
  });
}

/** Checks a filter and turns it into conditions. Anything doubtful is `invalid-query`, never "match all". */
class FilterParser {
  constructor(
    private readonly custom: CustomOperators,
    private readonly depth: number,
    /** Whether a test of a field that holds an array also tries each element. */
    private readonly triesElements = true,
  ) {}

  private deeper(part: string): FilterParser {
    if (this.depth >= limits.filterDepth) {
      throw invalidQuery(part, `is nested more than ${limits.filterDepth} levels deep. Flatten the filter`);
    }
    return new FilterParser(this.custom, this.depth + 1, this.triesElements);
  }

  filter(filter: unknown, part: string): Condition {
    if (filter instanceof DocumentTest) return allOf([this.filter(filter.bounds, part), filter]);
    if (!isPlainObject(filter)) throw invalidQuery(part, `must be an object of conditions, not ${show(filter)}`);
    return allOf(Object.entries(filter).map(([key, value]) => this.entry(key, value)));
  }

  private entry(key: string, value: unknown): Condition {
    if (key === '$not') return not(this.deeper(key).filter(value, key));
    if (COMBINERS.includes(key)) {
      const parser = this.deeper(key);
      const parts = listOperand(value, key).map((item) => parser.filter(item, `Each item of ${key}`));
      if (key === '$and') return allOf(parts);
      return key === '$nor' ? not({ kind: 'or', parts }) : { kind: key === '$or' ? 'or' : 'xor', parts };
    }
    if (key[0] === '$' && !key.startsWith('$meta.')) {
      throw invalidQuery(key, `is not an operator that combines filters. Those are ${COMBINERS.join(', ')} and $not`);
    }
    return this.field(key, value, key);
  }

  private field(path: string, value: unknown, label: string, inheritedIgnoreCase = false): Condition {
    const bareOperator = value instanceof RegExp ? '$regex' : '$eq';
    const operators = holdsOperators(value) ? value : { [bareOperator]: value };
    const { $ignoreCase: ignoreCase = inheritedIgnoreCase, $options: flags = '' } = operators;
    const names = Object.keys(operators).filter((name) => !MODIFIERS.includes(name));
    if (typeof ignoreCase !== 'boolean') throw invalidQuery(`${label}.$ignoreCase`, 'must be true or false');
    if (typeof flags !== 'string' || (flags && !names.includes('$regex'))) {
      throw invalidQuery(`${label}.$options`, 'must be a string of flags beside $regex');
    }
    if (names.length === 0) throw invalidQuery(label, 'has a modifier but no operator');
    const segments = parsePath(path);
    return allOf(
      names.map((name) => {
        const operand = operators[name];
        const part = operators === value ? `${label}.${name}` : label;
        const operator = Object.hasOwn(NEGATIONS, name) ? NEGATIONS[name] : name;
        const field = { kind: 'field', path, segments, operator, operand, ignoreCase } as const;
        let condition = this.operator(field, part, flags);
        if (condition.kind === 'field' && this.mayLoop(field))
          condition = { ...condition, test: traced(value, condition.test) };
        return operator === name ? condition : not(condition);
      }),
    );
  }

  private mayLoop({ operator, operand }: Omit<FieldCondition, 'test'>): boolean {
    if (operator === '$in') return (operand as unknown[]).some((item) => item instanceof RegExp);
    return operator === '$regex' || Object.hasOwn(this.custom, operator);
  }

  private operator(field: Omit<FieldCondition, 'test'>, part: string, flags: string): Condition {
    const { path, operator, operand, ignoreCase } = field;
    const tested = (test: ValueTest): FieldCondition => ({ ...field, test });
    const testedWithElements = (test: ValueTest): FieldCondition =>
      tested(this.triesElements ? (value) => test(value) || (Array.isArray(value) && value.some(test)) : test);
    switch (operator) {
      case '$not':
        return not(this.deeper(part).field(path, operand, part, ignoreCase));
      case '$all': {
        const items = listOperand(operand, part).map((item) => this.deeper(part).field(path, item, part, ignoreCase));
        return items.length > 0 ? allOf(items) : { kind: 'or', parts: [] };
      }
      case '$elemMatch': {
        if (!isPlainObject(operand)) throw invalidQuery(part, `needs an object of conditions, not ${show(operand)}`);
        const { test, condition, isOnFields } = this.deeper(part).element(operand, part);
        return {
          ...tested((value) => Array.isArray(value) && value.some(test)),
          implies: implied(field, condition, isOnFields),
        };
      }
      case '$size': {
        const test = this.deeper(part).count(operand, part);
        return tested((value) => Array.isArray(value) && test(value.length));
      }
      case '$exists': {
        if (![true, false, 1, 0].includes(operand as never))
          throw invalidQuery(part, `must be true, false, 1 or 0, not ${show(operand)}`);
        const exists = tested((value) => value !== undefined);
        return operand ? exists : not(exists);
      }
      case '$regex':
        return testedWithElements(regexTest(operand, part, ignoreCase ? `${flags}i` : flags));
    }
    checkOperand(operand, part);
    if (Object.hasOwn(valueTests, operator)) {
      const test = valueTests[operator](operand, part, ignoreCase);
      if (operator.startsWith('$contains')) return tested(test);
      return { ...testedWithElements(test), isEquality: operator === '$eq' && this.triesElements };
    }
    if (Object.hasOwn(this.custom, operator)) return tested(this.customTest(operator, operand, part));
    // An app may have operators of its own by these names, so they come last.
    if (operator === '$mod') return testedWithElements(remainderTest(operand, part));
    if (operator === '$length') {
      const test = this.deeper(part).count(operand, part);
      return testedWithElements((value) => typeof value === 'string' && test([...value].length));
    }
    throw invalidQuery(part, 'is not an operator. Check the spelling, or register it in defineSchema');
  }

  private customTest(operator: string, operand: unknown, part: string): ValueTest {
    const test = this.custom[operator];
    return (value) => {
      if (value === undefined || value === null) return false;
      try {
        return Boolean(test(clone(value) as never, operand as never));
      } catch (error) {
        throw invalidQuery(part, `threw on ${show(value)} (${causeOf(error)})`);
      }
    };
  }

  count(operand: unknown, part: string): ValueTest {
    if (!holdsOperators(operand) && !(Number.isInteger(operand) && (operand as number) >= 0)) {
      throw invalidQuery(part, `needs a whole number or a comparison, not ${show(operand)}`);
    }
    return this.element(operand, part).test;
  }

  /** Tests one array element: by its fields if the condition names any, otherwise as a whole value. */
  element(operand: unknown, part: string): { test: ValueTest; condition: Condition; isOnFields: boolean } {
    const isOnFields = namesFields(operand);
    const parser = new FilterParser(this.custom, this.depth, isOnFields);
    const condition = isOnFields ? parser.filter(operand, part) : parser.field(SELF, operand, part);
    const matches = matcherFor(condition);
    const test: ValueTest = isOnFields
      ? (value) => isPlainObject(value) && matches(value, undefined)
      : (value) => matches({ [SELF]: value }, undefined);
    return { test, condition, isOnFields };
  }
}

export function parseFilter(filter: unknown, custom: CustomOperators = {}): Condition {
  return new FilterParser(custom, 0).filter(filter, 'A filter');
}

export function parseCountTest(condition: unknown, part: string): ValueTest {
  return new FilterParser({}, 0).count(condition, part);
}

export function parseElementTest(condition: unknown, part: string, custom: CustomOperators = {}): ValueTest {
  return new FilterParser(custom, 0).element(condition, part).test;
}
