import { formatPath, getOwn, isPosition, parsePath, type Segments, show, type VarveError } from '@varve/document';
import type { Alternative, Shape } from '@varve/schema';
import { badFile } from './faults';
import type { CellType, ImportFileOptions } from './import-options';

export interface Described {
  readonly shape: Shape;
  readonly idPaths: readonly string[];
  readonly generates?: 'string' | 'number';
  readonly earlierVersions?: readonly number[];
}

export interface Field {
  readonly path: Segments;
  readonly shape: Shape;
}

export const UNKNOWN: Shape = [{ type: 'unknown' }];

export function allows(shape: Shape, type: string): boolean {
  return shape.some((alternative) => alternative.type === type);
}

/** Case, spaces, dashes and underscores do not tell names apart. */
function folded(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\-\u200b\ufeff]+/g, '');
}

/** Empty if nothing can be under this key. */
export function childShape(shape: Shape, key: string): Shape {
  const children = shape.map(({ type, fields, rest }): Shape => {
    if (type === 'unknown') return UNKNOWN;
    if (type !== 'object' && !(type === 'array' && isPosition(key))) return [];
    return fields?.find(([name]) => name === key)?.[1] ?? (rest ? [...rest, { type: 'undefined' }] : []);
  });
  if (children.length === 1) return children[0];
  const merged = children.flat();
  // In a union of objects, a field that only some have may be missing.
  const isPartial = merged.length > 0 && shape.some(({ type }, at) => type === 'object' && children[at].length === 0);
  return isPartial ? [...merged, { type: 'undefined' }] : merged;
}

function holdsDates(shape: Shape): boolean {
  return shape.some(
    ({ type, fields = [], rest = [] }) =>
      type === 'date' || holdsDates(rest) || fields.some(([, field]) => holdsDates(field)),
  );
}

function namedKey(shape: Shape, name: string): string | undefined {
  const keys = [...new Set(shape.flatMap(({ fields = [] }) => fields.map(([key]) => key)))];
  if (keys.includes(name)) return name;
  const alike = keys.filter((key) => folded(key) === folded(name));
  return alike.length === 1 ? alike[0] : undefined;
}

/** Its dots are those of an abbreviation or a decimal: `No. of units`, `Total (incl.VAT)`, `P.O.Box`, `PM2.5`. */
const PROSE = /\s\.|\.\s|\([^)]*\.|^\p{Lu}\.\p{Lu}(\.|$)|(^\p{Lu}+|\s)\d+\.\d/u;

function segmentsOf(header: string): Segments {
  try {
    return parsePath(header).map((segment) => segment.trim() || segment);
  } catch {
    // Such as "No.", which is a name and not a path.
    return [header];
  }
}

/** A collection's fields as a file names them. */
export class Fields {
  readonly root: Shape;
  /** Columns that were left out because the schema has no place for them. */
  readonly ignored = new Set<string>();

  constructor(
    private readonly described: Described,
    private readonly options: ImportFileOptions,
  ) {
    const { shape, idPaths } = described;
    const addId = (each: Alternative): Alternative => {
      if (idPaths.join() !== 'id' || each.fields?.some(([key]) => key === 'id')) return each;
      return each.type === 'unknown'
        ? { type: 'object', fields: [['id', UNKNOWN]], rest: UNKNOWN }
        : { ...each, fields: [...(each.fields ?? []), ['id', [{ type: 'string' }]]] };
    };
    this.root = shape.map(addId);
    for (const path of Object.keys(options.types ?? {}))
      if (this.segmentsOf(path).reduce(childShape, this.root).length === 0)
        throw badFile(`types names ${show(path)}, which is not in the schema`, 'types');
  }

  get hasDates(): boolean {
    return holdsDates(this.root) || Object.values(this.options.types ?? {}).includes('date');
  }

  /** Whether the schema names every field that a document can have. */
  get isClosed(): boolean {
    return this.root.every(({ fields, rest }) => fields && !rest);
  }

  get idPath(): string {
    return this.described.idPaths[0];
  }

  /** The top-level fields that a row must bring. One with a default is among them, since a shape does not tell. */
  get required(): string[] {
    const { shape, generates } = this.described;
    const keys = shape[0].fields?.map(([key]) => key) ?? [];
    return keys.filter((key) => !allows(childShape(shape, key), 'undefined') && !(generates && this.isId([key])));
  }

  get takesTextIds(): boolean {
    return this.described.generates === 'string';
  }

  /** Whether the schema itself has a field of this name. */
  has(key: string): boolean {
    return namedKey(this.described.shape, key) !== undefined;
  }

  isId(path: Segments): boolean {
    return this.described.idPaths.includes(formatPath(path));
  }

  /** Whether the schema or the options mention this header, which makes its row likely to be the header row. */
  isNamed(header: string): boolean {
    if (header.length > 500) return false;
    const names = [header, segmentsOf(header)[0]];
    return this.renamed(header) !== undefined || names.some((name) => namedKey(this.root, name) !== undefined);
  }

  renamed(header: string): string | null | undefined {
    const { columns } = this.options;
    if (!columns) return undefined;
    if (Object.hasOwn(columns, header)) return columns[header];
    return Object.entries(columns).find(([name]) => folded(name) === folded(header))?.[1];
  }

  /** The field under a header, or undefined if the column is left out. */
  find(header: string, renamed = this.renamed(header)): Field | undefined {
    if (renamed === null) return undefined;
    const name = renamed ?? header;
    const path: string[] = [];
    let shape = this.root;
    for (const segment of renamed && !namedKey(shape, name) ? segmentsOf(name) : this.segmentsOf(name)) {
      const key = namedKey(shape, segment) ?? segment;
      path.push(key);
      shape = childShape(shape, key);
    }
    return shape.length > 0 && name !== '' && path[0] !== '$meta' ? { path, shape } : this.unknown(header);
  }

  /** The field for a top-level key in JSON. A key is taken as it is, if the schema has room for it. */
  forKey(name: string): Field | undefined {
    const shape = name === '$meta' || this.renamed(name) !== undefined ? [] : childShape(this.root, name);
    return shape.length > 0 ? { path: [name], shape } : this.find(name);
  }

  unknown(name: string): undefined {
    if (this.options.unknownColumns !== 'ignore') throw this.noFieldFor(name);
    if (this.ignored.size < 1000) this.ignored.add(name);
    return undefined;
  }

  noFieldFor(name: string): VarveError {
    const known = this.root.flatMap(({ fields = [] }) => fields.map(([key]) => key)).slice(0, 30);
    const earlier = this.described.earlierVersions?.at(-1);
    const ifOld = earlier ? `. If the file is from before an upgrade, pass version: ${earlier}` : '';
    const remedy = `Map it with the option columns, or pass unknownColumns: 'ignore'${ifOld}`;
    return badFile(
      `The schema has no field for ${show(name)}. It has ${known.join(', ')}. ${remedy}`,
      'unknownColumns',
    );
  }

  /** The shape at a path once the option `types` has had its say. */
  typed(path: Segments, shape: Shape): Shape {
    const { types } = this.options;
    const type =
      types &&
      ((getOwn(types, formatPath(path)) ?? (path.length === 1 && getOwn(types, path[0]))) as CellType | undefined);
    if (!type) return shape;
    const empty = shape.filter((each) => each.type === 'null' || each.type === 'undefined');
    return [{ type }, ...(allows(shape, 'unknown') ? [{ type: 'undefined' }] : empty)];
  }

  private segmentsOf(name: string): Segments {
    if (namedKey(this.root, name) !== undefined) return [name];
    const segments = segmentsOf(name);
    const isProse = PROSE.test(name) && !name.includes('\\') && namedKey(this.root, segments[0]) === undefined;
    return isProse ? [name] : segments;
  }
}
