import { causeOf, type ErrorCode, VarveError } from './errors';
import { limits } from './limits';
import { formatPath } from './path';
import { binaryFrom, bytesOf, isPlainObject, type PlainObject, setOwn, tagOf, VALUE_OVERHEAD } from './values';

/** A value is searched for shared parts only once it is this large, so that ordinary documents pay nothing. */
const LARGE_VALUE = 64 * 1024;
/** A smaller part is quicker to copy again than to remember. */
const LARGE_PART = 512;

/** Gathers its path while the copy unwinds, so that the happy path tracks nothing. */
class Refusal {
  readonly keys: string[] = [];
  readonly containers: object[] = [];
  constructor(
    readonly problem: string,
    readonly isLimit = false,
  ) {}
}

function refusalOf(thrown: unknown): Refusal {
  return thrown instanceof Refusal ? thrown : new Refusal(`could not be read (${causeOf(thrown)})`);
}

function refuseAt(thrown: unknown, container: object, key: string | number): Refusal {
  const refusal = refusalOf(thrown);
  refusal.keys.unshift(String(key));
  refusal.containers.unshift(container);
  return refusal;
}

/** Makes independent copies of plain data, seeing through reactive proxies, and refuses everything else. */
export class Copier {
  /** The size of the last value copied. */
  size = 0;
  hasBlobs = false;
  /** A few shared references can stand for a huge value. Each large part is visited once, and then only counted. */
  #parts: Map<object, readonly [copy: unknown, size: number]> | undefined;
  #remembersFrom = 0;
  #hasShared = false;

  constructor(
    private readonly subject: string,
    private readonly code: ErrorCode,
    private readonly maxSize: number = limits.documentSize,
    private readonly maxDepth: number = limits.documentDepth,
  ) {}

  copy<T>(value: T): T {
    try {
      const copy = this.#pass(value, LARGE_VALUE);
      // It is now known to fit, so each use of a shared part can have its own copy.
      return (this.#hasShared ? this.#pass(copy, Infinity) : copy) as T;
    } catch (thrown) {
      throw this.#explain(refusalOf(thrown));
    } finally {
      this.#parts = undefined;
    }
  }

  #pass(value: unknown, remembersFrom: number): unknown {
    this.size = 0;
    this.hasBlobs = this.#hasShared = false;
    this.#remembersFrom = remembersFrom;
    return this.#value(value, 1);
  }

  #explain({ keys, containers, problem, isLimit }: Refusal): VarveError {
    const repeat = containers.findIndex((container, at) => containers.indexOf(container) < at);
    const isCycle = isLimit && repeat > 0;
    const path = formatPath(isCycle ? keys.slice(0, repeat) : keys);
    const where = path ? `${this.subject} at "${path.length > 80 ? `${path.slice(0, 80)}…` : path}"` : this.subject;
    const message = `The ${where} ${isCycle ? 'contains itself. Break the cycle' : problem}.`;
    return new VarveError(isLimit && !isCycle ? 'limit-exceeded' : this.code, message, { path });
  }

  #grow(by: number): void {
    this.size += by;
    if (this.size > this.maxSize)
      throw new Refusal(`passes the size limit of ${this.maxSize} bytes. Split it up`, true);
  }

  #value(value: unknown, depth: number): unknown {
    this.#grow(typeof value === 'string' ? VALUE_OVERHEAD + value.length : VALUE_OVERHEAD);
    if (typeof value === 'function' || typeof value === 'symbol') {
      throw new Refusal(`is a ${typeof value}, which is not data. Leave it out`);
    }
    if (typeof value !== 'object' || value === null) return value;
    if (depth > this.maxDepth) throw new Refusal(`is nested more than ${this.maxDepth} levels deep. Flatten it`, true);
    return this.size < this.#remembersFrom ? this.#container(value, depth) : this.#remembered(value, depth);
  }

  #remembered(value: object, depth: number): unknown {
    this.#parts ??= new Map();
    const known = this.#parts.get(value);
    if (known) {
      this.#hasShared = true;
      this.#grow(known[1]);
      return known[0];
    }
    const before = this.size;
    const copy = this.#container(value, depth);
    if (this.size - before > LARGE_PART) this.#parts.set(value, [copy, this.size - before]);
    return copy;
  }

  #container(value: object, depth: number): unknown {
    if (Array.isArray(value)) return this.#list(value, value, depth);
    return isPlainObject(value) ? this.#object(value, depth) : this.#builtIn(value, depth);
  }

  #object(object: PlainObject, depth: number): PlainObject {
    let key = '';
    try {
      const copy = { ...object };
      const items = Object.values(copy);
      let at = 0;
      for (key in copy) {
        const item = items[at++];
        // Most fields are text or numbers, which the spread has already copied.
        if (typeof item === 'string') this.#grow(key.length + VALUE_OVERHEAD + item.length);
        else if (typeof item === 'number') this.#grow(key.length + VALUE_OVERHEAD);
        else {
          this.size += key.length;
          setOwn(copy, key, this.#value(item, depth + 1));
        }
      }
      return copy;
    } catch (thrown) {
      throw refuseAt(thrown, object, key);
    }
  }

  #list(items: readonly unknown[], container: object, depth: number): unknown[] {
    // A sparse array may claim a length that cannot be allocated.
    if (items.length * VALUE_OVERHEAD > this.maxSize) this.#grow(Infinity);
    const copy = new Array<unknown>(items.length);
    let at = 0;
    try {
      for (; at < items.length; at++) copy[at] = this.#value(items[at], depth + 1);
      return copy;
    } catch (thrown) {
      throw refuseAt(thrown, container, at);
    }
  }

  #builtIn(object: object, depth: number): unknown {
    const tag = tagOf(object);
    if (tag === 'Date') return new Date((object as Date).getTime());
    if (tag === 'Blob' || tag === 'File') {
      // A blob cannot change, so it is its own snapshot.
      this.hasBlobs = true;
      return object;
    }
    if (tag === 'RegExp') return new RegExp(object as RegExp);
    if (tag === 'Set') return new Set(this.#list([...(object as Set<unknown>)], object, depth));
    if (tag === 'Map') {
      const map = object as Map<unknown, unknown>;
      const values = this.#list([...map.values()], map, depth);
      return new Map(this.#list([...map.keys()], map, depth).map((key, at) => [key, values[at]]));
    }
    if (tag === 'ArrayBuffer' || ArrayBuffer.isView(object)) {
      const bytes = bytesOf(object as ArrayBuffer);
      this.#grow(bytes.length);
      // Only the bytes in view: structured clone would carry the whole buffer behind them.
      return binaryFrom(tag, new Uint8Array(bytes).buffer);
    }
    // Private fields and accessors cannot be seen from outside, so no instance can be copied faithfully.
    throw new Refusal(`is an instance of ${object.constructor?.name || tag}. Pass plain data instead`);
  }
}

/** An independent copy of a caller's value. Throws `code` unless it is plain data. */
export function snapshot<T>(value: T, subject: string, code: ErrorCode): T {
  return new Copier(subject, code).copy(value);
}

/** A copy of a filter, patch or the like, taken at the call. Operators add levels above the values that they hold. */
export function snapshotArgument<T>(value: T, subject: string): T {
  return new Copier(subject, 'invalid-query', limits.documentSize, 2 * limits.documentDepth).copy(value);
}

const trusted = /* @__PURE__ */ new Copier('value', 'invalid-argument', Infinity, 4 * limits.documentDepth);

/** A deep copy of a value that is already known to be plain data. */
export function clone<T>(value: T): T {
  return typeof value === 'object' ? trusted.copy(value) : value;
}
