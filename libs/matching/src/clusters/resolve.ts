import { reasonsFor } from '../evidence/reasons';
import { groupBy } from '../group-by';
import type { Neighbourhood, Resolution, ScoredPair } from '../neighbourhood';
import { scalesFrom, type Thresholds, type Weights } from '../weights/weights';
import { candidatesAmong } from './candidates';
import { doubtsAmong } from './doubts';
import { Groups } from './groups';
import { mostProbableFirst, partiesOf, type Pair, type Party } from './party';
import { partsOf } from './reach';
import { weighRivals } from './rivalry';
import { Scorer } from './scorer';

/** A pair less probable than this does not matter even as a rival. */
const NEGLIGIBLE = 0.005;

/** A participant has already told its own records apart, so twins need this many times the review threshold. */
const TWIN_FACTOR = 5;

function described({ a, b, score, rivalry, probability }: Pair): ScoredPair {
  return { a: a.neighbour.id, b: b.neighbour.id, probability, reasons: reasonsFor(score, rivalry) };
}

/** The pairs worth a decision, most probable first, each weighed against its rivals. */
function plausiblePairs(scorer: Scorer, settled: Groups, { link, review }: Thresholds): Pair[] {
  const pairs: Pair[] = [];
  for (const pair of scorer.pairs()) {
    if (pair.probability < Math.min(review, NEGLIGIBLE)) continue;
    pairs.push(pair);
    if (pair.forbidden || pair.a.profile.file === pair.b.profile.file) continue;
    pair.a.options.push(pair);
    pair.b.options.push(pair);
  }
  for (const pair of pairs) {
    // A see-also or a twin is no choice among partners: it may be true whoever the partner is.
    if (pair.a.options.includes(pair)) weighRivals(pair, settled, link);
  }
  const floorOf = ({ a, b }: Pair) => Math.min(link, a.profile.file === b.profile.file ? TWIN_FACTOR * review : review);
  return pairs.filter((pair) => pair.probability >= floorOf(pair)).sort(mostProbableFirst);
}

function resolvePart(parties: Party[], scorer: Scorer, thresholds: Thresholds): Resolution {
  const groups = Groups.settled(parties);
  const pairs = plausiblePairs(scorer, groups, thresholds);
  const isLinkable = (pair: Pair) => pair.probability >= thresholds.link && !pair.forbidden;

  const links: Pair[] = [];
  for (const pair of pairs.filter(isLinkable)) {
    const { a, b } = pair;
    if (!a.neighbour.inFocus || !b.neighbour.inFocus || groups.together(a, b) || !groups.mayJoin(a, b)) continue;
    groups.join(a, b);
    links.push(pair);
  }

  const focused = groups.all().filter((group) => group.every(({ neighbour }) => neighbour.inFocus));
  return {
    groups: focused.map((group) => group.map(({ neighbour }) => neighbour.id)),
    links: links.map(described),
    candidates: Array.from(candidatesAmong(pairs, groups), ([pair, kind]) => ({ kind, ...described(pair) })),
    doubts: doubtsAmong(parties, scorer, isLinkable).map(described),
  };
}

/** The steps of `resolve`, a part of the neighbourhood each, for a caller that has other things to do between them. */
export function* resolving(
  neighbourhood: Neighbourhood,
  weights: Weights,
  thresholds: Thresholds,
): Generator<undefined, Resolution> {
  const scales = scalesFrom(weights);
  const judgementsOf = groupBy(neighbourhood.judgements, ({ a }) => a);
  const whole: Resolution = { groups: [], links: [], candidates: [], doubts: [] };
  // Part by part, a record's profile is soon garbage, and the collector never has to move it.
  for (const neighbours of partsOf(neighbourhood)) {
    if (neighbours.length === 1) {
      for (const { id, inFocus } of neighbours) if (inFocus) whole.groups.push([id]);
      continue;
    }
    const parties = partiesOf(neighbours, judgementsOf);
    const part = resolvePart(parties, new Scorer(parties, neighbourhood.crowded, scales), thresholds);
    for (const group of part.groups) whole.groups.push(group);
    for (const link of part.links) whole.links.push(link);
    for (const candidate of part.candidates) whole.candidates.push(candidate);
    for (const doubt of part.doubts) whole.doubts.push(doubt);
    yield;
  }
  return whole;
}

/**
 * Clusters the open records in focus afresh. The result depends on what the records say, and not on their ids, their
 * order or their present open clusters. So the order of arrival does not matter, and a namesake undoes a link.
 */
export function resolve(neighbourhood: Neighbourhood, weights: Weights, thresholds: Thresholds): Resolution {
  for (const steps = resolving(neighbourhood, weights, thresholds); ;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
