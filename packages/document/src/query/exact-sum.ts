/** No number of terms below this can overflow. */
const SAFE_TERM = 1e290;

/**
 * Adds doubles with no rounding until the end, as partial sums that do not overlap (Shewchuk's method), so
 * that the total does not depend on the order in which an index happens to deliver them.
 */
export class ExactSum {
  private readonly partials: number[] = [];
  private nonFinite = 0;
  private big = 0n;
  private bigints = 0;
  private doubles = 0;
  /** False once a term may have overflowed, since that cannot be taken back. */
  isReversible = true;

  get terms(): number {
    return this.bigints + this.doubles;
  }

  /** With a `sign` of -1, takes back a term that was added. */
  add(value: number | bigint, sign: 1 | -1): void {
    if (typeof value === 'bigint') {
      this.big += sign > 0 ? value : -value;
      this.bigints += sign;
      return;
    }
    this.doubles += sign;
    this.isReversible &&= Math.abs(value) < SAFE_TERM;
    let carry = sign * value;
    let kept = 0;
    for (const partial of this.partials) {
      const total = carry + partial;
      const error = Math.abs(carry) < Math.abs(partial) ? carry - (total - partial) : partial - (total - carry);
      if (Number.isFinite(total) && error !== 0) this.partials[kept++] = error;
      carry = total;
    }
    this.partials.length = kept;
    if (Number.isFinite(carry)) this.partials.push(carry);
    else this.nonFinite += carry;
  }

  total(): number | bigint {
    if (this.doubles === 0) return this.bigints > 0 ? this.big : 0;
    return this.nonFinite + Number(this.big) + this.rounded();
  }

  private rounded(): number {
    let at = this.partials.length;
    let total = 0;
    let error = 0;
    while (at > 0 && error === 0) {
      const next = total + this.partials[--at];
      error = this.partials[at] - (next - total);
      total = next;
    }
    // An error of exactly half a unit was rounded to even, though smaller partials may tip it the other way.
    const isTipped = at > 0 && Math.sign(this.partials[at - 1]) === Math.sign(error);
    return isTipped && total + 2 * error - total === 2 * error ? total + 2 * error : total;
  }
}
