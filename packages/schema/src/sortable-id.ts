/** Crockford's base 32, as ULIDs use: its letters sort in the order of their values. */
const DIGITS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const TIME_DIGITS = 10;
const RANDOM_DIGITS = 16;

let lastTime = 0;
let random = new Uint8Array(0);

/** A ULID. Ids made by one worker always ascend, even within a millisecond or when the clock steps back. */
export function sortableId(): string {
  const now = Date.now();
  if (now > lastTime) {
    lastTime = now;
    random = crypto.getRandomValues(new Uint8Array(RANDOM_DIGITS)).map((byte) => byte & 31);
    // Leaves room to count up.
    random[0] &= 15;
  } else {
    for (let at = RANDOM_DIGITS - 1; ++random[at] === 32; at--) random[at] = 0;
  }
  let id = '';
  for (let at = TIME_DIGITS - 1; at >= 0; at--) id += DIGITS[Math.floor(lastTime / 32 ** at) % 32];
  for (const digit of random) id += DIGITS[digit];
  return id;
}
