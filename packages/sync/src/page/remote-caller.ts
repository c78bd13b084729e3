import { observeTopic } from '@varve/client';
import { causeOf, hasCode, isBlob, sizeOf, type VarveError } from '@varve/document';
import { type Transport, toEnvelope, toParcel } from '@varve/protocol';
import { syncFailed } from '../failures';
import { brokenRule, checkedPull, checkedPush } from '../remote/checks';
import type { Remote } from '../remote/contract';
import type { Answering, Asking, Question } from '../remote/messages';
import { sleep } from '../signals';
import { topicFor } from './topic';

/** A call fails after this long, and after longer if it carries much. */
const PATIENCE_MS = 30_000;
const SLOWEST_BYTES_PER_MS = 20;
const POLL_MS = 5000;

function failureOf(method: string, error: unknown): VarveError {
  if (hasCode(error, 'sync-failed')) return error;
  const { status, message } = Object(error);
  // This is how each browser's `fetch` says that the network is down.
  const isOffline = error instanceof TypeError && /fetch|network|load failed/i.test(message);
  const failure = syncFailed(
    `The remote's ${method} failed (${causeOf(error)}).`,
    isOffline ? 0 : Number.isInteger(status) ? status : undefined,
  );
  return Object.assign(failure, { cause: error });
}

/** Carries out the worker's questions on a `Remote`. Each gets an answer that keeps the contract, or a failure, in time. */
export class RemoteCaller {
  private readonly running = new Map<string, AbortController>();
  private unsubscribe: (() => void) | undefined;
  private news = new AbortController();

  constructor(
    private readonly transport: Transport,
    private readonly remote: Remote,
    private readonly isLive: boolean,
  ) {}

  async take({ asks, question }: Asking): Promise<void> {
    if (!question) return this.running.get(asks)?.abort();
    const stopping = new AbortController();
    this.running.set(asks, stopping);
    const outcome = await this.answer(question, stopping).then(
      (value) => ({ value }),
      (error) => ({ error: toEnvelope(failureOf(question.method, error)) }),
    );
    this.running.delete(asks);
    const answer: Answering = { command: 'answer', to: asks, ...outcome };
    // If the worker has gone, the sync itself says so.
    observeTopic(this.transport, topicFor(answer)).subscribe({ error: () => undefined });
  }

  stop(): void {
    for (const stopping of this.running.values()) stopping.abort();
    this.unsubscribe?.();
    this.unsubscribe = undefined;
  }

  private async answer(question: Question, stopping: AbortController): Promise<unknown> {
    const { signal } = stopping;
    // Only the tab that syncs listens, and it does so before its first pull, so that no change falls between the two.
    if (this.isLive && !this.unsubscribe && this.remote.subscribe) {
      const stop = this.remote.subscribe(() => this.news.abort());
      if (typeof stop !== 'function') throw brokenRule('subscribe gives the function that stops it', stop);
      this.unsubscribe = stop;
    }
    if (question.method === 'news') {
      await sleep(this.remote.subscribe ? 2 * PATIENCE_MS : POLL_MS, signal, this.news.signal);
      if (!signal.aborted) this.news = new AbortController();
      return undefined;
    }
    const bytes = 'blob' in question ? question.blob.size : 'size' in question ? question.size : sizeOf(question);
    const patience = PATIENCE_MS + bytes / SLOWEST_BYTES_PER_MS;
    const answered = new AbortController();
    const late = sleep(patience, signal, answered.signal).then(() => {
      if (answered.signal.aborted) return;
      stopping.abort();
      const rule = `${question.method} answers within ${Math.round(patience / 1000)} s`;
      throw syncFailed(`The remote broke a rule: ${rule}.`, 0, { rule, timedOut: true });
    });
    return Promise.race([late, this.call(question, signal)]).finally(() => answered.abort());
  }

  private async call(question: Exclude<Question, { method: 'news' }>, signal: AbortSignal): Promise<unknown> {
    const { remote } = this;
    const { collection } = question;
    if (question.method === 'pull') {
      const { checkpoint, limit } = question;
      const asked = structuredClone(checkpoint);
      const pulled = checkedPull(await remote.pull({ collection, checkpoint: asked, limit, signal }), checkpoint);
      return { ...pulled, changes: toParcel(pulled.changes) };
    }
    if (question.method === 'push') {
      const { checkpoint, changes } = question;
      // The remote may alter what it is given.
      const sent = changes.map((change) => ({ ...change }));
      return checkedPush(await remote.push({ collection, checkpoint, changes, signal }), sent);
    }
    const { digest } = question;
    if (question.method === 'putBlob') {
      if (!remote.putBlob) return 'it holds a blob, and the remote has no putBlob';
      const { rejected } = Object(await remote.putBlob({ collection, digest, blob: question.blob, signal }));
      return typeof rejected === 'string' ? rejected : undefined;
    }
    const blob = await remote.getBlob?.({ collection, digest, signal });
    if (blob != null && !isBlob(blob)) throw brokenRule('getBlob gives a Blob, or undefined', blob);
    return blob ?? undefined;
  }
}
