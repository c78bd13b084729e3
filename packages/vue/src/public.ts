export type { LiveSource } from '@varve/binding';
export { type LivePageRefs, type LiveRefs, useDocument, useLive, useLivePages } from './use-live';
