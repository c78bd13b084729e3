import { documentFromJson, isPlainObject, type PlainObject, show, VarveError, withStandIns } from '@varve/document';
import type { Id, Schema } from '@varve/schema';
import { badRequest, Refusal } from './http';
import { serverLimits } from './limits';
import { documentJson, placeOf } from './pull';
import { contentOf, type ServedCollection } from './served-collection';
import type { Feed, Outcome, Stored, SyncStore, Write } from './store';

/** A device's write, for `beforeWrite`. Both documents are in the newest version, and are null where there is none. */
export type WriteProposal<S extends Schema = Schema> = {
  readonly [Name in keyof S['collections']]: {
    readonly request: Request;
    readonly space: string;
    readonly collection: Name;
    readonly id: S['collections'][Name]['~types']['id'];
    readonly document: S['collections'][Name]['~types']['document'] | null;
    readonly previous: S['collections'][Name]['~types']['document'] | null;
  };
}[keyof S['collections']];

/** Nothing accepts the write as it is. */
export type Verdict = undefined | { readonly rejected: string } | { readonly document: object };

export type Rule = (proposal: Omit<WriteProposal, 'request'>) => Verdict | Promise<Verdict>;

interface Change {
  readonly id: Id;
  readonly document: PlainObject | null;
  readonly write: Write;
  /** Set as soon as it is known. */
  outcome?: Outcome;
}

const timeOf = (value: unknown): number | null =>
  Math.abs(Number.isFinite(value) ? (value as number) : Infinity) <= 8.64e15 ? (value as number) : null;

function rejection(error: unknown): Outcome {
  if (error instanceof VarveError) return { rejected: error.message };
  throw error;
}

/** A change that is not even well formed fails the whole request. One that the schema refuses is only rejected. */
function changeOf(collection: ServedCollection, given: unknown): Change {
  if (!isPlainObject(given)) throw badRequest('Each change must be an object');
  const { changeId, baseRevision, version } = given;
  if (typeof changeId !== 'string' || changeId === '' || changeId.length > serverLimits.nameLength)
    throw badRequest(`A changeId must be text of at most ${serverLimits.nameLength} characters`);
  if (baseRevision !== null && !/^(string|number)$/.test(typeof baseRevision))
    throw badRequest('A baseRevision must be a revision, or null');
  if (!Number.isInteger(version) || (version as number) < 1 || (version as number) >= 2 ** 31)
    throw badRequest('A version must be a whole number from 1 up');
  if (given.document !== null && !isPlainObject(given.document))
    throw badRequest('A document must be an object, or null');
  const [createdAt, updatedAt, expiresAt] = [given.createdAt, given.updatedAt, given.expiresAt].map(timeOf);
  const write = {
    changeId,
    baseRevision,
    version: version as number,
    createdAt,
    updatedAt,
    expiresAt,
    document: null,
    blobs: [],
  };
  let [id, idText]: [Id, string] = ['', ''];
  try {
    id = documentFromJson<Id>(given.id);
    idText = collection.idText(id);
    const document = given.document && withStandIns(documentFromJson(given.document));
    if (document) collection.check(id, document, write.version);
    return { id, document, write: { ...write, id: idText, ...contentOf(document) } };
  } catch (error) {
    return { id, document: null, write: { ...write, id: idText }, outcome: rejection(error) };
  }
}

async function judged(
  collection: ServedCollection,
  space: string,
  change: Change,
  stored: Stored | undefined,
  rule: Rule,
): Promise<Change> {
  const { id, write } = change;
  if (stored && stored.revision !== write.baseRevision) return { ...change, outcome: { conflict: stored } };
  let documents: Pick<WriteProposal, 'document' | 'previous'>;
  try {
    const document = change.document && collection.upgraded(id, change.document, write.version);
    documents = { document, previous: stored ? collection.documentIn(stored) : null };
  } catch (error) {
    return { ...change, outcome: rejection(error) };
  }
  const verdict = await rule({ space, collection: collection.presentName, id, ...documents });
  // The commit must find what the rule was shown, even if that was nothing.
  const checked = { ...write, baseRevision: stored?.revision ?? null };
  if (verdict === undefined) return { ...change, write: checked };
  if (typeof Object(verdict).rejected === 'string') return { ...change, outcome: verdict as { rejected: string } };
  const { document } = Object(verdict);
  if (!isPlainObject(document))
    throw new TypeError(`beforeWrite must give nothing, { rejected } or { document }, not ${show(verdict)}`);
  const { number: version } = collection.newest;
  collection.check(id, document, version);
  return { ...change, write: { ...checked, ...contentOf(document), version, isAmended: true } };
}

function resultJson(outcome: Outcome): string {
  if ('conflict' in outcome) return `{"conflict":${documentJson(outcome.conflict)}}`;
  if ('rejected' in outcome) return JSON.stringify({ rejected: outcome.rejected });
  const { revision, amended } = outcome;
  return `{"revision":${revision}${amended ? `,"version":${amended.version},"document":${amended.document}` : ''}}`;
}

/** The fields of the answer, as JSON. The rule runs outside the transaction, so it may query the same database. */
export async function push(
  store: SyncStore,
  feed: Feed,
  collection: ServedCollection,
  body: PlainObject,
  rule?: Rule,
): Promise<string> {
  if (!Array.isArray(body.changes)) throw badRequest('changes must be an array');
  if (body.changes.length > serverLimits.changesPerPush)
    throw new Refusal(413, 'too-large', `A push may have at most ${serverLimits.changesPerPush} changes`);
  await placeOf(store, feed, body.checkpoint);
  const changes = body.changes.map((given) => changeOf(collection, given));
  const open = (): Change[] => changes.filter(({ outcome }) => !outcome);
  for (const name of ['id', 'changeId'] as const)
    if (new Set(open().map(({ write }) => write[name])).size < open().length)
      throw badRequest(`Two changes have the same ${name}`);
  // A change that was accepted once stays accepted, even if the schema or the rule would now refuse it.
  const mustLook = rule || open().length < changes.length;
  for (const [at, { stored, answer }] of (mustLook
    ? await store.look(
        feed,
        changes.map(({ write }) => write),
      )
    : []
  ).entries()) {
    if (answer) changes[at].outcome = answer;
    else if (rule && !changes[at].outcome)
      changes[at] = await judged(collection, feed.space, changes[at], stored, rule);
  }
  const going = open();
  for (const [at, outcome] of (going.length > 0
    ? await store.commit(
        feed,
        going.map(({ write }) => write),
      )
    : []
  ).entries())
    going[at].outcome = outcome;
  return `"results":[${changes.map(({ outcome }) => resultJson(outcome as Outcome)).join()}]`;
}
