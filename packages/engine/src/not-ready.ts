/** Thrown by work that needs something done first. Whoever runs the work has `need` met, then runs it again. */
export class NotReady {
  constructor(
    readonly need: 'catalog' | 'new-ids' | 'skipping' | 'skipped-documents' | 'indexes' | 'blobs',
    readonly collection: string,
    /** The blobs to store, or the keys of the set-aside documents that are being skipped. */
    readonly items: readonly (Blob | string)[] = [],
  ) {}
}
