const NONCE_LENGTH = 12;

function gcm(nonce: Uint8Array, place: string): AesGcmParams {
  return { name: 'AES-GCM', iv: nonce as BufferSource, additionalData: new TextEncoder().encode(place) };
}

/** Gives a random nonce, the ciphertext and its tag. The tag also covers `place`, which is not stored. */
export async function seal(key: CryptoKey, bytes: Uint8Array, place: string): Promise<Uint8Array> {
  const nonce = crypto.getRandomValues(new Uint8Array(NONCE_LENGTH));
  const ciphertext = new Uint8Array(await crypto.subtle.encrypt(gcm(nonce, place), key, bytes as BufferSource));
  const sealed = new Uint8Array(NONCE_LENGTH + ciphertext.length);
  sealed.set(nonce);
  sealed.set(ciphertext, NONCE_LENGTH);
  return sealed;
}

/** Rejects unless `seal` made these very bytes, with this key and for this place. */
export async function unseal(key: CryptoKey, sealed: Uint8Array, place: string): Promise<Uint8Array> {
  try {
    const [nonce, ciphertext] = [sealed.subarray(0, NONCE_LENGTH), sealed.subarray(NONCE_LENGTH)];
    return new Uint8Array(await crypto.subtle.decrypt(gcm(nonce, place), key, ciphertext as BufferSource));
  } catch {
    // The browser's own error has no message.
    throw new RangeError('The record was altered, moved, or not encrypted with this key');
  }
}
