export type { LiveSource, LiveState } from '@varve/binding';
export { type LivePages, useDocument, useLive, useLivePages } from './use-live';
export { useSuspenseLive } from './use-suspense-live';
