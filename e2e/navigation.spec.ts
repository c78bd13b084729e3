import { expect } from '@playwright/test';
import { test } from './fixtures/test.ts';

/** A browser may suspend the page that was left, and its worker, in the middle of an IndexedDB transaction. */
async function leaveWhileWriting(tab) {
  for (let visit = 1; visit <= 3; visit++) {
    const acknowledged = await tab.evaluate(async (id) => {
      const like = () => db.notes.update(id, { $inc: { likes: 1 } });
      await db.notes.insert({ id, text: 'liked until the page is left' });
      for (let count = 0; count < 20; count++) await like();
      const { likes } = await db.notes.get(id);
      void failureOf(
        (async () => {
          for (;;) await like();
        })(),
      );
      return likes;
    }, `visit ${visit}`);
    // Another address each time, or it would be a reload, which keeps no page for Back.
    await tab.goto(new URL(`/?visit=${visit}`, tab.url()).href);
    const { likes } = await tab.evaluate((id) => db.notes.get(id), `visit ${visit}`);
    expect(likes).toBeGreaterThanOrEqual(acknowledged);
  }
  await tab.evaluate(() => db.notes.insert({ text: 'last' }));
  expect(await tab.evaluate(() => db.$verify())).toEqual({ documents: 4, problems: [] });
}

test('a page left in the middle of its writes does not block the next page', ({ tab }) => leaveWhileWriting(tab));

test(
  'a page cached for Back in the middle of its writes does not block the next page',
  { tag: '@chromium' },
  async ({ openStockTab }) => leaveWhileWriting(await openStockTab()),
);
