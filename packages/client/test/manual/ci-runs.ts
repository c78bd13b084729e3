import { vi } from 'vitest';

type Settings = Record<string, string>;

/** One start of Vitest or Playwright. `wrapper` is the script that starts a server around it, if there is one. */
export interface Run {
  readonly runner: 'vitest' | 'playwright';
  readonly words: readonly string[];
  readonly settings: Settings;
  readonly wrapper?: string;
}

function expand(line: string, scripts: Settings, inherited: Settings): Run[] {
  // After `||`, a failing test would not fail the script.
  if (/\||;/.test(line)) return [];
  return line.split('&&').flatMap((command): Run[] => {
    const words = command.trim().replaceAll("'", '').split(/\s+/);
    const settings = { ...inherited };
    while (/^\w+=/.test(words[0])) Object.assign(settings, Object.fromEntries([words.shift().split('=')]));
    const script = /^npm (?:run )?(\S+)$/.exec(words.join(' '))?.[1];
    if (script) return expand(scripts[script] ?? '', scripts, settings);
    const [, wrapper, runner, rest] =
      /^(?:npx |tsx (\S+) )?(vitest(?= run)|playwright(?= test)) \w+(.*)$/.exec(words.join(' ')) ?? [];
    return runner
      ? [{ runner: runner as Run['runner'], words: rest.split(' ').filter(Boolean), settings, wrapper }]
      : [];
  });
}

/** The runs that a shell script always makes. A line that is not understood counts as running nothing. */
export function runsOf(shellScript: string, scripts: Settings): Run[] {
  const exported: Settings = {};
  const runs: Run[] = [];
  let depth = 0;
  for (const line of shellScript.split('\n').map((text) => text.replace(/(^|\s)#.*/, '').trim())) {
    if (/^(if|case|for|while|until)\b|\{$/.test(line)) depth++;
    if (/(^|; *)(fi|esac|done|\})$/.test(line)) depth--;
    else if (depth > 0) continue;
    else if (/^exit\b/.test(line)) break;
    else if (line.startsWith('export ')) Object.assign(exported, Object.fromEntries([line.slice(7).split('=')]));
    else runs.push(...expand(line, scripts, exported));
  }
  return runs;
}

const configs = new Map<string, object>();

/** The runner's real config, as it is under a run's settings. */
async function configOf({ runner, settings }: Run) {
  const key = new URLSearchParams({ runner, ...settings }).toString();
  if (configs.has(key)) return configs.get(key);
  for (const name of Object.keys(process.env)) if (name.startsWith('VARVE_')) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  try {
    // The query makes the module run again.
    const address = new URL(`../../../../${runner}.config.ts?run=${configs.size}`, import.meta.url);
    configs.set(key, (await import(/* @vite-ignore */ address.href)).default);
  } finally {
    vi.unstubAllEnvs();
  }
  return configs.get(key);
}

function matches(path: string, globs: string | readonly string[] = []): boolean {
  return [globs].flat().some((glob) => {
    const pattern = glob.replace(
      /\*\*\/|\*\*|\*|\./g,
      (part) => ({ '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '.': '\\.' })[part],
    );
    return new RegExp(`(^|/)${pattern}(/|$)`).test(path);
  });
}

/** Whether a run takes every test of the file at `path`. One that picks tests by their titles does not. */
export async function runsFile(run: Run, path: string): Promise<boolean> {
  // Loading a config for another browser needs that browser, and Chromium runs every test.
  if (run.settings.VARVE_BROWSER) return false;
  const flags: Record<string, string[]> = { '--project': [], '--exclude': [] };
  const filters: string[] = [];
  for (const words = [...run.words]; words.length > 0; ) {
    const word = words.shift();
    if (word in flags) flags[word].push(words.shift());
    else if (word.startsWith('-')) return false;
    else filters.push(word);
  }
  if (matches(path, flags['--exclude']) || (filters.length > 0 && !filters.some((part) => path.includes(part))))
    return false;

  const config = await configOf(run);
  const projects =
    run.runner === 'vitest'
      ? config.test.projects.map(({ test }) => ({
          ...test,
          picksTitles: test.testNamePattern ?? config.test.testNamePattern,
        }))
      : config.projects.map((project) => {
          const { name, testDir, testMatch, testIgnore, grep, grepInvert } = { ...config, ...project };
          const include = path.startsWith(`${testDir}/`) ? testMatch : [];
          return { name, include, exclude: testIgnore, picksTitles: grep ?? grepInvert };
        });
  return projects.some(
    ({ name, include, exclude, picksTitles }) =>
      (flags['--project'].length === 0 || flags['--project'].includes(name)) &&
      !picksTitles &&
      matches(path, include) &&
      !matches(path, exclude),
  );
}
