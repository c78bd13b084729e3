import { hasCode } from '@varve/document';
import type { Connection } from '../disk/connection';
import { decode } from '../disk/disk';
import { checkHead, keyIdOf, NO_HEAD } from '../disk/head';
import { placeName, readRecord, rootsPlace } from '../disk/records';
import { resultOf, transact } from '../disk/transact';
import { PROGRESS } from '../encryption/encrypt-in-place';
import { sealHead, verifyHead } from '../encryption/head-seal';
import { type Access, otherKey } from '../encryption/keyring';
import { KEY } from '../encryption/unlock';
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

async function soundHead({ dataKey }: Access, stored: unknown): Promise<Head> {
  try {
    const head = checkHead(stored);
    if (dataKey) await verifyHead(dataKey, head);
    return keyIdOf(stored) === dataKey?.id ? head : NO_HEAD;
  } catch (error) {
    if (!hasCode(error, 'corrupt')) throw error;
    return NO_HEAD;
  }
}

/** Stores a stand-in for a lost head, since nothing can be written without one. */
function replaceHead(connection: Connection, { dataKey }: Access, head: Head, lost: unknown): Promise<void> {
  return connection.use(async (database) => {
    const stored = dataKey ? await sealHead(dataKey, head) : head;
    await transact(database, ['meta'], 'strict', (transaction, then) => {
      const meta = transaction.objectStore('meta');
      then(meta.get('head'), (current) => {
        if (current?.token !== (lost as Head | undefined)?.token) return;
        meta.put(stored, 'head');
        if (dataKey?.record) meta.put(dataKey.record, KEY);
        // Going on with a half-finished encryption would seal the rescued records a second time.
        meta.delete(PROGRESS);
      });
    });
  });
}

export async function readRemains(connection: Connection, access: Access, willWrite: boolean): Promise<Remains> {
  const [[storedHead, storedRoots, key], numbers, bytes] = await connection.use(async (database) => {
    const transaction = database.transaction(['meta', 'log']);
    const [meta, log] = [transaction.objectStore('meta'), transaction.objectStore('log')];
    const keys = (await resultOf(log.getAllKeys())).filter((each) => typeof each === 'number');
    return Promise.all([
      Promise.all(['head', 'roots', KEY].map((name) => readRecord(meta, name))),
      keys,
      Promise.all(keys.map((number) => readRecord(log, number))),
    ]);
  });
  if (key !== undefined && !access.dataKey) throw otherKey();
  const read = <Value>(place: string, stored: unknown): Promise<Value | undefined> =>
    decode(access.codec, place, stored).catch(() => undefined) as Promise<Value | undefined>;
  const records = await Promise.all(
    numbers.map((number, at) =>
      read<Partial<ChangeRecord & CheckpointRecord>>(placeName({ store: 'log', key: number }), bytes[at]),
    ),
  );
  const sound = await soundHead(access, storedHead);
  const [first = 1, last = 0] = [numbers.at(0), numbers.at(-1)];
  const isHeadLost = sound === NO_HEAD || sound.commit < last;
  // A checkpoint deletes the log before its own record, so that record is the first, unless it is lost too.
  const guess = storedRoots === undefined && first === 1 ? 0 : first - Number(!!records[0]?.changes);
  const checkpoint = records[0]?.recent ? first : isHeadLost ? guess : Math.min(sound.checkpoint, first);
  const head = isHeadLost
    ? { ...NO_HEAD, database: randomId(), token: randomId(), commit: Math.max(last, checkpoint) + 1, checkpoint }
    : { ...sound, checkpoint };
  if (isHeadLost && willWrite) await replaceHead(connection, access, head, storedHead);
  return {
    head,
    isHeadLost,
    roots: (await read<Roots>(rootsPlace(head), storedRoots)) ?? (checkpoint === 0 ? {} : undefined),
    spare: records[0]?.recent && (records[0] as CheckpointRecord),
    log: new Map(
      numbers.flatMap((number, at) =>
        number > checkpoint && Array.isArray(records[at]?.changes) ? [[number, records[at] as ChangeRecord]] : [],
      ),
    ),
  };
}
