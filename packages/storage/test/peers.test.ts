import { platformOf } from '@varve/testkit/environment';
import { expect, test } from 'vitest';
import { uniqueName } from './stores';

const { peers } = platformOf(uniqueName());

test('a message reaches the other members of its channel, until they leave', async () => {
  const [name, heard] = [uniqueName(), []];
  const channels = [name, name, name, uniqueName()].map((each, at) =>
    peers.join(each, (message) => heard.push(`${at} ${message}`)),
  );
  channels[2].close();
  channels[0].post('a');
  channels[1].post('b');
  await expect.poll(() => heard.toSorted()).toEqual(['0 b', '1 a']);
  for (const channel of channels) channel.close();
});

test('a lock is given in turn, and can be looked at, given up on and stolen', async () => {
  const [name, order, waiting] = [uniqueName(), [], new AbortController()];
  const request = (label, options, hold = async () => undefined) =>
    peers.locks
      .request(name, options, () => order.push(label) && hold())
      .then(
        () => 'done',
        () => 'failed',
      );
  const first = request('first', {}, () => new Promise(() => undefined));
  const [aborted, last] = [request('aborted', { signal: waiting.signal }), request('last', {})];
  await expect.poll(() => order).toEqual(['first']);
  expect(await peers.locks.request(name, { ifAvailable: true }, async (lock) => lock)).toBeNull();
  waiting.abort();
  expect(await Promise.all([aborted, request('thief', { steal: true }), first, last])).toEqual([
    'failed',
    'done',
    'failed',
    'done',
  ]);
  expect(order).toEqual(['first', 'thief', 'last']);
});
