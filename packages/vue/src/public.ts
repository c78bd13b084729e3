/**
 * Vue composables for live queries.
 *
 * @module varve/vue
 */

export type { LiveSource } from '@varve/binding';
export { type LivePageRefs, type LiveRefs, useDocument, useLive, useLivePages } from './use-live';
