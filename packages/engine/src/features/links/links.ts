import type { CollectionStore } from '../../collection-store';
import type { DeclaredCollection } from '../../declared-collection';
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
  // A subcollection has its parent's links. One that leads back to the parent stays inside the subcollection.
  collections.onDeclared.push((declared, parent) => {
    for (const { isBack, target, relation } of linksOf(parent).byName.values())
      if (!isBack) addLink(declared, target === parent ? declared : target, relation);
  });
  const hasRules = ({ name, parts }: DeclaredCollection): boolean =>
    parts.links.some(({ to, onDelete }) => onDelete !== 'leave' && to !== name);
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
    deletes: {
      concern: (declared) => linksOf(declared).dependents.length > 0,
      async follow(write, removals, planning) {
        await collections.withStored(write.draft, hasRules);
        await applyDeleteRules(write, removals, planning);
      },
    },
  };
}
