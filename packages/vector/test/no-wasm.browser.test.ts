import { Random } from '@varve/testkit/random';
import { vectorStatus } from 'varve/vector';
import { expect, onTestFinished, test, vi } from 'vitest';
import { found, openPoints, randomPoints, trained, truth } from './points';

test('a Content Security Policy without WebAssembly gets the same results from JavaScript', async () => {
  const frame = document.createElement('iframe');
  frame.srcdoc = '<meta http-equiv="Content-Security-Policy" content="script-src blob:">';
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  // A worker from a blob inherits the policy of the document that starts it.
  vi.stubGlobal('Worker', frame.contentWindow.Worker);
  onTestFinished(() => {
    vi.unstubAllGlobals();
    frame.remove();
  });
  const db = openPoints({ dimensions: 11, trainAt: 100 });
  const points = randomPoints(new Random(4), 200, 11);
  await db.points.insertMany(points);
  await trained(db.points);
  expect(await vectorStatus(db.points, 'at')).toMatchObject({ kernels: 'javascript', centroids: 14 });
  const query = points[7].at;
  expect(await found(db.points.nearest('at', query).limit(10))).toEqual(truth('cosine', points, query, 10));
});
