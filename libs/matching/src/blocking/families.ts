/** The numbers below a size, gathered into families. Each starts alone. It takes eight bytes a number. */
export class Families {
  private readonly leaders: Int32Array;
  /** Each family is a ring, so that two are joined by exchanging one link. */
  private readonly next: Int32Array;

  constructor(size: number) {
    this.leaders = new Int32Array(size).map((_, member) => member);
    this.next = this.leaders.slice();
  }

  /** The member that stands for this one's family. */
  leaderOf(member: number): number {
    const { leaders } = this;
    let at = member;
    for (let above; (above = leaders[at] ?? at) !== at; at = above) leaders[at] = leaders[above] ?? above;
    return at;
  }

  join(a: number, b: number): void {
    const [one, other] = [this.leaderOf(a), this.leaderOf(b)];
    if (one === other) return;
    this.leaders[one] = other;
    [this.next[a], this.next[b]] = [this.next[b] ?? b, this.next[a] ?? a];
  }

  /** A member's whole family, unless it has more than `most`. */
  of(member: number, most: number): number[] | undefined {
    const family = [member];
    for (let at = member; (at = this.next[at] ?? member) !== member;) if (family.push(at) > most) return undefined;
    return family;
  }
}
