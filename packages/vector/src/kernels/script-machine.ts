export const PAGE_BYTES = 65_536;

export type RowKernel = 'dotFloats' | 'dotBytes' | 'squaredFloats' | 'sumTable';

type OverRows = (operand: number, rows: number, stride: number, count: number, length: number, out: number) => void;

/** What `kernels.wat` exports, and describes. Addresses and strides are in bytes. */
export interface Machine extends Readonly<Record<RowKernel, OverRows>> {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): unknown };
  closest(points: number, count: number, centroids: number, size: number, length: number, out: number): void;
}

function dot(floats: Float32Array, a: number, items: Float32Array | Int8Array, b: number, length: number): number {
  let sum = 0;
  for (let at = 0; at < length; at++) sum += floats[a + at] * items[b + at];
  return sum;
}

function squared(floats: Float32Array, a: number, b: number, length: number): number {
  let sum = 0;
  for (let at = 0; at < length; at++) {
    const gap = floats[a + at] - floats[b + at];
    sum += gap * gap;
  }
  return sum;
}

/** The same kernels without WebAssembly. */
export function scriptMachine(): Machine {
  let floats = new Float32Array(0);
  let bytes = new Int8Array(0);
  const overRows =
    (kernel: (operand: number, row: number, length: number) => number): OverRows =>
    (operand, rows, stride, count, length, out) => {
      for (let at = 0; at < count; at++) floats[(out >> 2) + at] = kernel(operand >> 2, rows + at * stride, length);
    };
  return {
    memory: {
      get buffer() {
        return bytes.buffer;
      },
      grow(pages) {
        bytes = new Int8Array(bytes.length + pages * PAGE_BYTES);
        floats = new Float32Array(bytes.buffer);
      },
    },
    dotFloats: overRows((operand, row, length) => dot(floats, operand, floats, row >> 2, length)),
    dotBytes: overRows((operand, row, length) => dot(floats, operand, bytes, row, length)),
    squaredFloats: overRows((operand, row, length) => squared(floats, operand, row >> 2, length)),
    sumTable: overRows((collection, row, length) => {
      let sum = 0;
      for (let at = 0; at < length; at++) sum += floats[collection + 256 * at + (bytes[row + at] & 255)];
      return sum;
    }),
    closest(points, count, centroids, size, length, out) {
      const places = new Uint32Array(bytes.buffer, out, count).fill(0);
      for (let point = 0; point < count; point++) {
        for (let at = 0, least = Infinity; at < size; at++) {
          const distance = squared(floats, (points >> 2) + point * length, (centroids >> 2) + at * length, length);
          if (distance < least) {
            least = distance;
            places[point] = at;
          }
        }
      }
    },
  };
}
