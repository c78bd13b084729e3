import { parseArgs } from 'node:util';
import type { Contest } from './contest';
import { contests } from './contests';
import { PEER_NAMES, type PeerName } from './page/peers/names';
import { scenarioNamed, scenarios } from './page/scenarios';
import type { Scenario } from './page/scenarios/scenario';
import type { Heat, RunSize } from './run-size';

export interface Options extends RunSize {
  readonly scenarios: readonly Scenario[];
  readonly contests: readonly Contest[];
  readonly heats: readonly Heat[];
  /** Where to write a chart of the first heat. */
  readonly chart: string | undefined;
}

/** The slow peers would take hours at full size. */
function defaultHeats(documents: number): Heat[] {
  return [
    { peers: ['varve', 'dexie', 'sqlite'], documents },
    { peers: ['varve', 'rxdb', 'pouchdb'], documents: Math.ceil(documents / 20) },
  ];
}

function positive(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} must be a whole number above 0, not "${text}".`);
  return Number(text);
}

function peersNamed(names: readonly string[]): PeerName[] {
  const unknown = names.find((name) => !PEER_NAMES.some((known) => known === name));
  if (unknown !== undefined) throw new Error(`No peer is named "${unknown}". Choose from: ${PEER_NAMES.join(', ')}.`);
  return PEER_NAMES.filter((name) => names.includes(name));
}

/** Reads `--documents N`, `--runs N`, `--only name,name`, `--peers name,name` and `--chart file.svg`. */
export function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      documents: { type: 'string', default: '100000' },
      runs: { type: 'string', default: '3' },
      only: { type: 'string' },
      peers: { type: 'string' },
      chart: { type: 'string' },
    },
  });
  const only = values.only?.split(',');
  const isContest = (name: string): boolean => contests.some((contest) => contest.name === name);
  const documents = positive('documents', values.documents);
  return {
    documents,
    runs: positive('runs', values.runs),
    scenarios: only?.filter((name) => !isContest(name)).map(scenarioNamed) ?? scenarios,
    contests: contests.filter(({ name }) => only?.includes(name) ?? true),
    heats: values.peers ? [{ peers: peersNamed(values.peers.split(',')), documents }] : defaultHeats(documents),
    chart: values.chart,
  };
}
