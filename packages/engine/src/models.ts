import type { Schema } from '@varve/schema';
import { connectModels } from './links/link';
import { Model } from './model';
import type { Sizes } from './sizes';

/** A model for each collection of a schema, with its links and the indexes that they need. */
export function modelsOf(
  schema: Schema,
  sizes: Sizes,
  onSetAside: (model: Model, key: string) => void,
): ReadonlyMap<string, Model> {
  const models = new Map<string, Model>();
  for (const [name, { '~parts': parts }] of Object.entries(schema.collections)) {
    const linkIndexes = schema['~relations'].flatMap(({ from, index }) => (from === name && index) || []);
    const whole = { ...parts, indexes: [...parts.indexes, ...linkIndexes] };
    const model: Model = new Model(name, whole, schema.operators, sizes, (key) => onSetAside(model, key));
    models.set(name, model);
  }
  connectModels(models, schema['~relations']);
  return models;
}
