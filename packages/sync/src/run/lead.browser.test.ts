import { uniqueName } from '@varve/testkit/database';
import { platformOf } from '@varve/testkit/environment';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lead } from './lead';

const { peers } = platformOf(uniqueName());

test('the work runs where the browser refuses Web Locks', async () => {
  const request = vi.spyOn(navigator.locks, 'request').mockRejectedValue(new DOMException('Denied', 'SecurityError'));
  onTestFinished(() => request.mockRestore());
  const { signal } = new AbortController();
  let runs = 0;
  expect([await lead(peers, uniqueName(), signal, async () => void runs++), runs]).toEqual([true, 1]);
  await expect(lead(peers, uniqueName(), signal, () => Promise.reject(new Error('no luck')))).rejects.toThrow(
    'no luck',
  );
});

test('the work is stopped, and not run again, when its lock is stolen', async () => {
  const name = uniqueName();
  let runs = 0;
  const work = (leading) =>
    new Promise((resolve) => {
      runs++;
      leading.addEventListener('abort', resolve);
      void navigator.locks.request(name, { steal: true }, () => undefined);
    });
  expect([await lead(peers, name, new AbortController().signal, work), runs]).toEqual([false, 1]);
});
