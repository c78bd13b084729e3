import { isPlainObject, isPosition, type PlainObject, type Segments } from '@varve/document';

/** Positions are left out, so that a field is still recognised after its element has moved. */
function nameOf(path: Segments): string {
  return JSON.stringify(path.map((key) => (isPosition(key) ? 0 : key)));
}

function collect(value: unknown, path: Segments, names: Set<string>): Set<string> {
  names.add(nameOf(path));
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
  const parts = isCollection ? [...value.values()] : isPlainObject(value) ? value : {};
  for (const [key, part] of Object.entries(parts)) collect(part, [...path, key], names);
  return names;
}

/** Tells whether a stored document has a field. It looks at the document only when first asked. */
export function storedFields(document: PlainObject): (path: Segments) => boolean {
  let names: Set<string> | undefined;
  return (path) => {
    names ??= collect(document, [], new Set());
    return names.has(nameOf(path));
  };
}
