import { BehaviorSubject } from 'rxjs';
import { VarveError } from 'varve';
import { byId, create } from './elements';
import { inPlainWords } from './plain-words';

export interface TaskControls {
  readonly signal: AbortSignal;
  readonly onProgress: (progress: { readonly done: number; readonly total: number | undefined }) => void;
}

/** What the running task is doing. There is one at a time, since some of them reopen the database. */
export const runningTask$ = new BehaviorSubject<string | undefined>(undefined);

const askBeforeLeaving = (event: Event): void => event.preventDefault();

function failure(error: unknown): HTMLElement {
  const wasStopped = error instanceof VarveError && error.code === 'aborted';
  return create('p', { className: wasStopped ? 'hint' : 'error' }, inPlainWords(error));
}

/** Runs long work with a progress bar and a Stop button in `#<area>-task`, and then says there how it ended. */
export async function runTask(
  area: string,
  label: string,
  work: (task: TaskControls) => Promise<string | HTMLElement>,
): Promise<void> {
  const output = byId(`${area}-task`);
  const opener = document.activeElement as HTMLElement | null;
  const aborter = new AbortController();
  const bar = create('progress', {});
  const stop = create('button', { type: 'button', onclick: () => aborter.abort() }, 'Stop');
  output.replaceChildren(create('label', {}, label, bar), stop);
  stop.focus();
  runningTask$.next(label);
  addEventListener('beforeunload', askBeforeLeaving);

  const onProgress: TaskControls['onProgress'] = ({ done, total }) =>
    total ? Object.assign(bar, { value: done / total }) : bar.removeAttribute('value');
  const outcome = await work({ signal: aborter.signal, onProgress }).catch(failure);

  removeEventListener('beforeunload', askBeforeLeaving);
  runningTask$.next(undefined);
  if (document.activeElement === stop) opener?.focus();
  output.replaceChildren(typeof outcome === 'string' ? create('p', { className: 'outcome' }, outcome) : outcome);
}

export function startTasks(): void {
  runningTask$.subscribe((label) => {
    for (const fieldset of document.querySelectorAll<HTMLFieldSetElement>('.between-tasks'))
      fieldset.disabled = label !== undefined;
    for (const hint of document.querySelectorAll<HTMLElement>('.while-busy')) {
      hint.textContent = label ? `${label}. These wait until that has finished.` : '';
      hint.hidden = label === undefined;
    }
  });
}
