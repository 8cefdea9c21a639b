import { groupBy } from '../group-by';
import { Groups } from './groups';
import { mostProbableFirst, optionFor, type Pair, type Party } from './party';
import type { Scorer } from './scorer';

/**
 * The weakest places of fixed clusters: where today's links and people's judgements no longer hold a cluster in one
 * piece, the best pair between the pieces; and any two members that conflict.
 */
export function doubtsAmong(parties: Party[], scorer: Scorer, isLinkable: (pair: Pair) => boolean): Pair[] {
  const fixed = parties.filter(({ neighbour }) => neighbour.inFocus && neighbour.standing === 'fixed');
  const pieces = new Groups(parties);
  const doubts: Pair[] = [];
  for (const members of groupBy(fixed, ({ neighbour }) => neighbour.cluster ?? neighbour).values()) {
    const pairs = members.flatMap((a, at) => members.slice(at + 1).map((b) => optionFor(a, b) ?? scorer.score(a, b)));
    const judged = ({ a, b }: Pair) => a.judgedSame.includes(b);
    for (const { a, b } of pairs.filter(judged)) pieces.join(a, b);
    const conflicts = pairs.filter((pair) => pair.forbidden && !pieces.together(pair.a, pair.b));
    for (const { a, b } of [...conflicts, ...pairs.filter(isLinkable)]) pieces.join(a, b);
    doubts.push(...conflicts);
    for (const pair of pairs.sort(mostProbableFirst)) {
      if (!pieces.together(pair.a, pair.b)) doubts.push(pair);
      pieces.join(pair.a, pair.b);
    }
  }
  return doubts;
}
