import { formatPath } from '@varve/document';

/** Lists are looked for this far inside a wrapper. */
const MAX_DEPTH = 4;
const MAX_KEYS = 1000;
const MAX_KEY_LENGTH = 500;

/** Learns the form of a file that starts with a JSON object, without holding it. `JSON.parse` reads the rows. */
export class JsonOutline {
  /** The first object's own keys. */
  readonly keys = new Set<string>();
  /** By path, the character that each list's first element starts with. */
  readonly lists = new Map<string, string>();
  isClosed = false;
  /** Whether anything follows the first object. */
  hasMore = false;
  /** The key that is being read in each open object, down to the first list. */
  private readonly path: string[] = [];
  /** The brackets that are open inside a list, or too deep to follow. */
  private hidden = 0;
  private openedList: string | undefined;
  private isInWanted = false;
  private string: string | undefined;
  private lastString = '';
  private isEscaped = false;

  constructor(private readonly wanted?: string) {}

  /** Gives the part of the text that is in the wanted list, and the line ends of the rest. */
  push(text: string): string {
    let kept = '';
    let from = 0;
    const keepUpTo = (end: number): void => {
      kept += this.isInWanted ? text.slice(from, end) : text.slice(from, end).replace(/[^\r\n]+/g, ' ');
      from = end;
    };
    for (let at = 0; at < text.length && !this.hasMore; at++) {
      const char = text[at];
      if (this.string !== undefined) this.readString(char);
      else if (char > ' ') {
        const wasIn = this.isInWanted;
        const isIn = this.step(char);
        if (isIn !== wasIn) keepUpTo(isIn ? at : at + 1);
        this.isInWanted = isIn;
      }
    }
    keepUpTo(text.length);
    return kept;
  }

  private readString(char: string): void {
    if (char === '"' && !this.isEscaped) [this.lastString, this.string] = [this.string as string, undefined];
    else if (this.hidden === 0 && (this.string as string).length < MAX_KEY_LENGTH) this.string += char;
    this.isEscaped = !this.isEscaped && char === '\\';
  }

  /** Takes a character outside any string, and says whether the wanted list is then open. */
  private step(char: string): boolean {
    const { path } = this;
    this.hasMore = this.isClosed;
    if (this.openedList !== undefined && this.lists.size < MAX_KEYS) this.lists.set(this.openedList, char);
    this.openedList = undefined;
    if (char === '"') this.string = '';
    else if (this.hidden > 0) {
      if (char === '{' || char === '[') this.hidden++;
      else if ((char === '}' || char === ']') && --this.hidden === 0) return false;
    } else if (char === '[') {
      this.hidden = 1;
      this.openedList = formatPath(path);
      return this.openedList === this.wanted;
    } else if (char === '{') {
      if (path.length < MAX_DEPTH + (this.wanted?.split('.').length ?? 0)) path.push('');
      else this.hidden = 1;
    } else if (char === '}') {
      path.pop();
      this.isClosed = path.length === 0;
    } else if (char === ':' && path.length > 0) {
      path[path.length - 1] = unescaped(this.lastString);
      if (path.length === 1 && this.keys.size < MAX_KEYS) this.keys.add(path[0]);
    }
    return this.isInWanted;
  }
}

function unescaped(key: string): string {
  try {
    return JSON.parse(`"${key}"`);
  } catch {
    return key;
  }
}
