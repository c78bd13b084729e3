import { type Secret, VarveError } from '@varve/document';
import type { Session } from './session';

export function isPassword(value: unknown): boolean {
  // The class itself is missing on plain HTTP.
  return typeof value === 'string' ? value !== '' : Object.prototype.toString.call(value) === '[object CryptoKey]';
}

/** `secrets` is the list that each new worker opens with, and is kept right for it. */
export async function changePassword(
  session: Session,
  secrets: Secret[],
  ...passwords: Secret['password'][]
): Promise<void> {
  if (secrets.length === 0 || !passwords.every(isPassword)) {
    throw new VarveError(
      'invalid-argument',
      '$changePassword needs the old password and a new one, on a database that was connected with one.',
    );
  }
  const [current, next] = passwords.map((password) => ({ ...secrets[0], password }));
  try {
    await session.ask((remote) => {
      // The worker may die between storing it and saying so. Then the next must try both.
      secrets.push(next);
      return remote.changePassword(current, next);
    });
    secrets.splice(0, secrets.indexOf(next));
  } catch (error) {
    const { code, message } = error as VarveError;
    if (!secrets.includes(next)) throw error;
    if (code === 'worker-failed' || code === 'storage-unavailable')
      throw new VarveError(code, `${message} Either the old password works or the new one.`, { outcome: 'unknown' });
    secrets.splice(secrets.indexOf(next), 1);
    throw error;
  }
}
