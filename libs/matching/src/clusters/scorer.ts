import { Blocks } from '../blocking/blocks';
import { BLOCK_LIMIT, writtenKey } from '../blocking/keys';
import { forbid } from '../evidence/facts';
import { probabilityOf, scorePair } from '../evidence/score';
import type { Scales } from '../weights/weights';
import type { Pair, Party } from './party';
import { keysOf } from './reach';

/** Scores the pairs of one neighbourhood. */
export class Scorer {
  private readonly blocks: Blocks<Party>;
  /** By rank. */
  private readonly namesakes: (number | undefined)[];

  constructor(
    parties: Party[],
    crowded: ReadonlySet<number>,
    private readonly scales: (a: string, b: string) => Scales,
  ) {
    this.blocks = new Blocks(parties, ({ neighbour }) => keysOf(neighbour), crowded);
    this.namesakes = parties.map(() => undefined);
  }

  score(a: Party, b: Party): Pair {
    const [one, other] = [a.profile, b.profile];
    const seen = Math.max(this.namesakesOf(a), this.namesakesOf(b));
    const areTwins = one.file === other.file && one.heading.written === other.heading.written;
    const score = scorePair(one, other, this.scales(one.file, other.file), seen - Number(areTwins));
    return { a, b, score, forbidden: forbid(score.findings), rivalry: 0, probability: probabilityOf(score.bits) };
  }

  /** The pairs that share a key, have a record in focus, and have not been judged different. */
  *pairs(): Generator<Pair> {
    for (const [a, b] of this.blocks.pairs()) {
      if ((a.neighbour.inFocus || b.neighbour.inFocus) && !a.judgedDifferent.includes(b)) yield this.score(a, b);
    }
  }

  /** How many others in a record's file have its heading. */
  private namesakesOf(party: Party): number {
    let count = this.namesakes[party.rank];
    if (count === undefined) {
      const { file, heading } = party.profile;
      const holders = this.blocks.holders(writtenKey(heading, party.profile));
      const isNamesake = (other: Party) =>
        other !== party && other.neighbour.file === file && other.profile.heading.written === heading.written;
      count = holders === 'crowded' ? BLOCK_LIMIT : holders.filter(isNamesake).length;
      this.namesakes[party.rank] = count;
    }
    return count;
  }
}
