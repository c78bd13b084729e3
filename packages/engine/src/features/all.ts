import type { CollectionStore } from '../collection-store';
import type { Feature } from '../feature';
import { blobs } from './blobs/blobs';
import { links } from './links/links';

/** The features that every database has. Others come with an index that the schema imports. */
export const FEATURES: readonly ((collections: CollectionStore) => Feature)[] = [links, blobs];
