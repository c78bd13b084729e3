const ANY_RUN = Symbol('*');
const ANY_ONE = Symbol('?');

/**
 * Compiles a pattern where `*` is any run of characters, `?` is one, and a backslash escapes. A mismatch
 * returns only to the last `*`, so the work is at most the product of the two lengths.
 */
export function likeMatcher(pattern: string): (text: string) => boolean {
  const tokens = (pattern.match(/\\?./gsu) ?? []).map((token) => {
    if (token === '*') return ANY_RUN;
    return token === '?' ? ANY_ONE : token.replace(/^\\(?=.)/s, '');
  });
  return (text) => {
    const characters = [...text];
    let token = 0;
    let lastRun = -1;
    let lastRunEnd = 0;
    for (let at = 0; at < characters.length; ) {
      if (tokens[token] === ANY_RUN) {
        lastRun = token++;
        lastRunEnd = at;
      } else if (tokens[token] === ANY_ONE || tokens[token] === characters[at]) {
        token++;
        at++;
      } else if (lastRun < 0) {
        return false;
      } else {
        token = lastRun + 1;
        at = ++lastRunEnd;
      }
    }
    while (tokens[token] === ANY_RUN) token++;
    return token === tokens.length;
  };
}

/** The text that every match of a pattern starts with. */
export function likePrefix(pattern: string): string {
  const end = pattern.search(/[*?\\]/);
  return end < 0 ? pattern : pattern.slice(0, end);
}
