/**
 * JSON Schemas of a collection's documents.
 *
 * @module varve/json-schema
 */

import { type ConversionConfig, toJsonSchema as fromValibot } from '@valibot/to-json-schema';
import { causeOf, isPlainObject, type SchemaNode, show, VarveError } from '@varve/document';
import type { GenericSchema } from 'valibot';
import type { AnyCollectionDefinition } from './define-schema';
import { invalidSchema } from './invalid-schema';
import { isOpaque, NO_SCHEMA } from './standard-schema';

export type JsonSchema = Record<string, unknown>;

export interface JsonSchemaOptions {
  /** By default the newest. */
  readonly version?: number;
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
  /** What to do about a type or check that JSON Schema cannot express: refuse (the default), or allow anything. */
  readonly unsupported?: 'throw' | 'ignore';
}

type Settings = Required<Omit<JsonSchemaOptions, 'version'>>;

/** The Standard JSON Schema interface, which a validator may offer beside `validate`. */
interface Describable {
  readonly jsonSchema?: { output(options: { target: string; libraryOptions: object }): JsonSchema };
}

/** They tidy a value and leave its type alone. */
const TIDYING = ['trim', 'trim_start', 'trim_end', 'to_lower_case', 'to_upper_case', 'normalize'];
const TYPE_ONLY = ['brand', 'flavor', 'readonly'];

const overrideSchema: ConversionConfig['overrideSchema'] = ({ valibotSchema, jsonSchema }) => {
  const node = valibotSchema as unknown as SchemaNode;
  if (node.type === 'date') return { type: 'string', format: 'date-time' };
  // One result of a function is not the default.
  if (typeof node.default === 'function') delete jsonSchema.default;
  return undefined;
};

function describe(schema: SchemaNode, { target, unsupported }: Settings): JsonSchema {
  const config = { target, errorMode: unsupported, overrideSchema, ignoreActions: [...TIDYING, ...TYPE_ONLY] };
  if (!isOpaque(schema))
    return { ...fromValibot(schema as unknown as GenericSchema, { ...config, typeMode: 'output' }) };
  if (schema.standard.vendor === NO_SCHEMA) return { type: 'object' };
  const { jsonSchema } = schema.standard as Describable;
  if (!jsonSchema) throw new Error(`${schema.standard.vendor} does not offer Standard JSON Schema`);
  return jsonSchema.output({ target, libraryOptions: unsupported === 'ignore' ? { unrepresentable: 'any' } : {} });
}

/** Adds the id to each kind of document that does not mention it. */
function withId(schema: JsonSchema, id: JsonSchema, isRequired: boolean): JsonSchema {
  const branches = ['anyOf', 'oneOf', 'allOf'].find((keyword) => Array.isArray(schema[keyword]));
  if (branches)
    return { ...schema, [branches]: (schema[branches] as JsonSchema[]).map((each) => withId(each, id, isRequired)) };
  const { properties = {}, required = [] } = schema as { properties?: JsonSchema; required?: string[] };
  if ('id' in properties) return schema;
  return {
    ...schema,
    properties: { id, ...properties },
    ...(isRequired && { required: [...new Set(['id', ...required])] }),
  };
}

/**
 * Gives the JSON Schema of a collection's documents in one version. A Date is described as the string that JSON makes
 * of it.
 *
 * @example
 * ```ts
 * import { toJsonSchema } from 'varve/json-schema';
 *
 * const described = toJsonSchema(schema.collections.cities, { target: 'draft-07' });
 * ```
 */
export function toJsonSchema(definition: AnyCollectionDefinition, options: JsonSchemaOptions = {}): JsonSchema {
  const refuse = (problem: string): VarveError => new VarveError('invalid-argument', `toJsonSchema ${problem}.`);
  const versions = definition?.['~parts']?.versions;
  if (!versions) throw refuse('needs a collection, such as schema.collections.cities');
  if (!isPlainObject(options as unknown)) throw refuse(`needs an object of options, not ${show(options)}`);
  const newest = versions[versions.length - 1].number;
  const { version = newest, target = 'draft-2020-12', unsupported = 'throw', ...others } = options;
  const found = versions.find(({ number }) => number === version);
  if (!found) throw refuse(`needs a version from ${versions[0].number} to ${newest}, not ${show(version)}`);
  if (!['draft-2020-12', 'draft-07', 'openapi-3.0'].includes(target)) throw refuse(`has no target ${show(target)}`);
  if (unsupported !== 'throw' && unsupported !== 'ignore') throw refuse("needs unsupported to be 'throw' or 'ignore'");
  for (const name of Object.keys(others)) throw refuse(`has no option "${name}". It has version, target, unsupported`);
  try {
    const schema = describe(found.source.schema, { target, unsupported });
    if (!found.identity.mayBeUnmentioned) return schema;
    // A schema that refers to its own root also describes nested objects, which have no id.
    const isRequired = !JSON.stringify(schema).includes('"$ref":"#"');
    const id = found.identity.isImplicit ? { type: 'string' } : { anyOf: [{ type: 'string' }, { type: 'number' }] };
    return withId(schema, id, isRequired);
  } catch (error) {
    const advice = unsupported === 'throw' ? ". Pass unsupported: 'ignore' to leave out what it cannot express" : '';
    throw invalidSchema(`version ${version} has no JSON Schema (${causeOf(error)})${advice}`, { version });
  }
}
