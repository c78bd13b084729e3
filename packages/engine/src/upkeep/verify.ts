import { hasCode, identical, show, type VarveError } from '@varve/document';
import type { IntegrityProblem, IntegrityReport } from '@varve/protocol';
import { type Page, pace, type Tree } from '@varve/storage';
import { tally, withoutGarbage } from '../catalog/records';
import type { CollectionStore } from '../collection-store';
import type { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { restartIndexes } from '../indexes/build';
import { documentKeyOf } from '../indexes/entry-key';
import { covers, type Index } from '../indexes/index-kind';
import { indexesOf, valueIndexesOf } from '../indexes/open-indexes';
import { versionOf } from '../row';

/** A fault, or the error of a page that could not be read. */
type Fault = string | VarveError;

/** Walks a whole tree, going on past damaged pages, and checks its order and its counts. */
async function walk<Value>(
  tree: Tree<Value>,
  faults: Fault[],
  visit: (page: Page<Value>) => Promise<void>,
): Promise<number> {
  let count = 0;
  let last = '';
  for (let start: string | undefined = ''; start !== undefined; ) {
    const pages: AsyncGenerator<Page<Value>> = tree.scan({ start });
    for (start = undefined; ; ) {
      const next = await pages.next().catch((error) => (hasCode(error, 'corrupt') ? error : Promise.reject(error)));
      if ('code' in next) {
        faults.push(next);
        start = next.details.end as string | undefined;
        break;
      }
      if (next.done) break;
      const { keys } = next.value;
      if (keys.some((key, at) => key <= (keys[at - 1] ?? last))) faults.push('Its keys are out of order.');
      last = keys[keys.length - 1];
      count += keys.length;
      await visit(next.value);
      await pace();
    }
  }
  const recorded = await tree.count();
  if (faults.length === 0 && recorded !== count) faults.push(`It counts ${recorded} entries but holds ${count}.`);
  return count;
}

/** Checks that every entry that the documents call for is there, and that there are no others. */
async function check(
  collection: CollectionView,
): Promise<{ documents: number; faults: Map<Index | undefined, Fault[]> }> {
  const { declared } = collection;
  const indexes = valueIndexesOf(collection);
  const faults = new Map([undefined, ...indexesOf(collection)].map((index) => [index, [] as Fault[]]));
  const report = (index: Index | undefined, fault: Fault): void => {
    if (faults.get(index)?.length === 0) faults.get(index)?.push(fault);
  };
  const rowFaults = faults.get(undefined) as Fault[];
  const versions: Record<number, number> = {};
  const expected = indexes.map(() => 0);
  const unreadable = new Set<string>();
  const documents = await walk(collection.rows, rowFaults, async ({ keys, values }) => {
    const wanted = indexes.map((): string[] => []);
    for (const [at, row] of values.entries()) {
      const key = keys[at];
      tally(versions, versionOf(row), 1);
      const document = collection.indexed(key, row);
      if (!document) unreadable.add(key);
      else if (declared.identity.keyOfDocument(document) !== key)
        report(undefined, `Document ${show(declared.identity.idOf(document))} is under another id.`);
      for (const [position, index] of indexes.entries()) {
        for (const prefix of document && covers(index, key) ? index.prefixes(document, row) : [])
          wanted[position].push(prefix + key);
      }
    }
    for (const [position, index] of indexes.entries()) {
      expected[position] += wanted[position].length;
      // A page that cannot be read is reported by the walk below.
      const found = await collection
        .entriesOf(index)
        .getMany(wanted[position])
        .catch((error) => (hasCode(error, 'corrupt') ? [] : Promise.reject(error)));
      if (found.some((value) => value === undefined)) report(index, 'It lacks entries for some documents.');
    }
  });
  const isWhole = rowFaults.length === 0;
  if (isWhole && !identical(versions, (await collection.counts()).versions))
    report(undefined, 'Its counts by version are wrong.');
  for (const [position, index] of indexes.entries()) {
    let entries = 0;
    await walk(collection.entriesOf(index), faults.get(index) as Fault[], async ({ keys, values }) => {
      entries += keys.filter((key, at) => !unreadable.has(documentKeyOf(key, values[at]))).length;
    });
    if (isWhole && entries !== expected[position])
      report(index, `It has ${entries} entries where the documents call for ${expected[position]}.`);
  }
  for (const index of indexesOf(collection).filter(({ problem }) => problem)) {
    await walk(collection.entriesOf(index), faults.get(index) as Fault[], async () => undefined);
    const problem = isWhole && faults.get(index)?.length === 0 && (await index.problem?.(collection));
    if (problem) report(index, problem);
  }
  return { documents, faults };
}

async function verifyCollection(
  collections: CollectionStore,
  declared: DeclaredCollection,
  repair: boolean,
): Promise<IntegrityReport> {
  const { documents, faults } = await collections.read(declared, async (collection) => {
    const result = await check(collection);
    // A page that another tab's checkpoint has freed is no fault: the read starts again.
    for (const fault of [...result.faults.values()].flat())
      if (await collections.store.isOvertaken(collection.view, fault)) throw fault;
    return result;
  });
  const problems: IntegrityProblem[] = [];
  for (const [index, found] of faults) {
    for (const fault of found) {
      const message =
        typeof fault === 'string' ? fault : ((await collections.explain(declared, fault)) as VarveError).message;
      problems.push({ collection: declared.name, ...(index && { index: index.record.name }), message });
    }
  }
  const damaged = [...faults].flatMap(([index, found]) => (index && found.length > 0 ? [index.record.tree] : []));
  if (repair && damaged.length > 0) {
    await collections.store.maintain((view) => restartIndexes(view, declared.name, damaged));
    await collections.preparer.run(() => collections.store.maintain(withoutGarbage, true));
    // With damaged documents the indexes cannot be finished. Queries scan instead, and the report says why.
    if (faults.get(undefined)?.length === 0) while (await collections.preparer.buildIndexes(declared));
  }
  return { documents, problems };
}

/** Reads everything. With `repair`, indexes that are wrong are built again. Documents are never changed. */
export async function verify(collections: CollectionStore, repair: boolean): Promise<IntegrityReport> {
  const reports: IntegrityReport[] = [];
  // What matters is the state of the disk, not of the pages in memory.
  collections.store.cache.clear();
  if (repair) await collections.preparer.rebuildBranches();
  for (const declared of await collections.store.read((view) => collections.withStored(view))) {
    reports.push(
      await verifyCollection(collections, declared, repair).catch(async (error) =>
        Promise.reject(await collections.explain(declared, error)),
      ),
    );
  }
  return {
    documents: reports.reduce((sum, report) => sum + report.documents, 0),
    problems: reports.flatMap((report) => report.problems),
  };
}
