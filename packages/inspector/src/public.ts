/**
 * A panel that browses and edits a database.
 *
 * @module varve/inspector
 */

export { type Inspector, type InspectorOptions, mountInspector } from './mount';
