/**
 * Undo and redo.
 *
 * @module varve/undo
 */

export type { Skipped } from './reverse';
export { type UndoHistory, type UndoState, undoHistory } from './undo-history';
