import { compareFacts } from '../evidence/compare-facts';
import { facts, type Fact } from '../evidence/facts';
import { groupBy } from '../group-by';
import { optionFor, type Party } from './party';

const isFixed = ({ neighbour }: Party) => neighbour.standing === 'fixed';

/** Records gathered into national records. Each starts alone. */
export class Groups {
  private readonly groups: Party[][];

  constructor(parties: Party[]) {
    this.groups = parties.map((party) => [party]);
  }

  /** The groups that the matcher may not take apart: fixed clusters, those at the edge, and records judged the same. */
  static settled(parties: Party[]): Groups {
    const groups = new Groups(parties);
    const held = parties.filter((party) => isFixed(party) || !party.neighbour.inFocus);
    for (const [cluster, [first, ...rest]] of groupBy(held, ({ neighbour }) => neighbour.cluster)) {
      if (cluster !== undefined) for (const party of rest) groups.join(first, party);
    }
    for (const party of parties) {
      for (const other of party.judgedSame.toSorted((a, b) => a.rank - b.rank)) {
        const inFocus = party.neighbour.inFocus && other.neighbour.inFocus;
        if (inFocus && !groups.judgedApart(party, other) && !groups.bothFixed(party, other)) groups.join(party, other);
      }
    }
    return groups;
  }

  of(party: Party): Party[] {
    return this.groups[party.rank] ?? [party];
  }

  together(a: Party, b: Party): boolean {
    return this.of(a) === this.of(b);
  }

  join(a: Party, b: Party): void {
    if (this.together(a, b)) return;
    const joined = [...this.of(a), ...this.of(b)].sort((one, other) => one.rank - other.rank);
    for (const { rank } of joined) this.groups[rank] = joined;
  }

  all(): Party[][] {
    return [...new Set(this.groups)];
  }

  judgedApart(a: Party, b: Party): boolean {
    return this.of(a).some(({ judgedDifferent }) => judgedDifferent.some((other) => this.together(other, b)));
  }

  sharedFile(a: Party, b: Party): boolean {
    return this.of(a).some((one) => this.of(b).some((other) => one.profile.file === other.profile.file));
  }

  /** What forbids any member of one group to join any member of the other. So no chain joins records that conflict. */
  conflicts(a: Party, b: Party): Fact[] {
    const conflicts: Fact[] = [];
    for (const one of this.of(a)) {
      for (const other of this.of(b)) {
        if (optionFor(one, other)) continue;
        // A person who has put two names in one record has settled that they are not to be kept apart.
        const namesSettled = one.judgedSame.includes(a) || other.judgedSame.includes(b);
        for (const { fact } of compareFacts(one.profile, other.profile)) {
          if (facts[fact].forbids && !(namesSettled && fact === 'otherName')) conflicts.push(fact);
        }
      }
    }
    return conflicts;
  }

  /** Whether the machine may make one national record of two groups. */
  mayJoin(a: Party, b: Party): boolean {
    if (this.sharedFile(a, b) || this.bothFixed(a, b) || this.judgedApart(a, b)) return false;
    return this.conflicts(a, b).length === 0;
  }

  private bothFixed(a: Party, b: Party): boolean {
    return this.of(a).some(isFixed) && this.of(b).some(isFixed);
  }
}
