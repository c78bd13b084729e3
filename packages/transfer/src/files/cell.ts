import { causeOf, show } from '@varve/document';
import { describeShape, type Shape } from '@varve/schema';
import { NO_VALUE, NOT_FINITE } from './column-type';
import type { Conventions } from './conventions';
import { badRow } from './faults';
import { allows } from './fields';
import { unguarded } from './formulas';
import { fitsNumber } from './numbers';

const TRUE = /^(true|t|yes|y|on|1|x|wahr|ja|vrai|oui|verdadero|sí)$/i;
const FALSE = /^(false|f|no|n|off|0|falsch|nein|faux|non|falso)$/i;
const STRUCTURES = ['object', 'array', 'set', 'map'];

/** Whole numbers that would lose digits become bigints, where the engine shows a reviver their source. */
export function parseJson(text: string): unknown {
  const exact = (_: string, value: unknown, { source = '' }: { source?: string } = {}): unknown =>
    /^-?\d{16,}$/.test(source) && !Number.isSafeInteger(value) ? BigInt(source) : value;
  try {
    return JSON.parse(text, /[^\d."]\d{16}/.test(text) ? exact : undefined);
  } catch (error) {
    throw badRow(`This is not valid JSON (${causeOf(error)})`);
  }
}

/** What an empty cell means. Undefined leaves the field out, to be filled in or refused by the schema. */
export function emptyValue(shape: Shape): null | '' | undefined {
  if (allows(shape, 'undefined') || allows(shape, 'unknown')) return undefined;
  return allows(shape, 'null') ? null : takesAnyText(shape) ? '' : undefined;
}

export function takesAnyText(shape: Shape): boolean {
  return shape.some(({ type, literal }) => type === 'string' && literal === undefined);
}

/** Text as a number, a bigint, a boolean or a Date, or undefined if it is none that the shape allows. */
export function scalarOf(text: string, shape: Shape, conventions: Conventions): unknown {
  const [isNumber, isBigint] = [allows(shape, 'number'), allows(shape, 'bigint')];
  if ((isNumber || allows(shape, 'nan')) && NOT_FINITE.test(text)) return Number(text.replace(/inf.*/i, 'Infinity'));
  const digits = isNumber || isBigint ? conventions.numeral(text) : undefined;
  if (digits !== undefined) {
    if (isNumber && fitsNumber(digits)) return Number(digits);
    if (isBigint && /^-?\d+(\.0+)?$/.test(digits)) return BigInt(digits.split('.')[0]);
    if (isNumber) throw badRow(`${show(text)} is too large for a number to hold exactly. Use a bigint or a string`);
  }
  if (allows(shape, 'boolean') && (TRUE.test(text) || FALSE.test(text))) return TRUE.test(text);
  return allows(shape, 'date') ? conventions.date(text) : undefined;
}

/** Where text is allowed too, a cell is something else only if it is spelt just as an export would spell that. */
function textOrScalar(cell: string, shape: Shape): unknown {
  if (allows(shape, 'number') && String(Number(cell)) === cell && !NOT_FINITE.test(cell)) return Number(cell);
  if (allows(shape, 'bigint') && /^(0|-?[1-9]\d*)$/.test(cell)) return BigInt(cell);
  if (allows(shape, 'boolean') && /^(true|false)$/.test(cell)) return cell === 'true';
  if (allows(shape, 'date') && new Date(cell).toJSON() === cell) return new Date(cell);
  return unguarded(cell);
}

/** Reads the cells of one column. `revive` fits a cell of JSON to the shape. */
export function cellReader(
  shape: Shape,
  conventions: Conventions,
  revive: (json: unknown) => unknown,
): (cell: string) => unknown {
  const isText = takesAnyText(shape);
  const isStructure = STRUCTURES.some((type) => allows(shape, type));
  const mayBeEmpty = allows(shape, 'null') || allows(shape, 'undefined');
  const choices: string[] = shape.flatMap(({ type, literal }) =>
    type === 'string' && literal ? JSON.parse(literal) : [],
  );
  return (cell) => {
    if (cell === '') return emptyValue(shape);
    const text = unguarded(cell).trim();
    if ((isStructure && /^[[{]/.test(text)) || (text && allows(shape, 'json'))) {
      try {
        return revive(parseJson(text));
      } catch (error) {
        if (!isText) throw error;
      }
    }
    if (isText) return textOrScalar(cell, shape);
    if (choices.includes(unguarded(cell))) return unguarded(cell);
    const alike = choices.filter((choice) => choice.toLowerCase() === text.toLowerCase());
    if (alike.length === 1) return alike[0];
    const value = scalarOf(text, shape, conventions);
    if (value !== undefined) return value;
    if (text === '' || (mayBeEmpty && NO_VALUE.test(text))) return emptyValue(shape);
    const expected = describeShape(shape.filter(({ type }) => type !== 'undefined'));
    throw badRow(`${show(cell)} cannot be read as ${expected}${isStructure ? '. Write it as JSON' : ''}`);
  };
}
