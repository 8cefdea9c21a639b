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

/**
 * Deals each family to the batch that holds its leader. Dealt to the first batch that holds any member, the large
 * families would all come early: Node would then keep PostgreSQL waiting, and later wait for it.
 */
export class FamilyDealer {
  private readonly wasPassed: Uint8Array;

  constructor(
    private readonly families: Families,
    size: number,
  ) {
    this.wasPassed = new Uint8Array(size);
  }

  /** A leader may have no batch to come, so a record is passed only once. The second time it takes its family itself. */
  deal(ids: number[], room: number): Hand {
    const { families, wasPassed } = this;
    const [own, withFamily] = [new Set(ids), new Set<number>()];
    const alone: number[] = [];
    const passed: number[] = [];
    for (const id of ids) {
      if (withFamily.has(id)) continue;
      const size = families.sizeOf(id);
      if (size <= room && !wasPassed[id] && !own.has(families.leaderOf(id))) {
        wasPassed[id] = 1;
        passed.push(id);
      } else if (size > 1 && size + withFamily.size + alone.length > room) alone.push(id);
      else for (const member of families.of(id)) withFamily.add(member);
    }
    return { withFamily: [...withFamily], alone, passed };
  }
}
