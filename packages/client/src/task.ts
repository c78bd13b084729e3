import { VarveError } from '@varve/document';
import type { Progress, TaskUpdate, Topic, Transport } from '@varve/protocol';
import { checkOptions, type OptionRules } from './check-options';
import { observeTopic } from './live/observe';

export interface TaskOptions {
  /** Stops the task, which then rejects with `aborted`. What it has done stays done. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const TASK_RULES: OptionRules = {
  signal: [(value) => value instanceof AbortSignal, 'an AbortSignal'],
  onProgress: [(value) => typeof value === 'function', 'a function'],
};

/** Runs a long task in the worker, and gives its result. */
export function runTask<Result>(transport: Transport, topic: Topic, options: TaskOptions | undefined): Promise<Result> {
  return new Promise((resolve, reject) => {
    const { signal, onProgress } = checkOptions(options, TASK_RULES, 'A task');
    const aborted = (): void =>
      reject(new VarveError('aborted', 'The task was cancelled. Start it again to go on from where it stopped.'));
    if (signal?.aborted) return aborted();
    const subscription = observeTopic<TaskUpdate>(transport, topic).subscribe({
      next: (update) => (update.progress ? onProgress?.(update.progress) : resolve(update.result as Result)),
      error: reject,
      // After a result this does nothing.
      complete: () => reject(new VarveError('closed', 'The database was closed before the task had finished.')),
    });
    const cancel = (): void => {
      subscription.unsubscribe();
      aborted();
    };
    signal?.addEventListener('abort', cancel);
    subscription.add(() => signal?.removeEventListener('abort', cancel));
  });
}
