/** Resolves after a time, or as soon as one of the signals fires. */
export function sleep(milliseconds: number, ...signals: AbortSignal[]): Promise<void> {
  return withAnySignal(
    signals,
    (signal) =>
      new Promise((resolve) => {
        const timer = setTimeout(resolve, signal.aborted ? 0 : milliseconds);
        signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
      }),
  );
}

/** Runs `work` with a signal that fires when any of these does. `AbortSignal.any` would need Safari 17.4. */
export async function withAnySignal<Result>(
  signals: readonly AbortSignal[],
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const any = new AbortController();
  const abort = (): void => any.abort();
  for (const signal of signals) {
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
  }
  try {
    return await work(any.signal);
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', abort);
  }
}
