import { agreements } from '../evidence/agreements';
import { probabilityOf } from '../evidence/score';
import type { Groups } from './groups';
import { partnerOf, type Pair, type Party } from './party';

export const byHeadings = ({ score: { name } }: Pair) => name?.a.role !== 'variant' && name?.b.role !== 'variant';

/** Grades at least this usual are as good as agreeing outright. */
const USUAL_SHARE = 0.5;

const isPlain = (pair: Pair) =>
  byHeadings(pair) && pair.score.name !== undefined && agreements[pair.score.name.agreement].share >= USUAL_SHARE;

/**
 * A partner with the very heading is not in doubt because another merely resembles it. So too a record that holds
 * two names of one author belongs with the one in its heading.
 */
const outranks = (pair: Pair, rival: Pair) => isPlain(pair) && !isPlain(rival) && pair.score.bits >= rival.score.bits;

/** The odds of the other partners that `party` could take only in place of its partner in `pair`. */
function rivalOdds(party: Party, pair: Pair, excludes: (partner: Party, rival: Party) => boolean): number {
  const partner = partnerOf(party, pair);
  let odds = 0;
  for (const option of party.options) {
    if (option === pair || outranks(pair, option)) continue;
    if (excludes(partner, partnerOf(party, option))) odds += 2 ** option.score.bits;
  }
  return odds;
}

function share(pair: Pair, excludes: (partner: Party, rival: Party) => boolean): void {
  pair.rivalry = Math.log2(1 + rivalOdds(pair.a, pair, excludes) + rivalOdds(pair.b, pair, excludes));
  pair.probability = probabilityOf(pair.score.bits - pair.rivalry);
}

/**
 * Shares out a record's probability among partners that exclude each other, so that only a clearly best one is linked.
 * Partners in one file always do. Whether those in two files do is costly to tell, and is asked only of likely links.
 */
export function weighRivals(pair: Pair, settled: Groups, linkThreshold: number): void {
  share(pair, (partner, rival) => partner.profile.file === rival.profile.file && !settled.together(partner, rival));
  if (pair.probability < linkThreshold) return;
  share(pair, (partner, rival) => !settled.together(partner, rival) && !settled.mayJoin(partner, rival));
}
