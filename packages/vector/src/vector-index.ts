import type { OpenIndex } from '@varve/engine';
import { extensionSpec, type IndexExtension } from '@varve/schema';
import { ClusteredIndex } from './clustered-index';
import { settingsOf, type VectorIndexOptions } from './settings';
import type { Vector } from './vector';

/**
 * Indexes what a pure, synchronous function gives for each document. The vectors are kept only in the index.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { vectorIndex } from 'varve/vector';
 *
 * const Color = v.object({ r: v.number(), g: v.number(), b: v.number() });
 * const colors = collection(Color).use(
 *   vectorIndex('rgb', { dimensions: 3, metric: 'euclidean', compute: ({ r, g, b }) => [r, g, b] }),
 * );
 * ```
 */
export function vectorIndex<Document>(
  name: string,
  options: VectorIndexOptions & { readonly compute: (document: Document) => Vector | null | undefined },
): IndexExtension<Document>;
/**
 * Indexes the vectors that the page makes from these fields with a model, and supplies through `pendingVectors`.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { vectorIndex } from 'varve/vector';
 *
 * const Note = v.object({ text: v.string() });
 * const notes = collection(Note).use(
 *   vectorIndex('text', { name: 'meaning', dimensions: 384, model: 'minilm-l6' }),
 * );
 * ```
 */
export function vectorIndex<const Path extends string>(
  paths: Path | readonly Path[],
  options: VectorIndexOptions & { readonly model: string },
): IndexExtension<unknown, Path>;
/**
 * Indexes the vector in a field. A document in which it is null or missing is left out.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { vectorIndex } from 'varve/vector';
 *
 * const Note = v.object({ embedding: v.instance(Float32Array) });
 * const notes = collection(Note).use(vectorIndex('embedding', { dimensions: 384, metric: 'cosine' }));
 * ```
 */
export function vectorIndex<const Path extends string>(
  path: Path,
  options: VectorIndexOptions,
): IndexExtension<unknown, Path>;
export function vectorIndex(target: string | readonly string[], options: VectorIndexOptions): IndexExtension<unknown> {
  const settings = settingsOf(target, options);
  const { name, paths, dimensions, metric, encoding, parts, centroids = null, model = null, revision = 0 } = settings;
  const spec = extensionSpec({
    kind: 'vector',
    name,
    paths,
    isComputed: settings.compute !== undefined,
    revision,
    settings: { dimensions, metric, encoding, parts, centroids, model },
  });
  const open: OpenIndex = (record) => new ClusteredIndex(record, settings);
  return { '~index': { spec, open } };
}
