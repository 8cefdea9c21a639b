import { Families } from '../blocking/families';
import { blockingKeys } from '../blocking/keys';
import { groupBy } from '../group-by';
import type { Neighbour, Neighbourhood } from '../neighbourhood';

export const keysOf = (neighbour: Neighbour) => neighbour.keys ?? blockingKeys(neighbour);

/** The records whose rivals are all in focus. They are decided just as they would be in a batch of their own. */
export function innermost({ neighbours, crowded }: Neighbourhood): Neighbour[] {
  const atEdge = new Set(neighbours.filter(({ inFocus }) => !inFocus).flatMap(keysOf));
  return neighbours.filter((each) => each.inFocus && !keysOf(each).some((key) => atEdge.has(key) && !crowded.has(key)));
}

/** The parts of a neighbourhood between which runs no key, national record or judgement. Each is decided by itself. */
export function partsOf({ neighbours, crowded, judgements }: Neighbourhood): Neighbour[][] {
  const families = new Families(neighbours.length);
  const tie = (holders: Map<number, number>, by: number, position: number) => {
    const holder = holders.get(by);
    if (holder === undefined) holders.set(by, position);
    else families.join(position, holder);
  };
  const [byKey, byCluster, byId] = [new Map<number, number>(), new Map<number, number>(), new Map<number, number>()];
  neighbours.forEach((neighbour, position) => {
    const { id, cluster } = neighbour;
    for (const key of keysOf(neighbour)) if (!crowded.has(key)) tie(byKey, key, position);
    if (cluster !== undefined) tie(byCluster, cluster, position);
    byId.set(id, position);
  });
  for (const { a, b } of judgements) {
    const position = byId.get(a);
    if (position !== undefined && byId.has(b)) tie(byId, b, position);
  }
  let position = 0;
  return [...groupBy(neighbours, () => families.leaderOf(position++)).values()];
}

/** These records, and all whose fate may hang on theirs. */
export function entangledWith(ids: ReadonlySet<number>, neighbourhood: Neighbourhood): Set<number> {
  const isTouched = (part: Neighbour[]) => part.some(({ id }) => ids.has(id));
  const reached = isTouched(neighbourhood.neighbours) ? partsOf(neighbourhood).filter(isTouched).flat() : [];
  return new Set(reached.map(({ id }) => id));
}
