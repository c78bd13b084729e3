import { parsePath, show } from '@varve/document';
import { withWholeBreaks } from './decode';
import { badFile } from './faults';
import type { Fields } from './fields';
import { JsonOutline } from './json-outline';

const NAMES_ROWS =
  /(^|\.)(data|items|results?|rows|records|features|values?|docs|documents|entries|hits|content|list|nodes|objects)$/i;
const REMEDY = 'Pass list with the path of the rows, or list: false to store it as one document';

/** Files that other functions read. */
export function refuseForeign(sample: string): void {
  const start = sample.slice(0, 200);
  if (/^\s*\{\s*"formatName"\s*:\s*"dexie"/.test(start))
    throw badFile(
      "The file is a whole database from dexie-export-import. Import it with Dexie's importDB, and then move that database with adoptIndexedDB",
      'list',
    );
  if (/^\s*\{\s*"format"\s*:\s*"varve-backup"/.test(start))
    throw badFile('The file is a backup. Restore it with importDatabase', 'list');
}

/** The path of the rows inside an object, or undefined if the object is a document itself. */
export function listIn({ keys, lists, hasMore }: JsonOutline, fields: Fields): string | undefined {
  if (hasMore || keys.has('_id') || keys.has(parsePath(fields.idPath)[0])) return undefined;
  const found = [...lists]
    .filter(([path, first]) => first === '{' || (first === ']' && NAMES_ROWS.test(path)))
    .map(([path]) => path);
  if (found.some((path) => fields.has(parsePath(path)[0]))) return undefined;
  const likely = found.filter((path) => NAMES_ROWS.test(path));
  const isDocument = fields.isClosed
    ? [...keys].every((key) => fields.has(key))
    : keys.has('name') || keys.has('title');
  if (found.length === 0 || (isDocument && !likely.includes('features'))) return undefined;
  if (found.length === 1 || likely.length === 1) return likely[0] ?? found[0];
  throw badFile(`The file is one JSON object with several lists: ${found.slice(0, 10).join(', ')}. ${REMEDY}`, 'list');
}

/** The text of one list, on its own lines. `check` sees the whole outline, which the survey of a stream could not. */
export async function* listText(
  texts: AsyncIterable<string>,
  path: string,
  check: (outline: JsonOutline) => boolean,
): AsyncGenerator<string> {
  const outline = new JsonOutline(path);
  for await (const [text] of withWholeBreaks(texts)) {
    yield outline.push(text);
    if (outline.hasMore)
      throw badFile('The file goes on after its first JSON object. Pass list: false to store each object', 'list');
  }
  if (!outline.isClosed) throw badFile('The file ends before its JSON object does. It may have been cut off');
  if (!outline.lists.has(path))
    throw badFile(
      `The file has no list ${show(path)}. It has ${[...outline.lists.keys()].slice(0, 10).join(', ') || 'none'}`,
      'list',
    );
  if (!check(outline)) throw badFile(`The file's end shows that ${show(path)} may not be its rows. ${REMEDY}`, 'list');
}
