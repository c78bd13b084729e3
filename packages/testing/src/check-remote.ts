import { checkOptions } from '@varve/client';
import { causeOf, equalityKey, identical, show, VarveError } from '@varve/document';
import { digestOf } from '@varve/engine';
import type { Id } from '@varve/schema';
import type { Remote } from '@varve/sync';
import { type RemoteCheckOptions, RemoteProbe } from './remote-probe';

/** A rule that takes longer than this is broken. */
const PATIENCE_MS = 15_000;
const NOTICE_MS = 5000;

function need(isKept: unknown, problem: string): void {
  if (!isKept) throw new Error(problem);
}

async function expectAll(probe: RemoteProbe, from: unknown, ids: readonly Id[], limit: number): Promise<void> {
  const { documents } = await probe.pullAll(from, limit);
  const missing = ids.filter((id) => !documents.has(equalityKey(id)));
  need(missing.length === 0, `${missing.length} of ${ids.length} documents were never pulled`);
}

const RULES: Readonly<Record<string, (probe: RemoteProbe, start: unknown) => Promise<void>>> = {
  async 'an accepted change is pulled, with its revision and its content'(probe, start) {
    const change = probe.change(probe.newId(), null, `'"\\; é 😀 <b>`);
    const { revision, document = change.document } = await probe.accept(change);
    const pulled = (await probe.pullAll(start)).documents.get(equalityKey(change.id));
    need(
      pulled?.revision === revision,
      `push gave the revision ${show(revision)}, and pull gave ${show(pulled?.revision)}`,
    );
    need(
      identical(pulled?.document, document),
      `${JSON.stringify(document)} came back as ${JSON.stringify(pulled?.document)}`,
    );
  },

  async 'a change from an old revision is a conflict, which gives the present document'(probe) {
    const id = probe.newId();
    const first = await probe.accept(probe.change(id, null));
    const second = await probe.accept(probe.change(id, first.revision));
    for (const change of [
      probe.change(id, first.revision),
      probe.change(id, null),
      probe.deletion(id, first.revision),
    ]) {
      const [result] = await probe.push(change);
      need(
        'conflict' in result,
        `a change from ${show(change.baseRevision)} overwrote revision ${show(second.revision)}`,
      );
      need(
        'conflict' in result && result.conflict.revision === second.revision,
        'the conflict has another revision than the last',
      );
    }
  },

  async 'a repeated changeId is answered as it was then, and changes nothing'(probe, start) {
    const change = probe.change(probe.newId(), null);
    const { revision } = await probe.accept(change);
    const later = await probe.accept(probe.change(change.id, revision));
    const [again] = await probe.push(change);
    need(
      'revision' in again && again.revision === revision,
      `it was first given ${show(revision)}, and then ${JSON.stringify(again)}`,
    );
    need(
      (await probe.pullAll(start)).documents.get(equalityKey(change.id))?.revision === later.revision,
      'it was applied again',
    );
  },

  async 'a deletion is pulled as a null document, and the id can be used again'(probe, start) {
    const id = probe.newId();
    const { revision } = await probe.accept(probe.change(id, null));
    const { checkpoint } = await probe.pullAll(start);
    const deleted = await probe.accept(probe.deletion(id, revision));
    need((await probe.pullAll(checkpoint)).documents.get(equalityKey(id))?.document === null, 'no tombstone came');
    await probe.accept(probe.change(id, deleted.revision));
  },

  async 'an edit is pulled by a device that already has the document'(probe, start) {
    const id = probe.newId();
    const { revision } = await probe.accept(probe.change(id, null));
    const { checkpoint } = await probe.pullAll(start);
    await probe.accept(probe.change(id, revision));
    await expectAll(probe, checkpoint, [id], 100);
  },

  async 'each change of a push has its own result, in order'(probe) {
    const id = probe.newId();
    await probe.accept(probe.change(id, null));
    const results = await probe.push(...[probe.newId(), id, probe.newId()].map((each) => probe.change(each, null)));
    const kinds = results.map((result) => Object.keys(result)[0]).join();
    need(kinds === 'revision,conflict,revision', `a conflict between two new documents gave ${kinds}`);
  },

  async 'paging skips nothing, also among changes that were stored together'(probe, start) {
    const ids = Array.from({ length: 25 }, () => probe.newId());
    await probe.push(...ids.map((id) => probe.change(id, null)));
    await expectAll(probe, start, ids, 3);
  },

  async 'of several changes from one revision, exactly one is accepted'(probe) {
    const id = probe.newId();
    const { revision } = await probe.accept(probe.change(id, null));
    const results = await Promise.all(Array.from({ length: 8 }, () => probe.push(probe.change(id, revision))));
    const accepted = results.filter(([result]) => 'revision' in result).length;
    need(accepted === 1, `${accepted} of 8 were accepted`);
  },

  async 'a pull beside other pushes skips nothing, whatever order they commit in'(probe, start) {
    const unseen = new Set<string>();
    const writer = async (size: number): Promise<void> => {
      for (let round = 0; round < 8; round++) {
        const ids = Array.from({ length: size }, () => probe.newId());
        for (const id of ids) unseen.add(equalityKey(id));
        await probe.push(...ids.map((id) => probe.change(id, null)));
      }
    };
    let isWriting = true;
    const writing = Promise.all([1, 40, 1, 10, 2, 20].map(writer)).finally(() => {
      isWriting = false;
    });
    writing.catch(() => undefined);
    for (let [from, isLast] = [start, false]; !isLast; await new Promise((resolve) => setTimeout(resolve))) {
      isLast = !isWriting;
      const { documents, checkpoint } = await probe.pullAll(from);
      for (const id of documents.keys()) unseen.delete(id);
      from = checkpoint;
    }
    await writing;
    need(
      unseen.size === 0,
      `${unseen.size} documents were never pulled. Is the checkpoint a time, or a number from a sequence?`,
    );
  },

  async 'subscribe tells of a change'(probe) {
    let notices = 0;
    const stop = probe.remote.subscribe?.(() => notices++);
    if (!probe.remote.subscribe) return;
    need(typeof stop === 'function', 'it gave no function that stops it');
    try {
      // A notice may be sent just for connecting.
      await new Promise((resolve) => setTimeout(resolve, 200));
      notices = 0;
      await probe.accept(probe.change(probe.newId(), null));
      for (const end = Date.now() + NOTICE_MS; notices === 0 && Date.now() < end; )
        await new Promise((resolve) => setTimeout(resolve, 10));
      need(notices > 0, `no notice came within ${NOTICE_MS / 1000} s`);
    } finally {
      stop?.();
    }
  },

  async 'getBlob gives the bytes that putBlob was given'({ remote, call }) {
    if (!remote.putBlob && !remote.getBlob) return;
    const blob = new Blob([Uint8Array.from({ length: 512 }, (_, at) => at)]);
    const digest = await digestOf(blob);
    await remote.putBlob?.({ ...call, digest, blob });
    const back = await remote.getBlob?.({ ...call, digest });
    need(back && identical(await back.arrayBuffer(), await blob.arrayBuffer()), 'other bytes came back, or none');
  },
};

/**
 * Tries a back end against the contract of a `Remote`. It rejects with `sync-failed`, naming each rule that is broken.
 * `makeRemote` is called for each rule. The documents that it writes are left behind, so use a database for tests.
 *
 * @example
 * ```ts
 * import { httpRemote } from 'varve/sync';
 * import { checkRemote } from 'varve/testing';
 *
 * await checkRemote(() => httpRemote('http://localhost:3000/sync'), {
 *   collection: 'tasks',
 *   document: (id, title) => ({ id, title, done: false }),
 * });
 * ```
 */
export async function checkRemote(
  makeRemote: () => Remote | Promise<Remote>,
  options?: RemoteCheckOptions,
): Promise<void> {
  const isFunction = [(value: unknown) => typeof value === 'function', 'a function'] as const;
  const settings = checkOptions(
    options,
    {
      collection: [(value) => typeof value === 'string', 'a string'],
      document: isFunction,
      id: isFunction,
      version: [Number.isInteger, 'a whole number'],
    },
    'checkRemote',
  );
  if (typeof makeRemote !== 'function')
    throw new VarveError(
      'invalid-argument',
      `checkRemote needs a function that gives a Remote, not ${show(makeRemote)}.`,
    );
  const broken: { readonly rule: string; readonly problem: string }[] = [];
  for (const [rule, check] of Object.entries(RULES)) {
    const ending = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const run = async (): Promise<void> => {
      const probe = new RemoteProbe(await makeRemote(), settings, ending.signal);
      await check(probe, (await probe.pullAll(undefined)).checkpoint);
    };
    const isLate = await Promise.race([
      run().catch(
        (error) => void broken.push({ rule, problem: error?.name === 'Error' ? error.message : causeOf(error) }),
      ),
      new Promise((resolve) => {
        timer = setTimeout(resolve, PATIENCE_MS, true);
      }),
    ]);
    clearTimeout(timer);
    if (isLate)
      broken.push({
        rule,
        problem: `it did not end within ${PATIENCE_MS / 1000} s, so the other rules were not tried`,
      });
    ending.abort();
    if (isLate) break;
  }
  if (broken.length === 0) return;
  const lines = broken.map(({ rule, problem }) => `\n- ${rule}: ${problem}`);
  throw new VarveError('sync-failed', `The remote breaks these rules:${lines.join('')}`, { broken: [...broken] });
}
