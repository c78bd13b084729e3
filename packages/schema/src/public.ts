/**
 * The definitions of collections, with their versions, indexes and links.
 *
 * @module varve/schema
 */

export { type CollectionDefinition, type CollectionOptions, collection, type VersionOptions } from './collection';
export { defineSchema, type Schema, type SchemaOptions } from './define-schema';
// An app need not write these types. The compiler names them in the declarations of what an app exports.
export type { IndexExtension, IndexOptions } from './index-definition';
export type { TypesOf } from './inferred-types';
export type { LinkOptions } from './link-definition';
export type { Edit, Step } from './migration/step-types';
export { addField, convertField, deleteField, renameField } from './migration/steps';
export type { AutoIncrement } from './standard-schema';
export { autoIncrement, type StandardSchema, schemaless } from './standard-schema';
