import { type ErrorCode, VarveError } from 'varve';

/** A `VarveError`'s message is for the programmer. Its code and details are what to explain to a user. */
const BY_CODE: Partial<Record<ErrorCode, string>> = {
  aborted: 'Stopped.',
  closed: 'The atlas was being reopened. Try again.',
  conflict: 'It was changed in another tab at the same moment. Try again.',
  corrupt: 'Some of the stored data is damaged. Restore a backup, or reset the atlas.',
  'duplicate-key': 'It is there already.',
  'limit-exceeded': 'It is too large to store.',
  'not-found': 'It has been deleted, in another tab or on another device.',
  outdated: 'This needs a newer version of the atlas. Reload the page.',
  'quota-exceeded':
    'This device has no room left, so nothing was changed. Delete some photos or free some space, and try again.',
  'storage-unavailable':
    'This browser does not let the atlas store anything. Allow site data (IndexedDB), or leave private browsing.',
  'worker-failed':
    'The atlas stopped unexpectedly. Check whether your last change is there, and reload if this happens again.',
  'wrong-password': 'It is locked with a password, which the atlas cannot ask for.',
};

/** By the option of `importFile` that would settle it. The atlas offers none, so it says how to mend the file. */
const BY_OPTION: Readonly<Record<string, string>> = {
  columns: 'Two columns have the same meaning. Remove one of them.',
  decimal: 'It is not clear whether a comma or a point marks the decimals. Write numbers like 1234.5.',
  encoding: 'Its text cannot be read. Save it again as CSV in UTF-8.',
  header: 'Its first row must name the columns, as in an export from the atlas.',
  headerLine: 'Its first row must name the columns, as in an export from the atlas.',
  list: 'It is not a plain list of places. A backup goes under Restore.',
  quotes: 'A quotation mark is not closed.',
};

/** The schema's messages are written for users, and arrive as the cause. */
function whyInvalid({ cause, details }: VarveError): string {
  if (cause instanceof Error) return cause.message;
  const field = details.column ?? details.path;
  return field ? `“${field}” is missing or not valid.` : 'It cannot be read.';
}

export function inPlainWords(error: unknown, otherwise = 'That did not work. Try again, or reload the page.'): string {
  if (!(error instanceof VarveError)) return error instanceof Error ? error.message : otherwise;
  const { option, line, item } = error.details;
  const words =
    error.code === 'invalid-document'
      ? whyInvalid(error)
      : (BY_OPTION[String(option)] ?? BY_CODE[error.code] ?? otherwise);
  return item ? `Place ${item}: ${words}` : line ? `Line ${line}: ${words}` : words;
}
