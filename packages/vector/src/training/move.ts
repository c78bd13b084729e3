import { Batch, justAfter, type View } from '@varve/storage';
import { clustersKey, PLACE, STATE, type State } from '../layout';
import type { StoredIndex } from '../stored-index';
import { addCodes, removeCodes } from '../writer';

/** Each step rewrites much of the index, but writes wait while it runs. */
const FLOATS_PER_STEP = 2 ** 21;
const MAX_STEP = 16_384;

/** Encodes the next documents again for the newest generation. The last step drops the one before. */
export async function moveCodes(index: StoredIndex): Promise<View> {
  const { collection, record, settings } = index;
  const state = await index.state();
  if (state.movedTo === null) return collection.view;
  const floats = settings.encoding === 'product' ? FLOATS_PER_STEP / 4 : FLOATS_PER_STEP;
  const limit = Math.min(MAX_STEP, Math.ceil(floats / settings.dimensions));
  const keys = await index.keysUnder(PLACE, state.movedTo, limit);
  const vectors: [string, Float32Array][] = [];
  await index.visitVectors(keys, (key, vector) => void vectors.push([key, vector]));

  const batch = new Batch();
  await removeCodes(index, batch, keys);
  await addCodes(index, batch, await index.coder(state.generation), vectors);
  const movedTo = keys.length === limit ? justAfter(keys[limit - 1]) : null;
  batch.replace(record.tree, STATE, { ...state, movedTo } satisfies State);
  if (movedTo === null && state.generation > 1) batch.remove(record.tree, clustersKey(state.generation - 1));
  return collection.view.with(batch.finish());
}
