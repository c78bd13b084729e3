import { factsOf, hashKey, mapBlobs, refOf, toPortable } from '@varve/document';
import { digestIn } from '../blobs';
import type { Totals } from '../journal/layout';
import { updatedAt } from '../merge/resolve';
import { type Member, statesOf } from '../run/round-state';
import type { Departure, Written } from '../run/upstream';
import { arrivalOf, type RemoteRound, revisionIn, revOf } from './arrivals';
import type { LocalChange } from './contract';

function changeOf({ declared }: Member, device: string, { key, change, row, parent }: Departure): LocalChange {
  const reference = (blob: Blob): Blob => ({ $blob: factsOf(refOf(blob) as never) }) as unknown as Blob;
  const document = row ? mapBlobs(row[0], reference) : null;
  const version = row?.[1] ?? declared.newest.number;
  const steps = row && declared.upgrades.stepsTo(version);
  // A power cut can make a device use a number again. The hash keeps that change from passing for the first.
  const hash = hashKey([key, parent?.rev, row?.[3], row?.[4], row?.[2]]).trim();
  return {
    id: declared.identity.idFromKey(key),
    changeId: `${device}:${change}:${hash}`,
    baseRevision: revisionIn(parent?.rev),
    document,
    version,
    ...(row && { createdAt: row[3], updatedAt: updatedAt(row) }),
    ...(typeof row?.[5] === 'number' && { expiresAt: row[5] }),
    ...(steps && { steps: toPortable(steps, () => null) }),
  };
}

/** Sends each change's blobs, and then the changes. */
export async function send(
  run: RemoteRound,
  member: Member & { readonly name: string },
  { device, since: checkpoint }: Totals,
  departures: readonly Departure[],
): Promise<Written[]> {
  const [{ ask, signal }, { name: collection }] = [run, member];
  const written = new Map<Departure, Written>();
  for (const departure of departures) {
    for (const [name, blob] of departure.fresh) {
      const reason = await ask({ method: 'putBlob', collection, digest: digestIn(name), blob }, signal);
      if (reason) written.set(departure, { error: 'rejected', reason });
    }
  }
  const going = departures.filter((departure) => !written.has(departure));
  const changes = going.map((departure) => changeOf(member, device, departure));
  const results = changes.length > 0 ? await ask({ method: 'push', collection, checkpoint, changes }, signal) : [];
  const states = await statesOf(
    run,
    member,
    going.map(({ key }) => key),
  );
  for (const [at, result] of results.entries()) {
    const { key } = going[at];
    if ('rejected' in result) written.set(going[at], { error: 'rejected', reason: result.rejected });
    else if ('conflict' in result)
      written.set(going[at], {
        error: 'conflict',
        arrival: await arrivalOf(run, member, key, result.conflict, states[at]),
      });
    else if (!result.document) written.set(going[at], { rev: revOf(result.revision) });
    else {
      // The change is acknowledged under no revision, so that the amended copy is merged as any other news is.
      const { steps: _steps, ...change } = changes[at];
      const amended = { ...change, ...result, document: result.document };
      written.set(going[at], {
        rev: '',
        arrival: await arrivalOf(run, member, key, amended, { revision: { rev: '' } }),
      });
    }
  }
  return departures.map((departure) => written.get(departure) as Written);
}
