import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright';

const WINDOW_MS = 500;
/** The share of one core that counts as idle. */
const IDLE = 0.05;
const MAX_WINDOWS = 60;

/** Waits until the browser has stopped using the processor. Starting up alone keeps it busy for seconds. */
export async function untilQuiet(page: Page): Promise<void> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  if (!session) throw new Error('The browser cannot be reached.');
  const busySeconds = async (): Promise<number> => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  for (let windows = 0, before = await busySeconds(); windows < MAX_WINDOWS; windows++) {
    await sleep(WINDOW_MS);
    const after = await busySeconds();
    if (Math.abs(after - before) < (IDLE * WINDOW_MS) / 1000) return session.detach();
    before = after;
  }
  throw new Error('The browser never went quiet, so nothing can be timed.');
}
