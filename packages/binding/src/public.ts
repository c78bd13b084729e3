/**
 * For screens that subscribe to Observables themselves, with no React or Vue.
 *
 * @module varve/observe
 */

export { whileOpen } from './while-open';
