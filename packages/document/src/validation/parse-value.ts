import { type BaseIssue, type GenericSchema, safeParse } from 'valibot';
import { identical } from '../equality';
import { causeOf, VarveError } from '../errors';
import { formatPath, type Segments } from '../path';
import { type SchemaNode, schemasAt } from './introspect';

const ABORT_EARLY = { abortEarly: true };

interface Rejection {
  readonly path: Segments;
  readonly issue: BaseIssue<unknown>;
}

export function invalidDocument(path: Segments, problem: string, cause?: Error): VarveError {
  const where = formatPath(path);
  const message = `The document is invalid${where && ` at "${where}"`}: ${problem}.`;
  return new VarveError('invalid-document', message, { path: where }, cause);
}

/** The schema's own message is also the `cause`, with nothing around it, since an app may have written it for its users. */
export function refusedBySchema(path: Segments, message: string): VarveError {
  return invalidDocument(path, String(message).replace(/\.$/, ''), new Error(message));
}

/** A union reports only that nothing matched. The option that got furthest says more. */
function deepest(issue: BaseIssue<unknown>): Rejection {
  const path = (issue.path ?? []).map(({ key }) => String(key));
  const [inner] = (issue.issues ?? []).map(deepest).sort((a, b) => b.path.length - a.path.length);
  return inner?.path.length ? { path: [...path, ...inner.path], issue: inner.issue } : { path, issue };
}

export function parseValue(schema: SchemaNode, input: unknown): { readonly output: unknown } | Rejection {
  try {
    const result = safeParse(schema as unknown as GenericSchema, input, ABORT_EARLY);
    return result.success ? result : deepest(result.issues[0]);
  } catch (error) {
    throw invalidDocument([], `its schema threw (${causeOf(error)})`);
  }
}

/** Parses an edited value, and passes over the faults that it had before the edit. Undefined if it has any other. */
export function parsePastOldFaults(schema: SchemaNode, before: unknown, edited: unknown): unknown {
  const [old, result] = [before, edited].map((each) => safeParse(schema as unknown as GenericSchema, each));
  // An element may have moved, so positions do not count.
  const placeOf = ({ path = [] as never }: BaseIssue<unknown>): string =>
    formatPath(path.map(({ key }) => (typeof key === 'number' ? '' : String(key))));
  const isOld = (issue: BaseIssue<unknown>): boolean =>
    !!old.issues?.some(
      (each) =>
        each.type === issue.type &&
        each.requirement === issue.requirement &&
        placeOf(each) === placeOf(issue) &&
        (identical(each.input, issue.input) || (!issue.path && issue.kind === 'validation')),
    );
  return (result.issues ?? []).every(isOld) ? result.output : undefined;
}

/** Parses a value as if it stood at a path in a document. */
export function parseAt(schema: SchemaNode, path: Segments, value: unknown): unknown {
  const results = schemasAt(schema, path, false).map((node) =>
    '~run' in node ? parseValue(node, value) : { output: value },
  );
  const result = results.find((each) => 'output' in each) ?? results.at(0);
  if (!result) throw invalidDocument(path, 'the schema has no such field');
  if ('output' in result) return result.output;
  throw refusedBySchema([...path, ...result.path], result.issue.message);
}
