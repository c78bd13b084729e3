import { openKey, unseal } from '@varve/storage';
import { allRecords } from '@varve/testkit/raw-storage';
import { fromBytes } from '../../../storage/src/record/serialize';
import { hourOf } from './clock';
import { fileText } from './documents';
import { byName, type Row, type Rows } from './model';
import type { Name } from './schema';

export interface StoredPage {
  readonly tree: string;
  /** `<store>/<key>`. */
  readonly place: string;
  readonly isBranch: boolean;
  readonly keys: readonly string[];
  readonly values: readonly unknown[];
}

interface LogRecord {
  readonly place: string;
  readonly changes?: readonly [tree: string, changes: [key: string, delta: number, value?: unknown][]][];
}

export const CATALOG = 'd0';

function rowOf([document, version, , , , expiresAt]): Row {
  return {
    document: document.file ? { ...document, file: fileText(document.file.size) } : document,
    version,
    expiresAt: expiresAt ? hourOf(expiresAt) : undefined,
  };
}

/** A closed database, read by its stored format and without the engine, to know what a damaged record held. */
export class Stored {
  private constructor(
    readonly pages: readonly StoredPage[],
    readonly log: readonly LogRecord[],
  ) {}

  static async read(name: string, password: CryptoKey | undefined): Promise<Stored> {
    const records = await allRecords(name);
    const dataKey = password && (await openKey(records['meta/key'], [{ password }]));
    const decode = async (place: string, sealedFor = place) =>
      fromBytes(dataKey ? await unseal(dataKey.key, records[place], sealedFor) : records[place]);
    const pages: StoredPage[] = [];
    const walk = async (tree: string, [id], height: number): Promise<void> => {
      const place = `${tree[0] === 'd' ? 'documents' : 'indexes'}/${id}`;
      const [keys, values] = await decode(place);
      pages.push({ tree, place, isBranch: height > 0, keys, values });
      for (const link of height > 0 ? values : []) await walk(tree, link, height - 1);
    };
    const { checkpoint } = records['meta/head'];
    const roots = checkpoint ? await decode('meta/roots', `meta/roots/${checkpoint}`) : {};
    for (const [tree, { link, height }] of Object.entries(roots)) await walk(tree, link, height);
    const commits = Object.keys(records).filter((place) => place.startsWith('log/'));
    return new Stored(pages, await Promise.all(commits.map(async (place) => ({ ...(await decode(place)), place }))));
  }

  treeOf(name: Name): string {
    return this.entries(CATALOG).get(`collection/${name}`).tree;
  }

  /** Every collection's rows, as if the log record at `without` had changed nothing. */
  rows(without?: string): Rows {
    return byName((name) => [...this.entries(this.treeOf(name), without).values()].map(rowOf));
  }

  /** The ids of the documents that are on this page and nowhere else. */
  idsOnlyOn({ tree, keys, values }: StoredPage): number[] {
    const logged = new Set(this.changes(tree).map(([key]) => key));
    return values.filter((_, at) => !logged.has(keys[at])).map(([{ id }]) => id);
  }

  private changes(tree: string, without?: string) {
    return this.log
      .flatMap(({ place, changes = [] }) => (place === without ? [] : changes))
      .flatMap(([each, changes]) => (each === tree ? changes : []));
  }

  private entries(tree: string, without?: string): Map<string, unknown> {
    const leaves = this.pages.filter((page) => page.tree === tree && !page.isBranch);
    const entries = new Map(leaves.flatMap(({ keys, values }) => keys.map((key, at) => [key, values[at]])));
    for (const [key, , value] of this.changes(tree, without)) {
      if (value === undefined) entries.delete(key);
      else entries.set(key, value);
    }
    return entries;
  }
}
