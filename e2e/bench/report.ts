import { availableParallelism, cpus, totalmem, type } from 'node:os';
import type { Sample } from './page/main';
import { median } from './page/median';
import type { PeerName } from './page/peers/names';
import type { Scenario } from './page/scenarios/scenario';
import type { Heat, RunSize } from './run-size';

export interface Result {
  readonly scenario: Scenario;
  readonly samples: ReadonlyMap<PeerName, readonly Sample[]>;
}

/** Three significant digits, or more where it takes more to reach the decimal point. */
export function figure(value: number): string {
  return value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
}

export function spread(times: readonly number[]): string {
  return `${figure(median(times))} (${figure(Math.min(...times))}–${figure(Math.max(...times))})`;
}

export function markdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function timesOf({ samples }: Result, peer: PeerName): number[] {
  return samples.get(peer)?.map((sample) => sample.milliseconds) ?? [];
}

/** How many times as fast as a peer Varve is. NaN if either sat out. */
export function speedAgainst(result: Result, peer: PeerName): number {
  return median(timesOf(result, peer)) / median(timesOf(result, 'varve'));
}

function row(result: Result, { documents, peers }: Heat): [heading: string, cell: string][] {
  const { scenario, samples } = result;
  const ifRan = (peer: PeerName, cell: string): string => (samples.has(peer) ? cell : '');
  const cells: [string, string][] = [
    ['scenario', `\`${scenario.name}\``],
    ['work', scenario.title],
    ['stored', figure(scenario.fixture(documents).documents)],
    ['rows checked', figure([...samples.values()][0][0].rows)],
  ];
  for (const peer of peers) cells.push([peer, ifRan(peer, spread(timesOf(result, peer)))]);
  if (!peers.includes('varve')) return cells;
  for (const peer of peers.filter((name) => name !== 'varve'))
    cells.push([`speed against ${peer}`, ifRan(peer, `${figure(speedAgainst(result, peer))}x`)]);
  const longest = Math.max(...(samples.get('varve') ?? []).map((sample) => sample.longestTask ?? Number.NaN));
  return Number.isNaN(longest)
    ? cells
    : [...cells, ["varve's longest page task", longest ? figure(longest) : 'under 50']];
}

export function scenarioTable(results: readonly Result[], heat: Heat): string {
  const rows = results.map((result) => row(result, heat));
  return markdownTable(
    rows[0].map(([heading]) => heading),
    rows.map((cells) => cells.map(([, cell]) => cell)),
  );
}

/** The tables, with what they were measured on. */
export function report(tables: readonly string[], options: RunSize, browserVersion: string): string {
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const runs = options.runs === 1 ? '1 run' : `${options.runs} runs`;
  return [
    `${browserVersion} on ${type()}; ${hardware}. On-disk profile, relaxed durability.`,
    `Times are in ms: the median of ${runs}, then the least and the most. A speed above 1x means that Varve is faster.`,
    ...tables.map((table) => `\n${table}`),
  ].join('\n');
}
