import type { Candidate } from '@tenkyo/matching';
import { accept, liveMembers } from '@tenkyo/model';
import type { Revision, Surroundings } from '@tenkyo/store';
import type { Placement } from './regrouping';

/** The source records that are likely duplicates of another participant's approved record. */
export function likelyDuplicates(candidates: Candidate[], { sources }: Surroundings, threshold: number): Set<number> {
  const isApproved = (id: number) => sources.get(id)?.place?.status === 'approved';
  return new Set(
    candidates
      .filter(({ kind, probability }) => kind === 'duplicate' && probability >= threshold)
      .flatMap(({ a, b }) => [...(isApproved(b) ? [a] : []), ...(isApproved(a) ? [b] : [])]),
  );
}

/**
 * Approves the records of independent participants as they arrive. Only what those participants say is accepted:
 * the others in the same national record are linked to it, and publish nothing by that.
 */
export async function approveIndependents(
  revision: Revision,
  placements: Placement[],
  arrived: ReadonlySet<number>,
  duplicates: ReadonlySet<number>,
): Promise<void> {
  const entering = placements.filter(
    ({ sources }) =>
      sources.some(({ id, participant }) => participant.independent && arrived.has(id)) &&
      !sources.some(({ id }) => duplicates.has(id)),
  );
  for (const identity of await revision.load(entering.flatMap(({ serial }) => serial ?? []))) {
    if (identity.status !== 'provisional') continue;
    identity.status = 'approved';
    accept(liveMembers(identity).filter(({ participant, registered }) => participant.independent && !registered));
  }
}
