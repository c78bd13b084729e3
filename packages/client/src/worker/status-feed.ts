import type { VarveError } from '@varve/document';
import { type ErrorEnvelope, fromEnvelope, type Status } from '@varve/protocol';
import { BehaviorSubject } from 'rxjs';

function bare(state: Status['state'], error?: VarveError): Status {
  return {
    state,
    ...(error && { error }),
    outdated: [],
    setAside: {},
    indexBuilds: [],
    collisions: [],
    migrations: [],
    replaced: false,
  };
}

/** What an app must not miss, as sentences. */
function warningsIn({ setAside, collisions, migrations }: Status): string[] {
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

/** The current status. When nobody listens, news about data goes to the console instead. */
export class StatusFeed {
  readonly subject = new BehaviorSubject(bare('closed'));
  private readonly warned = new Set<string>();

  reset(state: Status['state'], error?: VarveError): void {
    if (state !== this.subject.value.state || error) this.subject.next(bare(state, error));
  }

  receive({ error: _none, ...received }: Status<ErrorEnvelope>): void {
    const migrations = received.migrations.map(({ error, ...rest }) => ({
      ...rest,
      ...(error && { error: fromEnvelope(error) }),
    }));
    // A worker that replaces a crashed one cannot know that it does.
    const isRestart = received.state === 'opening' && this.subject.value.state === 'reconnecting';
    const status: Status = { ...received, migrations, state: isRestart ? 'reconnecting' : received.state };
    for (const warning of this.subject.observed ? [] : warningsIn(status)) {
      if (this.warned.size < this.warned.add(warning).size) console.warn(`Varve: ${warning}`);
    }
    this.subject.next(status);
  }
}
