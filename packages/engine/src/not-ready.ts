/**
 * Thrown by work that finds, on the view that it was given, that something must be stored first. No earlier check could
 * stand in for it, since another tab may change the database between the two. The `Preparer` meets the need.
 */
export class NotReady {
  constructor(
    /** A list is of set-aside documents that are being skipped. A function is a feature's own remedy. */
    readonly need: 'catalog' | 'new-ids' | 'skipped-documents' | 'indexes' | readonly string[] | (() => Promise<void>),
    readonly collection: string,
  ) {}
}
