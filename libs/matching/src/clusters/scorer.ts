import { Blocks } from '../blocking/blocks';
import { BLOCK_LIMIT, keysOf, writtenKey } from '../blocking/keys';
import { forbid } from '../evidence/facts';
import { probabilityOf, scorePair } from '../evidence/score';
import { groupBy } from '../group-by';
import { scalesFrom, type Weights } from '../weights/weights';
import type { Pair, Party } from './party';

/** Scores the pairs of one neighbourhood. */
export class Scorer {
  private readonly blocks: Blocks<Party>;
  private readonly scales: ReturnType<typeof scalesFrom>;
  /** For each record by rank, how many others in its file have its heading. */
  private readonly namesakes: number[];

  constructor(parties: Party[], crowded: ReadonlySet<number>, weights: Weights) {
    this.blocks = new Blocks(parties, ({ profile }) => keysOf(profile), crowded);
    this.scales = scalesFrom(weights);
    this.namesakes = parties.map(() => 0);
    for (const group of groupBy(parties, ({ profile }) => `${profile.file} ${profile.heading.written}`).values()) {
      const [{ profile }] = group;
      const count = this.blocks.isCrowded(writtenKey(profile.heading, profile)) ? BLOCK_LIMIT : group.length - 1;
      for (const { rank } of group) this.namesakes[rank] = count;
    }
  }

  score(a: Party, b: Party): Pair {
    const [one, other] = [a.profile, b.profile];
    const seen = Math.max(this.namesakes[a.rank] ?? 0, this.namesakes[b.rank] ?? 0);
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
}
