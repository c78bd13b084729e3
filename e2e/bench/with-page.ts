import type { Page } from 'playwright';
import { BROWSERS, chosenBrowser } from '../browsers/find';
import { launchOptions } from '../browsers/launch-options';

/** The name and version of the last browser that was started. */
export let browserVersion = '';

/** Runs `use` on a page in a new browser, whose profile is on disk. */
export async function withPage<Result>(
  profile: string,
  url: string,
  use: (page: Page) => Promise<Result>,
): Promise<Result> {
  const name = chosenBrowser();
  const options = launchOptions(name);
  // Under automation Firefox records a stack for every promise, which it does for no user.
  const firefoxUserPrefs = options.firefoxUserPrefs && {
    ...options.firefoxUserPrefs,
    'javascript.options.asyncstack': false,
  };
  const context = await BROWSERS[name].type.launchPersistentContext(profile, { ...options, firefoxUserPrefs });
  try {
    browserVersion = `${name} ${context.browser()?.version()}`;
    const page = context.pages()[0] ?? (await context.newPage());
    // A live query that fails would otherwise leave its scenario waiting for ever.
    const failure = new Promise<never>((_, reject) => page.once('pageerror', reject));
    return await Promise.race([page.goto(url).then(() => use(page)), failure]);
  } finally {
    await context.close();
  }
}
