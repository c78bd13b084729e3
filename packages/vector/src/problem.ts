import { identical } from '@varve/document';
import type { Row } from '@varve/engine';
import { type Page, pace } from '@varve/storage';
import type { Coder } from './coder';
import { CODE, COMPUTED, clustersKey, PENDING, PLACE, parseList } from './layout';
import { pointOf } from './metric';
import type { StoredIndex } from './stored-index';

const WRONG_VECTOR = 'It has a wrong vector for some documents.';

async function codeFits(coder: Coder | undefined, list: string, point: Float32Array, code: unknown): Promise<boolean> {
  const { cluster } = parseList(list);
  if (!coder || cluster >= coder.size || !(code instanceof Uint8Array)) return false;
  const [fresh] = await coder.encode([point], [cluster]);
  if (coder.encoding !== 'product') return identical(fresh, code);
  // Kernels may differ on which of two words is nearer, but not on how near it is.
  const [error, storedError] = [fresh, code].map((bytes) => new Float32Array(bytes.slice(8, 12).buffer)[0]);
  return !(Math.abs(error - storedError) > 1e-3 * error);
}

/** Compares an index with the documents, for `$verify`. */
export async function problemIn(index: StoredIndex): Promise<string | undefined> {
  const { collection, record, settings, source } = index;
  const { generation, movedTo } = await index.state();
  const coders = new Map<number, Coder>();
  for (const each of movedTo === null ? [generation] : [generation - 1, generation]) {
    if (each > 0 && !(await index.entries().get(clustersKey(each)))) return 'It lacks its centroids.';
    coders.set(each, await index.coder(each));
  }
  let [placed, pending] = [0, 0];
  const checkPage = async ({ keys, values }: Page<Row>): Promise<string | undefined> => {
    const [lists, owed, computed] = await Promise.all(
      [PLACE, PENDING, COMPUTED].map((prefix) => index.lookUp(prefix, keys)),
    );
    const codes = await index.entries().getMany(keys.map((key, at) => CODE + lists[at] + key));
    for (const [at, row] of values.entries()) {
      const list = lists[at] as string | undefined;
      placed += Number(list !== undefined);
      pending += Number(owed[at] !== undefined);
      const document = collection.declared.upgrades.readable(keys[at], row);
      if (!document) continue;
      const isCovered = record.builtTo === null || keys[at] < record.builtTo;
      const content = isCovered ? source.contentOf({ document, row }) : undefined;
      const vector = content === 'pending' ? undefined : content;
      if ((content === 'pending') !== (owed[at] !== undefined)) return 'It is wrong about which documents are pending.';
      if (!vector !== !list) return vector ? 'It lacks entries for some documents.' : WRONG_VECTOR;
      if (!vector || !list) continue;
      const coder = coders.get(parseList(list).generation);
      if (settings.compute && !identical(computed[at], vector)) return WRONG_VECTOR;
      if (!(await codeFits(coder, list, pointOf(settings.metric, vector), codes[at]))) return WRONG_VECTOR;
    }
    return undefined;
  };
  for await (const page of collection.rows.scan()) {
    const problem = await checkPage(page);
    if (problem) return problem;
    await pace();
  }
  const counts = await Promise.all([PLACE, CODE, COMPUTED, PENDING].map((prefix) => index.count(prefix)));
  const isRight = identical(counts, [placed, placed, settings.compute ? placed : 0, pending]);
  return isRight ? undefined : 'It has entries that no document calls for.';
}
