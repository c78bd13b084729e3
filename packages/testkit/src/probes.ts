import type { Setup } from '@varve/engine';

/** What a test can be told from inside an engine, on whichever thread that runs. */
export interface Report {
  /** What the schema's own code passed to `kit.tell`. */
  readonly told?: string;
  /** The store of each record or range in one read of the backend, unless only its keys were listed. */
  readonly read?: readonly string[];
  /** The same for the writes of one update. */
  readonly wrote?: readonly string[];
  readonly durability?: string;
}

/** The same set-up, with a backend that reports each call. */
export function reporting(setup: Setup, report: (report: Report) => void): Setup {
  const platformFor: Setup['platformFor'] = (options) => {
    const platform = setup.platformFor(options);
    const { backend } = platform;
    const [read, update] = [backend.read.bind(backend), backend.update.bind(backend)];
    backend.read = (lookups) => {
      report({ read: lookups.filter((each) => 'key' in each || each.withValues).map(({ store }) => store) });
      return read(lookups);
    };
    backend.update = (step) => {
      report({ wrote: step.writes?.map(({ store }) => store) ?? [], durability: step.durability });
      return update(step);
    };
    return platform;
  };
  return { ...setup, platformFor };
}

/** An engine's clock, which a test can set ahead. */
export class TestClock {
  onTravel?: () => void;

  constructor(public ahead = 0) {}

  travel(ahead: number): void {
    this.ahead = ahead;
    this.onTravel?.();
  }
}
