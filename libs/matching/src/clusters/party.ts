import type { Score } from '../evidence/score';
import type { Judgement, Neighbour } from '../neighbourhood';
import { byFileAndLocalId, profileOf, type Profile } from '../profile/profile';

/** A record while its neighbourhood is being resolved. */
export class Party {
  /** Its scored pairs with records of other files that nothing forbids it to join. */
  readonly options: Pair[] = [];
  readonly judgedSame: Party[] = [];
  readonly judgedDifferent: Party[] = [];
  private folded?: Profile;

  constructor(
    readonly neighbour: Neighbour,
    /** Its place in an order that does not depend on ids or arrival. It breaks ties. */
    readonly rank: number,
  ) {}

  get profile(): Profile {
    return (this.folded ??= profileOf(this.neighbour));
  }
}

export interface Pair {
  a: Party;
  b: Party;
  score: Score;
  forbidden: boolean;
  /** The bits that the pair loses to rival partners. */
  rivalry: number;
  probability: number;
}

export const partnerOf = (party: Party, { a, b }: Pair) => (a === party ? b : a);

export const optionFor = (party: Party, other: Party) => party.options.find(({ a, b }) => a === other || b === other);

export const mostProbableFirst = (one: Pair, other: Pair) =>
  other.probability - one.probability || one.a.rank - other.a.rank || one.b.rank - other.b.rank;

/** `judgementsOf` holds each judgement under the id of its first record. */
export function partiesOf(neighbours: Neighbour[], judgementsOf: ReadonlyMap<number, Judgement[]>): Party[] {
  const parties = neighbours.toSorted(byFileAndLocalId).map((neighbour, rank) => new Party(neighbour, rank));
  for (const a of parties) {
    for (const judgement of judgementsOf.get(a.neighbour.id) ?? []) {
      const b = parties.find(({ neighbour }) => neighbour.id === judgement.b);
      if (!b) continue;
      const list = judgement.verdict === 'same' ? 'judgedSame' : 'judgedDifferent';
      a[list].push(b);
      b[list].push(a);
    }
  }
  return parties;
}
