import type { CollectionStore } from '../../collection-store';
import type { Feature } from '../../feature';
import { applyDeleteRules } from './delete-rules';
import { linkedOf, withIncluded } from './include';
import { addLink, linksOf } from './link';
import { filtersByLink, withLinksResolved } from './link-filters';
import { hasLinkPaths } from './link-paths';
import { hasNewDocuments, linkedSave } from './linked-save';

/** Relations between collections: `include`, conditions on links, `$new`, and the rules on delete. */
export function links(collections: CollectionStore): Feature {
  for (const relation of collections.schema['~relations'])
    addLink(collections.named(relation.from), collections.named(relation.to), relation);
  return {
    reaches: (declared) => linksOf(declared).neighbours,
    readers: { linked: (_, read, context) => (collection) => linkedOf(collection, read, context) },
    joinQuery(declared, query) {
      const hasPaths = linksOf(declared).byName.size > 0 && hasLinkPaths(declared, query);
      if (!query.include && !hasPaths && !filtersByLink(declared, query)) return undefined;
      const needs = query.include
        ? [...linksOf(declared).byName.values()].map(({ relation }) => relation.segments[0])
        : [];
      return { needs, resolve: withLinksResolved, extend: withIncluded };
    },
    joinSave: (declared, save, prepare) => (hasNewDocuments(save) ? linkedSave(declared, save, prepare) : undefined),
    deletes: { concern: (declared) => linksOf(declared).dependents.length > 0, follow: applyDeleteRules },
  };
}
