import { TOO_LARGE } from '../failures';
import { Part } from '../journal/layout';
import { sleep } from '../signals';
import { pull } from './pull';
import { push, settleUnanswered } from './push';
import { restorePurged, retryHeld, retryRejected } from './retries';
import { readJournal } from './round-state';
import type { Run } from './upstream';

/** A pull that takes longer than this is joined by pushes, this often. */
const PUSH_BESIDE_MS = 1000;
const MAX_PUSH_PAUSE_MS = 10_000;
/** A document that seemed too large may only have met a bad spell on the line. */
const TOO_LARGE_RETRY_MS = 5 * 60_000;

async function pullBesidePushes(run: Run): Promise<void> {
  const pulled = new AbortController();
  const keepPushing = async (): Promise<void> => {
    for (let pause = PUSH_BESIDE_MS; ; ) {
      await sleep(pause, pulled.signal);
      if (pulled.signal.aborted) return;
      const started = performance.now();
      await push(run, true);
      pause = Math.min(MAX_PUSH_PAUSE_MS, Math.max(PUSH_BESIDE_MS, performance.now() - started));
    }
  };
  // The push that follows the pull meets the same failure, and reports it.
  const pushing = run.job.direction === 'both' && keepPushing().catch(() => undefined);
  try {
    await pull(run);
  } finally {
    pulled.abort();
    await pushing;
  }
}

/** Where revisions cannot be ordered, a push beside a pull could be undone by it. So a long pull pauses for pushes. */
async function pullBetweenPushes(run: Run): Promise<void> {
  let due = performance.now() + PUSH_BESIDE_MS;
  const isPushDue = async (): Promise<boolean> => {
    if (run.job.direction !== 'both' || performance.now() < due) return false;
    for (const { declared } of run.members)
      if (await readJournal(run.host, declared, (journal) => journal.count(Part.pending))) return true;
    return false;
  };
  while (await pull(run, isPushDue)) {
    const started = performance.now();
    await push(run, true);
    due = performance.now() + Math.max(PUSH_BESIDE_MS, performance.now() - started);
  }
}

/** The rounds of one sync. The first that succeeds also tries again all that was held or rejected before it. */
export class Rounds {
  private hasStarted = false;
  private lastRetry = performance.now();

  async run(run: Run, greets: boolean): Promise<void> {
    const { direction } = run.job;
    const isFirst = !this.hasStarted;
    // After an upgrade, what was held for it appears even if the server cannot be reached.
    if (isFirst) await retryHeld(run, (_, needsServer) => !needsServer);
    if (greets) await run.upstream.greet();
    if (isFirst || performance.now() - this.lastRetry > TOO_LARGE_RETRY_MS) {
      await retryRejected(run, (message) => isFirst || message.startsWith(TOO_LARGE));
      this.lastRetry = performance.now();
    }
    if (!run.upstream.fetch) await settleUnanswered(run);
    if (direction !== 'push') {
      await (run.upstream.fetch ? pullBesidePushes : pullBetweenPushes)(run);
      await restorePurged(run);
    }
    await retryHeld(run, ({ reason }, needsServer) => reason === 'duplicate-key' || (isFirst && needsServer));
    this.hasStarted = true;
    if (direction !== 'pull') await push(run);
    if (direction === 'both' && (await run.upstream.needsPullAfterPush())) await pull(run);
    for (const mishap of run.mishaps.values()) {
      this.hasStarted = false;
      throw mishap;
    }
  }
}
