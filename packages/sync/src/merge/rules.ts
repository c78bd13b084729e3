import { formatPath, isPlainObject, parsePath, type Segments, show } from '@varve/document';
import { invalidSchema, type Shape } from '@varve/schema';

/** How two sides' changes to one value are both kept. */
export type MergeRule = 'set' | 'list' | 'counter' | { readonly list: string };

/** The rule for a value, and the rules for its fields, or for those of its elements. */
export interface Rules {
  rule?: MergeRule;
  readonly fields: Map<string, Rules>;
}

const isKeyed = (rule: unknown): rule is { list: string } =>
  isPlainObject(rule) && Object.keys(rule).length === 1 && typeof rule.list === 'string';

export function compileRules(given: unknown): Rules | undefined {
  if (given === undefined) return undefined;
  if (!isPlainObject(given)) throw invalidSchema(`synced needs merge to be an object of paths, not ${show(given)}`);
  const root: Rules = { fields: new Map() };
  for (const [path, rule] of Object.entries(given)) {
    if (rule !== 'set' && rule !== 'list' && rule !== 'counter' && !isKeyed(rule))
      throw invalidSchema(`merge needs 'set', 'list', 'counter' or { list: key } for "${path}", not ${show(rule)}`);
    let node = root;
    for (const segment of parsePath(path)) {
      const child = node.fields.get(segment) ?? { fields: new Map() };
      node.fields.set(segment, child);
      node = child;
    }
    node.rule = rule;
  }
  return root;
}

export function hasCounter(rules: Rules | undefined): boolean {
  return !!rules && (rules.rule === 'counter' || [...rules.fields.values()].some(hasCounter));
}

const UNKNOWN: Shape = [{ type: 'unknown' }];
const isAny = (shape: Shape): boolean => shape.some(({ type }) => type === 'unknown');

function fieldShape(shape: Shape, name: string): Shape {
  if (isAny(shape)) return UNKNOWN;
  return shape.flatMap(
    ({ type, fields, rest }) => (type === 'object' && (fields?.find(([key]) => key === name)?.[1] ?? rest)) || [],
  );
}

/** A rule that can never apply would let edits be lost without a word, so it is refused. */
export function checkRules({ rule, fields }: Rules, shape: Shape, path: readonly string[] = []): void {
  const refuse = (problem: string): Error =>
    invalidSchema(`merge names "${path.join('.')}", ${problem}`, { path: path.join('.') });
  const types = rule === 'counter' ? ['number', 'bigint'] : rule === 'set' ? ['array', 'set'] : ['array'];
  if (shape.length === 0) throw refuse('which the newest version does not have');
  if (rule && !isAny(shape) && !shape.some(({ type }) => types.includes(type)))
    throw refuse(`which is not of type ${types.join(' or ')}`);
  const isList = !rule && shape.some(({ type }) => type === 'array') && !shape.some(({ type }) => type === 'object');
  if (fields.size > 0 && (isList || typeof rule === 'string'))
    throw refuse('whose elements can have rules only under { list: key }');
  const inner = isKeyed(rule) && !isAny(shape) ? shape.flatMap(({ rest }) => rest ?? []) : shape;
  if (isKeyed(rule) && parsePath(rule.list).reduce(fieldShape, inner).length === 0)
    throw refuse(`whose elements have no "${rule.list}"`);
  for (const [name, rules] of fields) checkRules(rules, fieldShape(inner, name), [...path, name]);
}

/** The same rules for a later version. `moved` says where each field is there, if it is anywhere. */
export function movedRules(rules: Rules, moved: (path: Segments) => Segments | undefined): Rules | undefined {
  const listed = ({ rule, fields }: Rules, path: Segments): [string, MergeRule][] => {
    const inner = [...fields].flatMap(([name, each]) => listed(each, [...path, name]));
    const there = rule && moved(path);
    if (!there) return inner;
    const key = isKeyed(rule) && moved([...path, ...parsePath(rule.list)])?.slice(there.length);
    return [[formatPath(there), isKeyed(rule) ? (key ? { list: formatPath(key) } : 'list') : rule], ...inner];
  };
  return compileRules(Object.fromEntries(listed(rules, [])));
}
