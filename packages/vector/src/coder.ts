import { type CodeKernel, closest } from './kernels/kernels';
import type { Clusters } from './layout';
import type { Encoding, Settings } from './settings';
import { difference, matrixOf, rowOf } from './vector';

/**
 * A code stands for a point less its centroid. It starts with three floats: the factor for what follows, the
 * length of the vector that it decodes to, and how far that is from the true one.
 */
export const HEADER_BYTES = 12;
const LARGEST_STEP = 127;
/** The words that one byte of a product code can name. */
export const WORDS = 256;

/** The dimensions that a part of a product code covers. */
export function partSpan({ dimensions, parts }: Settings, part: number): [from: number, to: number] {
  return [Math.floor((part * dimensions) / parts), Math.floor(((part + 1) * dimensions) / parts)];
}

function codeOf(body: ArrayBufferView, scale: number, decoded: ArrayLike<number>, offset: Float32Array): Uint8Array {
  let length = 0;
  let error = 0;
  for (let at = 0; at < offset.length; at++) {
    const value = scale * decoded[at];
    length += value * value;
    error += (value - offset[at]) * (value - offset[at]);
  }
  const code = new Uint8Array(HEADER_BYTES + 4 * Math.ceil(body.byteLength / 4));
  new Float32Array(code.buffer, 0, 3).set([scale, Math.sqrt(length), Math.sqrt(error)]);
  code.set(new Uint8Array(body.buffer, body.byteOffset, body.byteLength), HEADER_BYTES);
  return code;
}

function scalarCode(offset: Float32Array, steps: Int8Array): Uint8Array {
  let largest = 0;
  for (let at = 0; at < offset.length; at++) largest = Math.max(largest, Math.abs(offset[at]));
  const scale = Math.fround(largest / LARGEST_STEP);
  for (let at = 0; at < offset.length; at++) steps[at] = Math.floor(offset[at] / scale + 0.5);
  return codeOf(steps, scale, steps, offset);
}

/** Places and encodes points with what one training learned. */
export class Coder {
  readonly encoding: Encoding;
  readonly size: number;

  constructor(
    private readonly settings: Settings,
    readonly generation: number,
    readonly clusters: Clusters,
  ) {
    this.encoding = settings.encoding === 'product' && !clusters.codebooks ? 'scalar' : settings.encoding;
    this.size = clusters.centroids.length / settings.dimensions;
  }

  centroid(cluster: number): Float32Array {
    return rowOf(this.clusters.centroids, cluster, this.settings.dimensions);
  }

  async place(points: readonly Float32Array[]): Promise<Uint32Array> {
    const { dimensions } = this.settings;
    if (this.size === 1) return new Uint32Array(points.length);
    return closest(matrixOf(points, 0, dimensions), this.clusters.centroids, dimensions);
  }

  offsets(points: readonly Float32Array[], places: ArrayLike<number>): Float32Array[] {
    return points.map((point, at) => difference(point, this.centroid(places[at])));
  }

  async encode(points: readonly Float32Array[], places: ArrayLike<number>): Promise<Uint8Array[]> {
    const offsets = this.offsets(points, places);
    if (this.encoding === 'product') return this.productCodes(offsets);
    const steps = new Int8Array(this.settings.dimensions);
    return offsets.map((offset) =>
      this.encoding === 'none' ? codeOf(offset, 1, offset, offset) : scalarCode(offset, steps),
    );
  }

  /** How to multiply a vector with the bodies of codes. */
  multiplier(vector: Float32Array): CodeKernel {
    const { codebooks } = this.clusters;
    if (!codebooks)
      return { name: this.encoding === 'none' ? 'dotFloats' : 'dotBytes', operand: vector, length: vector.length };
    const collection = new Float32Array(codebooks.length * WORDS);
    for (const [part, words] of codebooks.entries()) {
      const [from, to] = partSpan(this.settings, part);
      for (let word = part * WORDS, next = 0; next < words.length; word++) {
        let sum = 0;
        for (let at = from; at < to; at++) sum += vector[at] * words[next++];
        collection[word] = sum;
      }
    }
    return { name: 'sumTable', operand: collection, length: codebooks.length };
  }

  private async productCodes(offsets: readonly Float32Array[]): Promise<Uint8Array[]> {
    const { dimensions, parts } = this.settings;
    const bodies = offsets.map(() => new Uint8Array(parts));
    const decoded = offsets.map(() => new Float32Array(dimensions));
    for (const [part, words] of (this.clusters.codebooks ?? []).entries()) {
      const [from, to] = partSpan(this.settings, part);
      for (const [at, word] of (await closest(matrixOf(offsets, from, to), words, to - from)).entries()) {
        bodies[at][part] = word;
        decoded[at].set(rowOf(words, word, to - from), from);
      }
    }
    return offsets.map((offset, at) => codeOf(bodies[at], 1, decoded[at], offset));
  }
}
