import { causeOf, type ErrorCode, type ErrorDetails, VarveError } from '@varve/document';

/** An error as plain data, since a message keeps only the name, text and stack of a real one. */
export interface ErrorEnvelope {
  readonly code: ErrorCode;
  readonly message: string;
  readonly details: ErrorDetails;
  readonly cause?: Pick<Error, 'name' | 'message' | 'stack'>;
}

export function toEnvelope(thrown: unknown): ErrorEnvelope {
  const { code, message, details, cause } =
    thrown instanceof VarveError
      ? thrown
      : new VarveError('worker-failed', `The worker failed unexpectedly (${causeOf(thrown)}).`, {}, thrown);
  if (!(cause instanceof Error)) return { code, message, details };
  return { code, message, details, cause: { name: cause.name, message: cause.message, stack: cause.stack } };
}

export function fromEnvelope({ code, message, details, cause }: ErrorEnvelope): VarveError {
  return new VarveError(code, message, details, cause && Object.assign(new Error(cause.message), cause));
}
