/**
 * React hooks for live queries.
 *
 * @module varve/react
 */

export type { LiveSource, LiveState } from '@varve/binding';
export { type LivePages, useDocument, useLive, useLivePages } from './use-live';
export { useSuspenseLive } from './use-suspense-live';
