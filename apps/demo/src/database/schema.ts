// This file runs in the worker. The page imports only its types.
import * as v from 'valibot';
import type { DocumentOf } from 'varve';
import { addField, collection, defineSchema } from 'varve/schema';
import { synced } from 'varve/sync';
import { sortKey, textIndex } from 'varve/text';
import { vectorIndex } from 'varve/vector';
import { CityV1, CityV2, CityV3 } from './city.ts';
import { LIKENESS_DIMENSIONS, likeness } from './likeness.ts';
import type { Release } from './release.ts';

const Picture = v.pipe(
  v.file(),
  v.check((file) => file.type.startsWith('image/'), 'A photo must be an image.'),
);

const trips = collection(
  v.object({
    title: v.string(),
    notes: v.string(),
    cityIds: v.array(v.number()),
    photos: v.array(v.object({ key: v.string(), file: Picture })),
  }),
)
  .link('cities', { path: 'cityIds', to: 'cities', backlink: 'trips', onDelete: 'unlink' })
  // Two devices that each add a stop or a photo both keep theirs.
  .use(synced({ merge: { cityIds: 'list', photos: { list: 'key' } } }));

/** How far the download of the cities has come. */
const downloads = collection(v.object({ id: v.string(), batches: v.number(), stored: v.number() }));

/** An app has one schema, the newest. The demo keeps three, so that a button can ship the next. */
export function schemaOf({ version, writeBack }: Release) {
  const v1 = collection(CityV1, { writeBack })
    // Raising the revision rebuilds the index, as any change to its function needs.
    .index('plainName', { compute: ({ name }) => sortKey(name), revision: 3 })
    .index('population')
    .index(['country', 'population'])
    .use(textIndex('name'))
    .use(vectorIndex('likeness', { dimensions: LIKENESS_DIMENSIONS, metric: 'euclidean', compute: likeness }));
  // A step is data, so version 1 can follow it after a rollback. Only the computed indexes are rebuilt.
  const v2 = v1.version(2, CityV2, [addField('tags', [])], { reversible: true });
  // A function could change anything, so all the indexes are rebuilt in the background, and there is no way back.
  const v3 = v2.version(3, CityV3, (city) => ({ ...city, hemisphere: city.latitude < 0 ? 'south' : 'north' }) as const);
  const cities = [v1, v2, v3][version - 1] as typeof v1;
  return defineSchema({ cities, trips, downloads });
}

export type Atlas = ReturnType<typeof schemaOf>;
export type Trip = DocumentOf<Atlas, 'trips'>;
