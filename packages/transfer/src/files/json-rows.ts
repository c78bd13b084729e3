import { formatPath, isPlainObject, limits, type PlainObject, parsePath, show } from '@varve/document';
import { parseJson } from './cell';
import { EXTENDED_KEY, fromExtendedJson } from './extended-json';
import { badRow, type Guess, type Row, rowAt } from './faults';
import type { Fields } from './fields';
import type { FileText, Texts } from './file-text';
import type { ImportFileOptions } from './import-options';
import { arrayItems, type JsonItem, jsonLines } from './json-items';
import { JsonOutline } from './json-outline';
import { listIn, listText, refuseForeign } from './json-wrapper';
import { Reviver } from './revive';

const MAY_NEED_ORDER = /\d[-/.] ?\d\d?[-/.] ?\d\d/;
/** Looking for a wrapper mostly ends with the first line, so it counts for little of the progress. */
const OUTLINE_WEIGHT = 0.05;

/** Whether the first line is cut short by a line end that only lays the object out. */
function spansLines(sample: string): boolean {
  const [, first = ''] = /^\s*(\{.*)[\r\n]/.exec(sample) ?? [];
  return /[{[]\s*$/.test(first) || (/,\s*$/.test(first) && /^\s*.*\s+"/.test(sample));
}

/** Reads a JSON array, JSON Lines, or a list inside an object. */
export class JsonRows {
  list: string | undefined;
  /** The top-level keys of the first rows. */
  readonly keys = new Set<string>();
  private readonly reviver: Reviver;

  constructor(
    private readonly text: FileText,
    private readonly fields: Fields,
    private readonly options: ImportFileOptions,
    private readonly guesses: Guess[],
  ) {
    this.reviver = new Reviver(fields, options);
  }

  /** `isLines` means that the file's name or the options say JSON Lines. */
  async *rows(opened: Texts, sample: string, isArray: boolean, isLines: boolean): AsyncGenerator<Row[]> {
    const { text, fields, options, reviver } = this;
    let texts = opened;
    if (options.list === undefined) refuseForeign(sample);
    if (options.list && !isArray) this.list = formatPath(parsePath(options.list));
    else if (options.list === undefined && !isArray && !isLines) texts = await this.findList(texts);
    const { list } = this;
    const itemsOf = (from: Texts): AsyncGenerator<JsonItem[]> => {
      if (list)
        return arrayItems(listText(from, list, (outline) => !!options.list || listIn(outline, fields) === list));
      return isArray || spansLines(sample) ? arrayItems(from, !isArray) : jsonLines(from);
    };
    if (!options.dateOrder && fields.hasDates) {
      reviver.isSurveying = true;
      texts = await text.surveyed(texts, async (start) => {
        for await (const items of itemsOf(start))
          for (const item of items) if (MAY_NEED_ORDER.test(item.text)) this.read(item);
      });
      reviver.isSurveying = false;
    }
    text.beginReading();
    for await (const items of itemsOf(texts)) yield items.map((item) => this.read(item));
  }

  private async findList(texts: Texts): Promise<Texts> {
    const outline = new JsonOutline();
    const survey = async (start: Texts): Promise<void> => {
      for await (const part of start) {
        outline.push(part);
        if (outline.hasMore) return;
      }
    };
    const again = await this.text.surveyed(texts, survey, OUTLINE_WEIGHT);
    this.list = listIn(outline, this.fields);
    const [other] =
      [...outline.lists].find(([path, first]) => first === '{' && !this.fields.has(parsePath(path)[0])) ?? [];
    if (this.list)
      this.guesses.push({
        option: 'list',
        message: `The rows were taken from ${show(this.list)}, and the rest was left out.`,
      });
    else if (other && !outline.hasMore)
      this.guesses.push({
        option: 'list',
        message: `The file was read as one document, and not as the rows in ${show(other)}.`,
      });
    return again;
  }

  private read({ place, text }: JsonItem): Row {
    return rowAt(place, () => {
      const parsed = parseJson(text);
      if (!isPlainObject(parsed)) throw badRow(`Expected an object, not ${show(parsed)}`);
      if (this.keys.size < 1000 && place.line + (place.item ?? 0) < 1000) for (const key in parsed) this.keys.add(key);
      const isExtended = this.options.extendedJson !== false && EXTENDED_KEY.test(text);
      return this.reviver.value(isExtended ? this.fromMongo(parsed) : parsed, this.fields.root, []);
    });
  }

  /** An ObjectId is also the row's id, unless that has another source. */
  private fromMongo(parsed: PlainObject): unknown {
    const { fields } = this;
    const row = fromExtendedJson(parsed, limits.documentDepth + 2) as PlainObject;
    const isFree = fields.idPath === 'id' && fields.takesTextIds && !fields.isClosed && !('id' in parsed);
    const isMapped = Object.values(this.options.columns ?? {}).includes('id') || fields.renamed('_id') !== undefined;
    return isFree && !isMapped && isPlainObject(parsed._id) && typeof row._id === 'string'
      ? { id: row._id, ...row }
      : row;
  }
}
