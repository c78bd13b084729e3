/**
 * Live queries that show a write before it is stored.
 *
 * @module varve/optimistic
 */

export { optimistic } from './optimistic';
