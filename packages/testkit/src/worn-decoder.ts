import { onTestFinished, vi } from 'vitest';

/** Until the test ends, every `TextDecoder` throws once it has decoded this much, as Safari's does at 2 GiB. */
export function wearOutDecodersAt(limit: number): void {
  const { decode } = TextDecoder.prototype;
  const decoded = new WeakMap<TextDecoder, number>();
  const spy = vi.spyOn(TextDecoder.prototype, 'decode').mockImplementation(function (
    this: TextDecoder,
    bytes,
    options,
  ) {
    const total = (decoded.get(this) ?? 0) + (bytes?.byteLength ?? 0);
    decoded.set(this, total);
    if (total > limit) throw new RangeError('Bad value');
    return decode.call(this, bytes, options);
  });
  onTestFinished(() => spy.mockRestore());
}
