import { show } from '@varve/document';
import { withWholeBreaks } from './decode';
import { badFile, checkRowLength, type Place, placed } from './faults';

/** The source of one document, still to be parsed. */
export interface JsonItem {
  readonly place: Place;
  readonly text: string;
}

export async function* jsonLines(texts: AsyncIterable<string>): AsyncGenerator<JsonItem[]> {
  let [line, pending] = [1, ''];
  for await (const [text, isLast] of withWholeBreaks(texts)) {
    const lines = text.split(/\r\n?|\n/);
    lines[0] = pending + lines[0];
    pending = isLast ? '' : (lines.pop() as string);
    const items = lines.map((each) => ({ place: { line: line++ }, text: each.trim() }));
    checkRowLength(pending.length, line);
    yield items.filter((item) => item.text !== '');
  }
}

/**
 * Only finds where the elements of an array end, and on which lines they start. `JSON.parse` reads them. With `areBare`,
 * they are objects that follow one another with no array around them.
 */
export async function* arrayItems(texts: AsyncIterable<string>, areBare = false): AsyncGenerator<JsonItem[]> {
  let [line, item, depth, pending] = [1, 0, Number(areBare), ''];
  let [isInString, isEscaped, isClosed] = [false, false, false];
  let place: Place | undefined;
  const refuse = (problem: string): Error => placed(badFile(problem), place ?? { line });
  for await (const [text] of withWholeBreaks(texts)) {
    const items: JsonItem[] = [];
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const char = text[at];
      if (char === '\n' || (char === '\r' && text[at + 1] !== '\n')) {
        if (isInString) throw refuse(`A string is not closed on line ${line}`);
        line++;
      } else if (isInString) {
        isInString = isEscaped || char !== '"';
        isEscaped = !isEscaped && char === '\\';
      } else if (char === ' ' || char === '\t' || char === '\r') {
        // White space starts no element.
      } else if (areBare && depth === 1 && char !== '{') {
        if (char !== ',') throw refuse(`Expected a JSON object, but found ${show(char)}`);
      } else if (depth === 0) {
        if (isClosed || char !== '[')
          throw refuse(`Expected one JSON array of objects, but found ${show(char)} outside it`);
        depth = 1;
      } else if (depth === 1 && (char === ',' || char === ']')) {
        if (place) items.push({ place, text: pending + text.slice(start, at) });
        else if (char === ',') throw refuse('The array has a comma with no element before it');
        [place, pending] = [undefined, ''];
        if (char === ']') [depth, isClosed] = [0, true];
      } else {
        if (!place) [place, start] = [{ line, item: ++item }, at];
        // One bad element must not take good ones with it when it is skipped.
        else if (depth === 1 && char === '{') throw refuse(`A comma is missing on line ${line}`);
        if (char === '"') isInString = true;
        else if (char === '{' || char === '[') depth++;
        else if ((char === '}' || char === ']') && --depth === 0) throw refuse(`Line ${line} closes too many brackets`);
        if (!areBare || depth > 1) continue;
        items.push({ place, text: pending + text.slice(start, at + 1) });
        [place, pending] = [undefined, ''];
      }
    }
    if (place) pending += text.slice(start);
    checkRowLength(pending.length, place?.line ?? line);
    yield items;
  }
  if (areBare ? place : !isClosed)
    throw refuse(`The file ends before its JSON ${areBare ? 'object' : 'array'} does. It may have been cut off`);
}
