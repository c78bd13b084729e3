import { type Secret, VarveError } from '@varve/document';

/** OWASP's figure for PBKDF2 with HMAC-SHA-256, the only password hash that Web Crypto has everywhere. */
export const ITERATIONS = 600_000;

/** Throws unless this secret can be used here. */
export function checkSecret({ password }: Secret): void {
  if (!crypto.subtle) {
    throw new VarveError(
      'storage-unavailable',
      'Encryption needs Web Crypto, which the browser withholds from plain HTTP. Serve the app over HTTPS or from localhost.',
    );
  }
  if (typeof password === 'string') return;
  const { algorithm, usages } = password;
  if (algorithm.name !== 'AES-GCM' || !usages.includes('encrypt') || !usages.includes('decrypt')) {
    throw new VarveError(
      'invalid-argument',
      `A CryptoKey given as a password must be for AES-GCM, with the usages encrypt and decrypt. This one is for ${algorithm.name}, with ${usages.join(', ')}.`,
    );
  }
}

/** The AES-GCM key that a secret stands for. */
export async function deriveKey(
  { password, user = '' }: Secret,
  salt: Uint8Array,
  iterations: number,
): Promise<CryptoKey> {
  if (typeof password !== 'string') return password;
  // Keyboards differ in how they compose accents.
  const bytesOf = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text.normalize('NFC'));
  return crypto.subtle.deriveKey(
    { name: 'PBKDF2', hash: 'SHA-256', salt: Uint8Array.from([...salt, ...bytesOf(user)]), iterations },
    await crypto.subtle.importKey('raw', bytesOf(password), 'PBKDF2', false, ['deriveKey']),
    { name: 'AES-GCM', length: 256 },
    false,
    ['encrypt', 'decrypt'],
  );
}
