import { isPlainObject, setOwn, tagOf } from './values';

/** What a document stores in place of a Blob or File. */
export interface BlobRef {
  /** Names the chunks that hold its bytes. */
  readonly place: string;
  /** Equal for equal bytes. */
  readonly digest: string;
  readonly size: number;
  readonly type: string;
  /** Only a File has these. */
  readonly name?: string;
  readonly lastModified?: number;
}

const standIns = /* @__PURE__ */ new WeakMap<object, BlobRef>();
const keys = /* @__PURE__ */ new WeakMap<object, string>();
let strangers = 0;

export function isBlob(value: unknown): value is Blob {
  return typeof value === 'object' && value !== null && /^(Blob|File)$/.test(tagOf(value));
}

/** Marks a blob as holding the bytes of `ref`, so that it equals every other that does. */
export function identifyBlob(blob: Blob, { digest, type, name, lastModified }: BlobRef): Blob {
  return nameBlob(blob, JSON.stringify([digest, type, name, lastModified]));
}

/** Gives a blob the `blobKey` that its original had on another thread. */
export function nameBlob(blob: Blob, key: string): Blob {
  keys.set(blob, key);
  return blob;
}

/** Text that equal blobs share. Bytes cannot be read at once, so one that is not stored equals only itself. */
export function blobKey(blob: Blob): string {
  if (!keys.has(blob)) keys.set(blob, String(++strangers));
  return keys.get(blob) as string;
}

function refuseBytes(): never {
  throw new TypeError('The bytes of a stored blob cannot be read here. Use a data migration');
}

/** A stored blob as schemas, transforms and filters see it: all but its bytes. */
export function standInFor(ref: BlobRef): Blob {
  const { size, type, name, lastModified } = ref;
  // Without its own `toString`, `new Blob([standIn])` would quietly hold the text "[object Blob]".
  const members = { size, type, ...(name !== undefined && { name, lastModified }), toString: refuseBytes };
  const standIn = Object.create(
    (name === undefined ? Blob : File).prototype,
    Object.fromEntries(Object.entries(members).map(([key, value]) => [key, { value }])),
  );
  standIns.set(standIn, ref);
  return identifyBlob(Object.freeze(standIn), ref);
}

/** Undefined for a real blob. */
export function refOf(blob: object): BlobRef | undefined {
  return standIns.get(blob);
}

/** A value with each of its blobs replaced. What holds no replaced blob is not copied. */
export function mapBlobs<Value>(
  value: Value,
  replace: (blob: Blob) => Blob,
  /** Tells the objects that stand for blobs, to have those replaced too. */
  standsForBlob?: (object: object) => boolean,
): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (standsForBlob?.(value)) return replace(value as unknown as Blob) as Value;
  if (Array.isArray(value) || isPlainObject(value)) {
    const items = value as Record<string, unknown>;
    let copy: Record<string, unknown> | undefined;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const item = mapBlobs(items[key], replace, standsForBlob);
      if (Object.is(item, items[key])) continue;
      copy ??= (Array.isArray(value) ? [...value] : { ...items }) as Record<string, unknown>;
      setOwn(copy, String(key), item);
    }
    return (copy ?? value) as Value;
  }
  if (value instanceof Map || value instanceof Set) {
    const members = [...value];
    const mapped = mapBlobs(members, replace, standsForBlob);
    return (mapped === members ? value : value instanceof Map ? new Map(mapped) : new Set(mapped)) as Value;
  }
  return (isBlob(value) ? replace(value) : value) as Value;
}

export function blobsIn(value: unknown): Blob[] {
  const found: Blob[] = [];
  mapBlobs(value, (blob) => found[found.push(blob) - 1]);
  return found;
}
