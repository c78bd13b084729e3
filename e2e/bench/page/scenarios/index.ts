import { live } from './live';
import { openings } from './openings';
import { reads } from './reads';
import type { Scenario } from './scenario';
import { writes } from './writes';

export const scenarios: readonly Scenario[] = [...writes, ...reads, ...openings, ...live];

export function scenarioNamed(name: string): Scenario {
  const found = scenarios.find((scenario) => scenario.name === name);
  if (found) return found;
  throw new Error(`No scenario is named "${name}". Choose from: ${scenarios.map((each) => each.name).join(', ')}.`);
}
