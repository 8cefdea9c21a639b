import type { Families } from '@tenkyo/matching';

/** What becomes of a batch's records. */
export interface Hand {
  /** Whole families, which have no rival outside themselves. */
  withFamily: number[];
  /** Those whose family does not fit. */
  alone: number[];
  /** Those left for the batch that holds their family's leader. */
  passed: number[];
}

const [UNSEEN, PASSED, DEALT] = [0, 1, 2];

/**
 * Deals each family once, to the batch that holds its leader. Dealt to the first batch that holds any member, the large
 * families would all come early: Node would then keep PostgreSQL waiting, and later wait for it.
 */
export class FamilyDealer {
  private readonly states: Uint8Array;

  constructor(
    private readonly families: Families,
    size: number,
  ) {
    this.states = new Uint8Array(size);
  }

  /** A leader may have no batch to come, so a record is passed only once. The second time it takes its family itself. */
  deal(ids: number[], room: number): Hand {
    const { families, states } = this;
    const hand: Hand = { withFamily: [], alone: [], passed: [] };
    const own = new Set(ids);
    for (const id of ids) {
      if (states[id] === DEALT) continue;
      const size = families.sizeOf(id);
      if (size <= room && states[id] === UNSEEN && !own.has(families.leaderOf(id))) {
        states[id] = PASSED;
        hand.passed.push(id);
      } else if (size > 1 && size + hand.withFamily.length + hand.alone.length > room) {
        hand.alone.push(id);
      } else {
        for (const member of families.of(id)) {
          states[member] = DEALT;
          hand.withFamily.push(member);
        }
      }
    }
    return hand;
  }
}
