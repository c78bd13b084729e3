import type { TransferOptions } from 'varve/transfer';
import { alertBox, bar, button, element } from './elements';

/** Runs one transfer at a time. It belongs to the panel and not to a view, so a transfer outlasts a change of view. */
export class Transfers {
  readonly #problem = alertBox();
  readonly #outcome = element('p', { role: 'status', hidden: '' });
  readonly #progress = element('progress', { 'aria-label': 'Transfer' });
  readonly #working = bar(
    this.#progress,
    button('Stop', () => this.stop()),
  );
  readonly node = element('div', { class: 'strip', hidden: '' }, this.#working, this.#problem.node, this.#outcome);
  #running: AbortController | undefined;

  get isBusy(): boolean {
    return this.#running !== undefined;
  }

  async run(work: (options: TransferOptions) => Promise<string>): Promise<void> {
    if (this.#running) return;
    this.#running = new AbortController();
    this.#show(true);
    const onProgress: TransferOptions['onProgress'] = ({ done, total }) =>
      total ? this.#progress.setAttribute('value', `${done / total}`) : this.#progress.removeAttribute('value');
    await work({ signal: this.#running.signal, onProgress }).then(
      (text) => this.#show(false, text),
      (error) => this.#show(false, '', error),
    );
    this.#running = undefined;
  }

  stop(): void {
    this.#running?.abort();
  }

  /** Takes away the report of a transfer that has ended. */
  clear(): void {
    this.node.hidden = !this.#running;
  }

  #show(isWorking: boolean, outcome = '', error?: unknown): void {
    this.node.hidden = false;
    this.#working.hidden = !isWorking;
    this.#outcome.hidden = outcome === '';
    this.#outcome.textContent = outcome;
    this.#problem.show(error);
  }
}
