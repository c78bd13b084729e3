import { VarveError } from '@varve/document';
import { CATALOG } from '../changes';
import { type ChangeRecord, changesIn } from '../log';
import { EVERY_KEY } from '../range';
import type { Page, PageSource } from '../tree/page';
import { View } from '../view';
import type { Remains } from './remains';
import { withCatalog } from './spare-catalog';

/** A damaged database, put together from what is readable. Its trees need not agree with each other. */
export interface Salvage {
  readonly view: View;
  /** What was damaged, and what that has cost. */
  readonly damage: VarveError[];
  readonly log: readonly ChangeRecord[];
}

function lostCommits({ head, isHeadLost, log }: Remains): VarveError[] {
  const damage: VarveError[] = [];
  let before = head.checkpoint;
  for (const number of [...log.keys(), isHeadLost ? head.commit : head.commit + 1]) {
    const [first, last] = [before + 1, number - 1];
    const [after, until] = [before, number].map((each) => log.get(each) && new Date(log.get(each)?.time as number));
    before = number;
    if (first > last) continue;
    const which = first === last ? `Commit ${first} is` : `Commits ${first} to ${last} are`;
    const when = `${after ? ` after ${after.toISOString()}` : ''}${until ? ` before ${until.toISOString()}` : ''}`;
    const message = `${which} unreadable. What was written then${when && `,${when},`} is missing, in any collection: documents may be absent, older, or not deleted.`;
    damage.push(new VarveError('corrupt', message, { commits: [first, last], after, until }));
  }
  return damage;
}

export async function salvageOf(remains: Remains, pages: PageSource): Promise<Salvage> {
  const { head, isHeadLost, roots, spare } = remains;
  const damage = lostCommits(remains);
  const report = (message: string): number => damage.push(new VarveError('corrupt', message));
  const restored = 'A spare copy has taken its place.';
  if (isHeadLost) report('The head record is lost, so it is not known whether the last commits are all there.');
  if (!roots)
    report(`The record of the roots is unreadable. ${spare?.roots ? restored : 'Only the latest writes are left.'}`);
  let view = new View(head, roots ?? spare?.roots ?? {}, pages);
  const readable: Page[] = [];
  let isCatalogDamaged = false;
  const onDamaged = (): void => {
    isCatalogDamaged = true;
  };
  for await (const page of view.tree(CATALOG).scan(EVERY_KEY, { onDamaged })) readable.push(page);
  if (isCatalogDamaged) {
    report(`The catalog is damaged. ${spare?.catalog ? restored : 'Whole collections may be missing.'}`);
    view = withCatalog(view, spare?.catalog ? [spare.catalog] : readable);
  }
  const log = [...remains.log.values()];
  return { view: view.with(changesIn(log)), damage, log };
}
