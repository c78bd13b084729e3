import type { ImportBatch, ImportPlan, ImportResult, Transport } from '@varve/protocol';
import { begin } from './salvage';
import { checkSignal, type TransferOptions } from './task';

const PROGRESS_MS = 200;

/**
 * Sends batches to the worker, which keeps them on disk, and then has them stored in one commit. If anything
 * throws, the generator included, nothing is stored. Batches must be plain data, best of about 256 KiB each.
 */
export async function stagedImport(
  own: Transport,
  plan: ImportPlan,
  batches: AsyncIterable<ImportBatch>,
  { signal, onProgress }: TransferOptions,
): Promise<ImportResult> {
  checkSignal(signal);
  const salvage = !('manifest' in plan) ? undefined : plan.kind === 'replace' && plan.isWhole ? 'replace' : 'keep';
  const { transport, answer: id, end } = await begin(own, { kind: 'transfer', step: 'import', plan }, salvage);
  const call = (step: 'cancel' | 'end'): Promise<unknown> => transport.call({ kind: 'transfer', step, id });
  // The commit's own answer says whether the cancellation came in time.
  const cancel = (): void => void call('cancel').catch(() => undefined);
  let sending: Promise<unknown> | undefined;
  let timer: ReturnType<typeof setInterval> | undefined;
  try {
    for await (const batch of batches) {
      await sending;
      checkSignal(signal);
      sending = transport.call({ kind: 'transfer', step: 'add', id, batch });
      sending.catch(() => undefined);
    }
    await sending;
    checkSignal(signal);
    signal?.addEventListener('abort', cancel);
    const report = async (): Promise<void> => {
      const progress = await transport.call({ kind: 'transfer', step: 'progress', id }).catch(() => undefined);
      if (progress && timer !== undefined) onProgress?.({ phase: 'storing', ...progress });
    };
    timer = setInterval(report, PROGRESS_MS);
    await report();
    checkSignal(signal);
    const result = await transport.call({ kind: 'transfer', step: 'commit', id });
    // The import has succeeded, whatever the callback does.
    await report().catch(globalThis.reportError ?? console.error);
    return result;
  } finally {
    clearInterval(timer);
    timer = undefined;
    signal?.removeEventListener('abort', cancel);
    await sending?.catch(() => undefined);
    await call('end').catch(() => undefined);
    await end();
  }
}
