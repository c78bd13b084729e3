export { type DocumentSource, documentStore } from './document-store';
export { type LiveSource, type NoSource, requireObservable } from './live-source';
export { type LiveState, LiveStore, liveStore } from './live-store';
export { type Page, type PagedQuery, type PageStore, pageStore } from './page-store';
