/** Past any of these a request is refused. A document's nesting has the same limit as on a device. */
export const serverLimits = {
  /** Bytes in the body of a push or a pull, and so in one document. */
  requestSize: 16 * 1024 * 1024,
  changesPerPush: 1000,
  /** A pull that asks for more is given this many. */
  changesPerPull: 5000,
  /** Bytes of documents after which a page of a pull ends. */
  pageSize: 8 * 1024 * 1024,
  blobSize: 64 * 1024 * 1024,
  /** Characters in the name of a space, and in a change's id. */
  nameLength: 256,
} as const;
