import type { ErrorEnvelope, Status } from '@varve/protocol';

/** What an app must not miss, as sentences. */
export function warningsIn({ setAside, collisions, migrations }: Status<ErrorEnvelope>): string[] {
  return [
    ...Object.keys(setAside).map(
      (name) => `Some documents in "${name}" do not upgrade, and queries leave them out. See migrationFailures().`,
    ),
    ...collisions.map(
      ({ collection, index }) => `Documents in "${collection}" collide in the unique index "${index}". See status$.`,
    ),
    ...migrations.flatMap(({ error }) => error?.message ?? []),
  ];
}
