/**
 * Converters between documents and the app's own classes.
 *
 * @module varve/classes
 */

export { type Converters, type Converting, withConverters } from '@varve/client';
export { type ClassOptions, classConverter } from './class-converter';
export { listOf, mapOf, setOf } from './containers';
export { enumOf } from './enum-of';
export { type Ignored, ignored, type Renamed, renamed, type StoredForm } from './rules';
export { lazy, type ValueConverter } from './value-converter';
