import type { Neighbour, Neighbourhood } from '../neighbourhood';

const followedKeys = ({ keys = [] }: Neighbour, { crowded }: Neighbourhood) => keys.filter((key) => !crowded.has(key));

/** The records whose rivals are all in focus. They are decided just as they would be in a batch of their own. */
export function innermost(neighbourhood: Neighbourhood): Neighbour[] {
  const { neighbours } = neighbourhood;
  const atEdge = new Set(neighbours.flatMap((each) => (each.inFocus ? [] : followedKeys(each, neighbourhood))));
  return neighbours.filter(({ inFocus, keys = [] }) => inFocus && !keys.some((key) => atEdge.has(key)));
}

/** These records, and all whose fate may hang on theirs: by a key or a national record, through any number of others. */
export function entangledWith(ids: ReadonlySet<number>, neighbourhood: Neighbourhood): Set<number> {
  const reached = new Set(neighbourhood.neighbours.filter(({ id }) => ids.has(id)));
  if (reached.size === 0) return new Set();
  // Keys are whole numbers, so a cluster's tie is told from them by its half.
  const tiesOf = (each: Neighbour) => [
    ...followedKeys(each, neighbourhood),
    ...(each.cluster ? [each.cluster + 0.5] : []),
  ];
  const holders = new Map<number, Neighbour[]>();
  for (const each of neighbourhood.neighbours) {
    for (const tie of tiesOf(each)) if (!holders.get(tie)?.push(each)) holders.set(tie, [each]);
  }
  for (const each of reached) {
    for (const tie of tiesOf(each)) {
      for (const other of holders.get(tie) ?? []) reached.add(other);
      holders.delete(tie);
    }
  }
  return new Set(Array.from(reached, ({ id }) => id));
}
