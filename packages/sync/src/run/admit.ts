import { causeOf, fromPortable, hasCode, snapshot, VarveError } from '@varve/document';
import { admitVersion, checkedSteps, type DeclaredCollection, type Row, type ServiceHost } from '@varve/engine';
import { Lens, type ReversibleSteps } from '@varve/schema';
import type { Held } from '../journal/layout';
import { checkedDocument, wholeDocument } from '../merge/resolve';

/** The steps that came with a document of a later version, checked, or else why this code cannot follow them. */
export function stepsFrom(declared: DeclaredCollection, version: number, json: unknown): ReversibleSteps | string {
  let given: unknown;
  try {
    given =
      json === undefined
        ? declared.upgrades.stepsTo(version)
        : snapshot(
            fromPortable(json, () => new Blob()),
            'steps',
            'outdated',
          );
  } catch {
    // They are refused as missing.
  }
  try {
    return checkedSteps(declared, version, given);
  } catch (error) {
    return problemOf(error).message;
  }
}

/**
 * The row to store for one that has come from a server. It throws if it is invalid, and throws `outdated` if it is of a
 * later version that this code cannot show. `steps` lead to such a version.
 */
export async function admitted(
  host: ServiceHost,
  declared: DeclaredCollection,
  key: string,
  row: Row,
  steps: ReversibleSteps | undefined,
): Promise<Row> {
  const [document, version] = row;
  const { newest, parts } = declared;
  if (parts.versions.some(({ number, source }) => number > version && source.changesId))
    throw new RangeError('It is from before the collection changed its ids');
  if (steps) await admitSteps(host, declared, version, steps, document);
  // An older one is stored as it is, and migrates lazily like any other.
  if (version === newest.number) return [wholeDocument(declared, key, row, version), ...row.slice(1)] as unknown as Row;
  checkedDocument(declared, key, row);
  return row;
}

/** Why a document is held, given what `admitted` threw. A failure of this device is thrown on. */
export function problemOf(error: unknown): Omit<Held, 'json'> {
  if (['storage-unavailable', 'quota-exceeded', 'conflict', 'corrupt'].includes((error as VarveError)?.code))
    throw error;
  if (!hasCode(error, 'outdated')) return { reason: 'invalid', message: causeOf(error) };
  return { reason: 'newer-version', message: error.message.split(' Nothing was changed')[0] };
}

async function admitSteps(
  host: ServiceHost,
  declared: DeclaredCollection,
  version: number,
  steps: ReversibleSteps,
  document: Row[0],
): Promise<void> {
  try {
    // Steps are kept for good, so they must first have made sense of a document.
    new Lens(declared.newest, steps).shown(document, version);
  } catch (error) {
    throw new VarveError('outdated', `It has version ${version}, and ${(error as Error).message}.`);
  }
  const { view } = await host.lastSeen(declared);
  if ((await admitVersion(view, declared, version, steps)) === view) return;
  await host.write(async (latest) => ({
    draft: await admitVersion(latest, declared, version, steps),
    result: undefined,
  }));
  await host.lastSeen(declared);
}
