import type { Secret } from '@varve/document';
import { fromBase64, fromPortable, hasCode, toBase64, toPortable, VarveError } from '@varve/document';
import { checkKeyRecord, checkSecret, createKey, type KeyRecord, openKey, seal, unseal } from '@varve/storage';
import type { Bytes } from '../streams';
import { damaged, FORMAT, VERSION } from './format';

const noBlobs = (): never => {
  throw damaged('has no readable key', 1);
};

/** A backup inside another, whose first line has a new key, wrapped, and whose others are sealed blocks. */
export async function* encrypted(chunks: AsyncGenerator<Bytes>, secret: Secret): AsyncGenerator<Bytes> {
  checkSecret(secret);
  const encoder = new TextEncoder();
  const { key, record } = await createKey(secret);
  yield encoder.encode(`${JSON.stringify({ format: FORMAT, version: VERSION, key: toPortable(record, noBlobs) })}\n`);
  let position = 0;
  for await (const chunk of chunks)
    yield encoder.encode(`"${toBase64(await seal(key, chunk, `backup/${position++}`))}"\n`);
}

/** A missing last block shows as a missing last line of the backup inside. */
export async function* decrypted(
  wrapped: unknown,
  lines: AsyncGenerator<string>,
  secret: Secret | undefined,
): AsyncGenerator<Bytes> {
  const refuse = (problem: string): VarveError =>
    new VarveError('wrong-password', `The backup is encrypted${problem}. Nothing was changed. Pass its password.`);
  if (!secret) throw refuse('');
  checkSecret(secret);
  let record: KeyRecord;
  try {
    record = checkKeyRecord(fromPortable(wrapped, noBlobs));
  } catch {
    throw damaged('has no readable key', 1);
  }
  const { key } = await openKey(record, [secret]).catch((error) =>
    Promise.reject(hasCode(error, 'wrong-password') ? refuse(' with another password, key or user name') : error),
  );
  let position = 0;
  for await (const line of lines) {
    let block: Uint8Array;
    try {
      block = await unseal(key, fromBase64(JSON.parse(line)), `backup/${position++}`);
    } catch {
      throw damaged('is cut short or altered', position + 1);
    }
    yield block as Bytes;
  }
}
