import { causeOf, hasCode } from '@varve/document';
import type { CollectionStore } from '../collection-store';
import { CollectionView } from '../collection-view';
import { checkWritable } from '../indexes/open-indexes';
import { resetOf } from '../write/effects';
import { forget } from './reconcile';
import { CatalogEdit, readCollection } from './records';

/**
 * Forgets the collections that do not fit the code, and gives a sentence about each. A journal goes with its collection,
 * so sync sends no deletions, and starts again from the server.
 */
export function resetMismatched(collections: CollectionStore): Promise<string[]> {
  return collections.write(async (view) => {
    const edit = new CatalogEdit(view);
    const causes = new Map<string, string>();
    for (const declared of await collections.withStored(view)) {
      const { name } = declared;
      const error = await CollectionView.open(declared, view, false)
        .then(checkWritable)
        .catch((cause) => cause);
      const record = await readCollection(view, name);
      if (!record || !(hasCode(error, 'outdated') || hasCode(error, 'invalid-schema'))) continue;
      await forget(view, edit, name, collections.keepers);
      causes.set(name, causeOf(error));
    }
    const result = [...causes].map(
      ([name, cause]) =>
        `"${name}" did not fit the schema, so onSchemaMismatch has emptied it. ${cause.split('. ')[0]}.`,
    );
    return {
      draft: await edit.finish(),
      result,
      note: result.length > 0 ? [...causes.keys()].map(resetOf) : undefined,
    };
  });
}
