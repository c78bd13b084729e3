import { type ErrorDetails, VarveError } from '@varve/document';

/** Stands in for the server's error when a document cannot be got to it. It may have been stored all the same. */
export const TOO_LARGE = 'too-large';

/** `status` is the server's, or 0 if it could not be reached. */
export function syncFailed(message: string, status?: number, details?: ErrorDetails): VarveError {
  return new VarveError('sync-failed', message, { status, ...details });
}

export function statusOf(error: unknown): unknown {
  return error instanceof VarveError && error.code === 'sync-failed' ? error.details.status : undefined;
}
