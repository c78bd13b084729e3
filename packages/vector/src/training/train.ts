import { Batch, type View } from '@varve/storage';
import { Coder, partSpan, WORDS } from '../coder';
import { type Clusters, clustersKey, PLACE, STATE, type State, under } from '../layout';
import { pointOf } from '../metric';
import { MAX_CENTROIDS, type Settings } from '../settings';
import type { StoredIndex } from '../stored-index';
import { matrixOf } from '../vector';
import { kMeans } from './k-means';
import { spillOf } from './spill';

const SAMPLES_PER_CENTROID = 32;
const MIN_SAMPLES = 4096;
/** A default sample holds no more numbers than this. */
const MAX_SAMPLE_FLOATS = 2 ** 24;
const GROWTH_TO_RETRAIN = 2;

export function isDue({ trainAt }: Settings, { trainedAt }: State, vectors: number): boolean {
  return vectors >= Math.max(trainAt, GROWTH_TO_RETRAIN * trainedAt);
}

/** Points drawn evenly from the whole index, in random order. The same documents give the same draw. */
async function sample(index: StoredIndex, size: number): Promise<Float32Array[]> {
  let seed = 1;
  const below = (bound: number): number => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
  const chosen: string[] = [];
  let left = await index.count(PLACE);
  for await (const { keys } of index.entries().scan(under(PLACE))) {
    for (const key of keys) if (below(left--) < size - chosen.length) chosen.push(key.slice(PLACE.length));
  }
  const points: Float32Array[] = [];
  await index.visitVectors(chosen, (_, vector) => {
    const at = below(points.length + 1);
    points.push(points[at]);
    points[at] = pointOf(index.settings.metric, vector);
  });
  return points;
}

async function clustersOf(
  settings: Settings,
  points: readonly Float32Array[],
  count: number,
  vectors: number,
): Promise<Clusters> {
  const { dimensions, encoding, parts } = settings;
  const centroids = await kMeans(matrixOf(points, 0, dimensions), dimensions, count);
  const coder = new Coder(settings, 0, { centroids });
  const spill = settings.metric === 'dot' ? 1 : await spillOf(coder, points, vectors);
  if (encoding !== 'product') return { centroids, spill };
  const some = points.slice(-MIN_SAMPLES);
  const offsets = coder.offsets(some, await coder.place(some));
  const codebooks: Float32Array[] = [];
  for (let part = 0; part < parts; part++) {
    const [from, to] = partSpan(settings, part);
    codebooks.push(await kMeans(matrixOf(offsets, from, to), to - from, WORDS));
  }
  return { centroids, spill, codebooks };
}

/** Learns new clusters, and gives the short step that makes them the next generation. No code moves yet. */
export async function train(
  index: StoredIndex,
  { generation }: State,
): Promise<((latest: StoredIndex) => Promise<View>) | undefined> {
  const { settings, record } = index;
  const vectors = await index.count(PLACE);
  const count = settings.centroids ?? Math.min(MAX_CENTROIDS, Math.round(Math.sqrt(vectors)));
  const usual = Math.min(SAMPLES_PER_CENTROID * count, MAX_SAMPLE_FLOATS / settings.dimensions);
  const points = await sample(index, settings.trainingSize ?? Math.max(MIN_SAMPLES, usual));
  if (points.length === 0) return undefined;
  const clusters = await clustersOf(settings, points, count, vectors);
  return async (latest) => {
    const { view } = latest.collection;
    // Another tab may have trained first, or the collection been cleared.
    if ((await latest.state()).generation !== generation || (await latest.count(PLACE)) === 0) return view;
    const batch = new Batch();
    const state: State = { generation: generation + 1, trainedAt: vectors, movedTo: '' };
    batch.insert(record.tree, clustersKey(state.generation), clusters);
    if (generation === 0) batch.insert(record.tree, STATE, state);
    else batch.replace(record.tree, STATE, state);
    return view.with(batch.finish());
  };
}
