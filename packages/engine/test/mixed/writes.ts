import type { Random } from '@varve/testkit/random';
import { type DrawCall, show } from './call';
import { dateOf } from './clock';
import { ALL_IDS, drawDocument, drawDocuments, drawHeld, fileText, withBlob } from './documents';
import { type Model, Refusal } from './model';
import { drawWhere } from './queries';
import { type Doc, IDS, LINKS, type Name, VALUES } from './schema';

/** An hour, of which the present one has passed already. Null is never, and undefined is no option. */
function drawExpiry(random: Random, { hour }: Model): [hour: number | null | undefined, options: object, text: string] {
  if (random.chance(0.8)) return [undefined, {}, ''];
  const at = random.pick([null, hour, hour + 1, hour + 1, hour + 2, hour + 3]);
  return [at, { expiresAt: at === null ? null : dateOf(at) }, `, expires ${at}`];
}

function drawPatch(random: Random, name: Name): [patch: object, apply: (document: Doc) => Doc] {
  const setting = (fields: object) => [fields, (document) => ({ ...document, ...fields })];
  return random.pick([
    setting({ n: random.below(VALUES) }),
    setting({ code: random.below(IDS) }),
    setting({ file: fileText(1 + random.below(3)) }),
    [{ $inc: { code: 1 } }, (document) => ({ ...document, code: (document.code ?? 0) + 1 })],
    [{ $unset: { code: true, file: true } }, ({ code: _, file: __, ...rest }) => rest],
    ...LINKS.filter(({ from }) => from === name).map((link) => setting({ [link.path]: drawHeld(random, link) })),
  ]);
}

export function save(
  model: Model,
  name: Name,
  kind: 'insert' | 'put',
  documents: readonly Doc[],
  expiresAt?: number | null,
): void {
  const taken = new Set<number>();
  const rows = documents.map((document) => {
    if (kind === 'insert' && (model.row(name, document.id) || taken.has(document.id)))
      throw new Refusal('duplicate-key');
    const row = model.saved(name, document, expiresAt);
    if (model.isAlive(row)) taken.add(document.id);
    return row;
  });
  model.write({ [name]: rows });
}

const saving =
  (kind: 'insert' | 'put', draw: (random: Random, name: Name) => Doc[]): DrawCall =>
  (random, name, now) => {
    const documents = draw(random, name);
    const [expiresAt, options, expiry] = drawExpiry(random, now);
    return {
      text: `${name}.${kind}Many(${show(documents)}${expiry})`,
      run: (db) => db[name][`${kind}Many`](documents.map(withBlob), options),
      apply(model) {
        save(model, name, kind, documents, expiresAt);
        return documents.map(({ id }) => id);
      },
    };
  };

const insert = saving('insert', (random, name) => [drawDocument(random, name)]);
const put = saving('put', (random, name) => [drawDocument(random, name)]);
export const putMany = saving('put', drawDocuments);

const update: DrawCall = (random, name, now) => {
  const id = random.below(IDS);
  const [patch, patched] = drawPatch(random, name);
  const [expiresAt, options, expiry] = drawExpiry(random, now);
  return {
    text: `${name}.update(${id}, ${show(patch)}${expiry})`,
    run: (db) => db[name].update(id, withBlob(patch), options),
    apply(model) {
      const document = model.get(name, id);
      if (!document) throw new Refusal('not-found');
      model.write({ [name]: [model.saved(name, patched(document), expiresAt)] });
      return patched(document);
    },
  };
};

const upsert: DrawCall = (random, name) => {
  const { code: _, ...made } = drawDocument(random, name);
  const [{ id, ...fields }, code] = [made, random.below(IDS)];
  return {
    text: `${name}.update(${id}, code ${code}, upserting ${show(fields)})`,
    run: (db) => db[name].update(id, { $set: { code }, $setOnInsert: withBlob(fields) }, { upsert: true }),
    apply(model) {
      const document = { ...(model.get(name, id) ?? made), code };
      model.write({ [name]: [model.saved(name, document, undefined)] });
      return document;
    },
  };
};

const updateWhere: DrawCall = (random, name, now) => {
  const query = drawWhere(random, name);
  const [patch, patched] = drawPatch(random, name);
  const [expiresAt, options, expiry] = drawExpiry(random, now);
  return {
    text: `${query.text}.update(${show(patch)}${expiry})`,
    run: (db) => query.on(db).update(withBlob(patch), options),
    apply(model) {
      const rows = query.results(model).map((document) => model.saved(name, patched(document), expiresAt));
      model.write({ [name]: rows });
      return rows.length;
    },
  };
};

const deleteMany: DrawCall = (random, name) => {
  const ids = [random.below(IDS), ...random.list(2, () => random.below(IDS))];
  return {
    text: `${name}.deleteMany(${show(ids)})`,
    run: (db) => db[name].deleteMany(ids),
    apply: (model) => model.delete(name, ids),
  };
};

const deleteWhere: DrawCall = (random, name) => {
  const query = drawWhere(random, name);
  return {
    text: `${query.text}.delete()`,
    run: (db) => query.on(db).delete(),
    apply(model) {
      const ids = query.results(model).map(({ id }) => id);
      model.delete(name, ids);
      return ids.length;
    },
  };
};

/** Clearing a damaged collection has rules of its own, and is a step. */
const clear: DrawCall = (random, name, now) =>
  now.damaged?.name === name
    ? deleteMany(random, name, now)
    : { text: `${name}.clear()`, run: (db) => db[name].clear(), apply: (model) => model.delete(name, ALL_IDS) };

export const WRITES: readonly DrawCall[] = [
  ...[insert, put, put, putMany, putMany, putMany, update, update, upsert, updateWhere, updateWhere],
  ...[deleteMany, deleteMany, deleteWhere, clear],
];
