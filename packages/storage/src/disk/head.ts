import { causeOf, VarveError } from '@varve/document';
import type { Head } from '../view';

export const FORMAT = 1;

/** The head of a database that has had no commit. */
export const NO_HEAD: Head = { format: FORMAT, database: '', commit: 0, token: '', checkpoint: 0 };

/** In an encrypted database the head also names the data key, and is sealed with it. */
export interface StoredHead extends Head {
  readonly key?: string;
  readonly seal?: Uint8Array;
}

export function keyIdOf(stored: unknown): string | undefined {
  return (stored as StoredHead | undefined)?.key;
}

export function corrupt(problem: string): VarveError {
  return new VarveError(
    'corrupt',
    `The database ${problem}. Nothing was changed. exportDatabase with onDamaged saves what is readable. Then restore a backup with the mode 'replace', or call discardDamaged.`,
  );
}

export function checkHead(stored: unknown): StoredHead {
  if (stored === undefined) return NO_HEAD;
  if (stored instanceof Error) throw corrupt(`has an unreadable head record (${causeOf(stored)})`);
  const head = stored as Head | null;
  if (head && head.format > FORMAT) {
    throw new VarveError(
      'outdated',
      `The database has format ${head.format}, and this release of Varve reads format ${FORMAT}. It was left untouched. Load the newer app.`,
      { format: head.format },
    );
  }
  if (typeof head?.token !== 'string' || !Number.isInteger(head.commit) || !Number.isInteger(head.checkpoint)) {
    throw corrupt('has an unreadable head record');
  }
  // A new encrypted database has a head before its first commit, only to name its key.
  return head.commit === 0 ? NO_HEAD : head;
}
