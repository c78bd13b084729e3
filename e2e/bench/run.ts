import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chart } from './chart';
import { type Options, readOptions } from './options';
import type { Sample } from './page/main';
import { BASIC_PEERS, type PeerName } from './page/peers/names';
import type { Scenario } from './page/scenarios/scenario';
import { Profiles } from './profiles';
import { figure, type Result, report, scenarioTable } from './report';
import type { Heat } from './run-size';
import { startSite } from './site';
import { browserVersion } from './with-page';

function entrants(scenario: Scenario, { peers }: Heat): PeerName[] {
  return peers.filter((peer) => scenario.isBasic || !BASIC_PEERS.includes(peer));
}

async function measure(profiles: Profiles, scenario: Scenario, heat: Heat, runs: number): Promise<Result> {
  const peers = entrants(scenario, heat);
  const samples = new Map<PeerName, Sample[]>();
  let first: (Sample & { readonly peer: PeerName }) | undefined;
  for (let run = 0; run < runs; run++) {
    // Peers take turns at going first, so that a drift in the machine's speed favours none.
    for (const peer of run % 2 ? peers.toReversed() : peers) {
      const sample = await profiles.sample(peer, scenario, heat.documents);
      console.error(`${scenario.name}, run ${run + 1}, ${peer}: ${figure(sample.milliseconds)} ms`);
      first ??= { ...sample, peer };
      if (sample.digest !== first.digest) {
        const given = `${first.peer} gave ${first.rows} rows, and ${peer} gave ${sample.rows}`;
        throw new Error(`The results of ${scenario.name} differ in content or order: ${given}.`);
      }
      samples.set(peer, [...(samples.get(peer) ?? []), sample]);
    }
  }
  return { scenario, samples };
}

async function benchmark(options: Options, folder: string): Promise<string> {
  const site = await startSite(join(folder, 'site'), options.documents);
  try {
    const profiles = new Profiles(folder, site.url);
    const tables: string[] = [];
    for (const heat of options.heats) {
      const results: Result[] = [];
      for (const scenario of options.scenarios)
        if (entrants(scenario, heat).length >= Math.min(2, heat.peers.length))
          results.push(await measure(profiles, scenario, heat, options.runs));
      if (results.length === 0) continue;
      if (options.chart && tables.length === 0) await writeFile(options.chart, chart(results, heat));
      tables.push(scenarioTable(results, heat));
    }
    for (const contest of options.contests) tables.push(await contest.run(options, site.url, folder));
    return report(tables, options, browserVersion);
  } finally {
    await site.close();
  }
}

const folder = await mkdtemp(join(tmpdir(), 'varve-bench-'));
try {
  console.log(await benchmark(readOptions(), folder));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  await rm(folder, { recursive: true, maxRetries: 3 });
}
