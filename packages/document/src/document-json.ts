import { type BlobRef, mapBlobs, refOf, standInFor } from './blob';
import { causeOf, VarveError } from './errors';
import { fromPortable, toPortable } from './portable-json';
import { snapshot } from './snapshot';
import { isPlainObject, type PlainObject } from './values';

/** What is known of a blob whose bytes travel apart from its document, where it stands as `{ $blob: facts }`. */
export type BlobFacts = Omit<BlobRef, 'place'>;

/** PostgreSQL's `jsonb` refuses both half a surrogate pair and NUL. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: NUL is what it must find.
const ODD_TEXT = /[\p{Cs}\u0000]/u;

export const DIGEST = /^[\w+/=-]{8,64}$/;

function isFacts(given: unknown): given is BlobFacts {
  if (!isPlainObject(given)) return false;
  const { digest, size, type, name, lastModified } = given;
  const isFile = typeof name === 'string' && Number.isFinite(lastModified);
  return (
    typeof digest === 'string' &&
    DIGEST.test(digest) &&
    Number.isSafeInteger(size) &&
    (size as number) >= 0 &&
    typeof type === 'string' &&
    (name === undefined || isFile)
  );
}

export function factsOf({ digest, size, type, name, lastModified }: BlobFacts): BlobFacts {
  return { digest, size, type, ...(name !== undefined && { name, lastModified }) };
}

const isReference = (value: object): boolean =>
  '$blob' in value && isFacts(value.$blob) && Object.keys(value).length === 1;

/** A document with each `{ $blob: facts }` replaced. */
export function withBlobsFor<Value>(value: Value, blobFor: (facts: BlobFacts) => Blob): Value {
  return mapBlobs(value, (each) => ('$blob' in each ? blobFor(factsOf(each.$blob as BlobFacts)) : each), isReference);
}

export const withStandIns = <Value>(value: Value): Value =>
  withBlobsFor(value, (facts) => standInFor({ place: '', ...facts }));

function converting<Result>(direction: string, convert: () => Result): Result {
  try {
    return convert();
  } catch (error) {
    if (error instanceof VarveError) throw error;
    throw new VarveError('invalid-document', `The value cannot be converted ${direction} JSON (${causeOf(error)}).`);
  }
}

/**
 * Turns a document, or any part of one, into JSON that loses nothing: a Date becomes `{ $date }`, and so on.
 *
 * @example
 * ```ts
 * import { documentToJson } from 'varve/document';
 *
 * const body = JSON.stringify(documentToJson({ due: new Date(), cents: 1250n }));
 * ```
 */
export function documentToJson(document: unknown): unknown {
  const facts = (blob: Blob): unknown => {
    const ref = refOf(blob);
    if (!ref) throw new TypeError('it holds a Blob, whose bytes must travel apart');
    return toPortable(factsOf(ref), () => null, ODD_TEXT);
  };
  return converting('to', () =>
    toPortable(withStandIns(snapshot(document, 'document', 'invalid-document')), facts, ODD_TEXT),
  );
}

/**
 * Restores a value from what `documentToJson` made of it.
 *
 * @example
 * ```ts
 * import { documentFromJson } from 'varve/document';
 *
 * const task = documentFromJson<{ due: Date }>({ due: { $date: '2030-01-01T00:00:00.000Z' } });
 * ```
 */
export function documentFromJson<Value = PlainObject>(json: unknown): Value {
  const reference = (given: unknown): Blob => ({ $blob: fromPortable(given, reference) }) as unknown as Blob;
  return converting('from', () => snapshot(fromPortable(json, reference), 'document', 'invalid-document') as Value);
}
