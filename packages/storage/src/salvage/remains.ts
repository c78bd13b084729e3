import { hasCode } from '@varve/document';
import type { Backend } from '../backend';
import { checkHead, keyIdOf, NO_HEAD } from '../disk/head';
import { decodeIfSound, HEAD, rootsOf } from '../disk/records';
import type { Keyring } from '../encryption/keyring';
import type { ChangeRecord, CheckpointRecord } from '../log';
import { randomId } from '../random-id';
import type { Head, Roots } from '../view';

/** What can still be read of the head, the roots and the log. Each record has passed its checksum and its seal. */
export interface Remains {
  /** In place of a lost head, one that names a commit which the log lacks. So it still reads as damaged. */
  readonly head: Head;
  readonly isHeadLost: boolean;
  readonly roots: Roots | undefined;
  readonly spare: CheckpointRecord | undefined;
  /** The commits since the checkpoint, in order. */
  readonly log: ReadonlyMap<number, ChangeRecord>;
}

function soundHead(stored: unknown, keyId: string | undefined): Head {
  try {
    const head = checkHead(stored);
    return keyIdOf(stored) === keyId ? head : NO_HEAD;
  } catch (error) {
    if (!hasCode(error, 'corrupt')) throw error;
    return NO_HEAD;
  }
}

export async function readRemains(backend: Backend, keyring: Keyring, willWrite: boolean): Promise<Remains> {
  const token = await keyring.storedToken();
  const [storedHead, storedRoots, { keys, values }] = await backend.read([
    HEAD,
    rootsOf(NO_HEAD),
    { store: 'log', from: 0, before: Infinity, withValues: true },
  ]);
  const numbers = keys.map(Number);
  const records = values.map(decodeIfSound<Partial<ChangeRecord & CheckpointRecord>>);
  const sound = soundHead(storedHead, (await keyring.current())?.id);
  const [first = 1, last = 0] = [numbers.at(0), numbers.at(-1)];
  const isHeadLost = sound === NO_HEAD || sound.commit < last;
  // A checkpoint deletes the log before its own record, so that record is the first, unless it is lost too.
  const guess = storedRoots === undefined && first === 1 ? 0 : first - Number(!!records[0]?.changes);
  const checkpoint = records[0]?.recent ? first : isHeadLost ? guess : Math.min(sound.checkpoint, first);
  const head = isHeadLost
    ? { ...NO_HEAD, database: randomId(), token: randomId(), commit: Math.max(last, checkpoint) + 1, checkpoint }
    : { ...sound, checkpoint };
  // Only now is it known which roots to ask for. Another tab may have committed meanwhile.
  const [roots] = await backend.read([rootsOf(head)]);
  if ((await keyring.storedToken()) !== token) return readRemains(backend, keyring, willWrite);
  if (isHeadLost && willWrite) await keyring.replaceHead(head, token);
  return {
    head,
    isHeadLost,
    roots: decodeIfSound<Roots>(roots) ?? (checkpoint === 0 ? {} : undefined),
    spare: records[0]?.recent && (records[0] as CheckpointRecord),
    log: new Map(
      numbers.flatMap((number, at) =>
        number > checkpoint && Array.isArray(records[at]?.changes) ? [[number, records[at] as ChangeRecord]] : [],
      ),
    ),
  };
}
