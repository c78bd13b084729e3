import { join } from 'node:path';
import { type Contest, sideBySide } from './contest';
import { untilQuiet } from './quiet';
import { withPage } from './with-page';

export const rollback: Contest = {
  name: 'rollback',
  async run({ runs, documents }, url, folder) {
    const [profile, address, digests] = [join(folder, 'rollback'), `${url}rollback/`, new Set<string>()];
    await withPage(profile, address, (page) => page.evaluate((count) => rollbackBench.fill(count), documents));
    return sideBySide('Older code after a rollback', 'newer code', runs, (side) =>
      withPage(profile, address, async (page) => {
        await untilQuiet();
        const release = side === 'varve' ? 'older' : 'newer';
        const { timings, digest } = await page.evaluate((name) => rollbackBench.time(name), release as 'older');
        if (digests.add(digest).size > 1) throw new Error('The two releases give other results.');
        return timings;
      }),
    );
  },
};
