import { median } from './page/median';
import { figure, markdownTable, spread } from './report';
import type { RunSize } from './run-size';

/** Milliseconds, by the name of the work. */
export type Timings = Record<string, number>;

/** A benchmark with its own page, data and peer. */
export interface Contest {
  readonly name: string;
  /** The folder of its page, if that is not its name. */
  readonly page?: string;
  /** Gives its report. `folder` is for its profiles, and what it puts into `site` there is served. */
  run(options: RunSize, url: string, folder: string): Promise<string>;
}

/** A table of Varve and a peer, which take turns at going first. `sample` is given `varve` or the peer's name. */
export async function sideBySide(
  title: string,
  peer: string,
  runs: number,
  sample: (side: string) => Promise<Timings>,
): Promise<string> {
  const sides = ['varve', peer];
  const samples = new Map(sides.map((side) => [side, [] as Timings[]]));
  for (let run = 0; run < runs; run++) {
    for (const side of run % 2 ? sides.toReversed() : sides) {
      const timings = await sample(side);
      console.error(`${title}, run ${run + 1}, ${side}: ${Object.values(timings).map(figure).join('; ')} ms`);
      samples.get(side)?.push(timings);
    }
  }
  const rows = Object.keys(samples.get('varve')?.[0] ?? {}).map((work) => {
    const [own, peers] = sides.map((side) => samples.get(side)?.map((timings) => timings[work]) ?? []);
    return [work, spread(own), spread(peers), `${figure(median(peers) / median(own))}x`];
  });
  return markdownTable([title, ...sides, `speed against ${peer}`], rows);
}
