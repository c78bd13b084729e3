import { fromBase64, isPlainObject, type PlainObject, setOwn, show } from '@varve/document';
import { badRow } from './faults';

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function whole(value: unknown): unknown {
  if (!/^-?\d+$/.test(`${value}`)) return undefined;
  return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value as string);
}

/** MongoDB's Extended JSON. Each gives undefined for what it cannot read. */
const READERS: Readonly<Record<string, (value: unknown) => unknown>> = {
  $oid: text,
  $uuid: text,
  $numberInt: whole,
  $numberLong: whole,
  $numberDouble: (value) => (value === 'NaN' || !Number.isNaN(Number(value)) ? Number(value) : undefined),
  // A number holds 15 digits for certain.
  $numberDecimal: (value) => (/^-?[\d.]{1,16}(e[-+]?\d\d?)?$/i.test(`${value}`) ? Number(value) : text(value)),
  $date(value) {
    const iso = text(value)?.match(/^[-+]?\d{4,6}-\d\d-\d\dT[\d:.]+(Z|[-+]\d\d:?\d\d)$/)?.[0];
    const date = new Date(
      iso?.replace(/([-+]\d\d)(\d\d)$/, '$1:$2') ?? (typeof value === 'number' ? value : Number.NaN),
    );
    return Number.isNaN(+date) ? undefined : date;
  },
  $binary(value) {
    const base64 = text((value as PlainObject | null)?.base64);
    return base64 !== undefined && /^([A-Za-z\d+/]{2,}={0,2})?$/.test(base64) && base64.length % 4 === 0
      ? fromBase64(base64)
      : undefined;
  },
};

/** An export spells such a key with an escape, so that it is read back as the object that it was. */
export const EXTENDED_KEY = /* @__PURE__ */ new RegExp(
  `"\\$(?:${Object.keys(READERS)
    .map((key) => key.slice(1))
    .join('|')})"`,
);

export function fromExtendedJson(value: unknown, depthLeft: number): unknown {
  if (depthLeft === 0) return value;
  if (Array.isArray(value)) return value.map((item) => fromExtendedJson(item, depthLeft - 1));
  if (!isPlainObject(value)) return value;
  const result: PlainObject = {};
  for (const [key, item] of Object.entries(value)) setOwn(result, key, fromExtendedJson(item, depthLeft - 1));
  const [key, ...others] = Object.keys(result);
  if (others.length > 0 || !Object.hasOwn(READERS, key)) return result;
  const read = READERS[key](result[key]);
  if (read === undefined)
    throw badRow(`${show(result[key])} is no ${key}. Pass extendedJson: false to keep it as it is`);
  return read;
}
