import { causeOf, identical, sizeOf, VarveError } from '@varve/document';
import type { CollectionView, Row } from '@varve/engine';
import { comparable } from '../blobs';
import type { Held, Revision, State } from '../journal/layout';
import { covers, generationOf, joined } from '../journal/lineage';
import { checkedDocument, editedAt, isSameContent, resolve, updatedAt } from '../merge/resolve';
import { hasCounter } from '../merge/rules';
import type { Loss } from '../merge/three-way';
import type { Member } from './round-state';
import type { Arrival } from './upstream';

/** Of a document's earlier revisions, so many are kept while they fit in this size. The first is kept up to the larger. */
const MAX_PAST = 4;
const PAST_SIZE = 8 * 1024;
const FIRST_PAST_SIZE = 64 * 1024;

/** A document as this device has it. */
export interface Local {
  readonly row: Row | undefined;
  readonly state: State;
  readonly isPending: boolean;
}

/** What becomes of one arrival: it is held, or else the document is to be as it says. */
export type Decision =
  | { readonly problem: Omit<Held, 'json'> }
  | (Local & { readonly problem?: undefined; readonly losses: readonly Loss[] });

/** The earlier revisions to keep once a state's present one, whose content is `row`, has been replaced. */
export function pastAfter(
  { rules, resolver }: Member,
  { revision, past = [], former }: State,
  row: Row | undefined,
): State['past'] {
  // The default merge needs no base to keep the later edit.
  if (!rules && !resolver) return undefined;
  const all =
    revision && row && !revision.isMerged && !former
      ? [[revision.rev, comparable(row) as Row] as const, ...past]
      : past;
  let size = 0;
  const fits = ([, earlier]: readonly [string, Row], at: number): boolean => {
    size += sizeOf(earlier);
    return at < MAX_PAST && size <= (at === 0 ? FIRST_PAST_SIZE : PAST_SIZE);
  };
  const kept = all.filter(fits);
  return kept.length > 0 ? kept : undefined;
}

/** After a reset: how the server's copy stands to the revision that this device had on the old server. */
function standingOf(arrival: Arrival, theirs: Revision, ours: Revision): 'newer' | 'older' | 'apart' {
  if (theirs.rev === ours.rev || arrival.history?.includes(ours.rev)) return 'newer';
  const [hasOurs, weHaveTheirs] = [covers(theirs, ours), covers(ours, theirs)];
  // Another client's edit leaves the lineage as it was, so a copy with such an edit has more than that says.
  if (!hasOurs) return weHaveTheirs && !theirs.isForeign ? 'older' : 'apart';
  if (!weHaveTheirs) return 'newer';
  if (arrival.isForeign === false) return ours.isForeign ? 'older' : 'newer';
  const isLonger = generationOf(theirs.rev) >= generationOf(ours.rev);
  return isLonger || (theirs.isForeign && !ours.isForeign) ? 'newer' : 'apart';
}

/** Without a lineage, a copy is known to be no step back only if it is what this device had from the old server. */
function opaqueStanding(
  { declared, rules }: Member,
  { key, isForeign }: Arrival,
  ours: Row | undefined,
  theirs: Row | undefined,
): 'newer' | 'apart' {
  // Different edits can bring a counter to the same value. Only their times tell them apart.
  if (hasCounter(rules) && !isForeign && ours && theirs && updatedAt(ours) !== updatedAt(theirs)) return 'apart';
  try {
    return isSameContent(declared, key, ours, theirs) ? 'newer' : 'apart';
  } catch {
    return 'apart';
  }
}

function withExpiryOf(ours: Row | undefined, row: Row | undefined): Row | undefined {
  return row && ours?.[5] ? [row[0], row[1], row[2], row[3], row[4], ours[5]] : row;
}

export function decide(
  member: Member,
  collection: CollectionView,
  device: string,
  arrival: Arrival,
  local: Local,
): Decision {
  const { declared } = member;
  const { key, problem, lineage, isOpaque } = arrival;
  const { row: stored, state } = local;
  const remote = arrival.keepsExpiry ? withExpiryOf(local.isPending ? state.base : stored, arrival.row) : arrival.row;
  if (isOpaque && state.sent) throw new VarveError('conflict', 'Another tab is syncing too.');
  const { former, isResend, revision: present } = state;
  // A push beside this pull has brought the document further already.
  if (present?.rev !== arrival.known && generationOf(present?.rev) >= generationOf(arrival.revision.rev))
    return { ...local, losses: [] };
  if (problem) return { problem };
  const revision: Revision = { ...arrival.revision, ...(lineage && { ...lineage, isMerged: true }) };
  const isSameRevision = present?.rev === revision.rev;
  const past = isSameRevision ? state.past : pastAfter(member, state, local.isPending ? state.base : stored);
  const taken = (losses: readonly Loss[] = []): Decision => ({
    row: remote,
    state: { revision, past },
    isPending: false,
    losses,
  });
  if (!local.isPending) return taken();

  // A change whose answer was lost may have got there all the same. Then it is what both sides have in common.
  const unanswered = [...(state.sent ? [state.sent] : []), ...(state.sentBefore ?? [])];
  const landed = unanswered.find(({ change }) => revision.seen?.some((entry) => identical(entry, [device, change])));
  const placed = (ours: Revision): ReturnType<typeof standingOf> =>
    isOpaque
      ? opaqueStanding(member, arrival, isResend ? stored : state.base, remote)
      : standingOf(arrival, revision, ours);
  const standing = former && !landed ? placed(former) : 'newer';
  if (standing === 'older') return { ...local, state: { ...state, revision }, losses: [] };
  if (isSameRevision && !lineage && !former) return { ...local, state: { ...state, revision }, losses: [] };
  if (isResend && standing === 'newer') return taken();
  try {
    if (isResend && !(stored && remote)) {
      const [kept, lost] = [remote, stored].map((row) => row && checkedDocument(declared, key, row));
      return taken(kept || lost ? [{ path: '', kept, lost }] : []);
    }
    // Where another client has dropped the lineage, an unanswered change may be in there unseen.
    const isBaseLost =
      standing === 'apart' || (unanswered.length > 0 && !arrival.hasLineage && !!(member.rules || member.resolver));
    const base = landed ? landed.row : isBaseLost ? 'lost' : state.base;
    // An earlier release left no mark of its own revisions, but it never wrote one without adding to the lineage.
    const isOthers = !lineage && (arrival.isForeign ?? (!!present && identical(revision.seen, present.seen)));
    const isLater = isOthers && generationOf(revision.rev) >= generationOf(former?.rev);
    const alive = base ? remote : collection.alive(remote);
    const theirs = isLater ? editedAt(alive, Math.max(collection.now, stored ? updatedAt(stored) + 1 : 0)) : alive;
    const isBaseBorrowed = !landed && hasCounter(member.rules) && (isBaseLost || state.isBaseBorrowed);
    const { row, losses } =
      !theirs && !base ? { row: stored, losses: [] } : resolve(member, key, [base, stored, theirs], !isBaseBorrowed);
    if (isSameContent(declared, key, row, remote)) return taken(losses);
    const stillOut = isSameRevision && !landed && { sent: state.sent, sentBefore: state.sentBefore };
    const next = {
      revision: { ...revision, ...(former && joined(revision, former)) },
      past,
      base: comparable(remote),
      ...(isBaseBorrowed && { isBaseBorrowed }),
      ...stillOut,
    };
    return { row, state: next, isPending: true, losses };
  } catch (error) {
    return { problem: { reason: 'invalid', message: causeOf(error) } };
  }
}
