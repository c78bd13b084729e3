import { show, VarveError } from '@varve/document';
import { type Parsed, type Schema, Version } from '@varve/schema';

/** A stored document may hold fields that its schema does not know, so a test may give it some. */
class LenientVersion extends Version {
  override settle(parsed: Parsed): ReturnType<Version['settle']> {
    return super.settle(parsed, parsed.input as Parsed['document']);
  }
}

/** The schema of a release that had only this collection, up to this version, and no indexes. */
export function earlierRelease(schema: Schema, name: string, version: string): Schema {
  const definition = schema.collections[name];
  const { versions } = definition['~parts'];
  const at = versions.findIndex(({ number }) => String(number) === version);
  if (at < 0) {
    const known = versions.map(({ number }) => number).join(', ');
    throw new VarveError(
      'invalid-argument',
      `stored names version ${show(version)} of "${name}", which has ${known}.`,
      {
        collection: name,
      },
    );
  }
  const parts = {
    ...definition['~parts'],
    versions: [...versions.slice(0, at), new LenientVersion(versions[at].source)],
    indexes: [],
    links: [],
  };
  const collections = { [name]: { '~types': definition['~types'], '~parts': parts } };
  return { collections, operators: {}, renamed: {}, dropped: [], '~relations': [] };
}
