import { mix } from './hashes';

/** The numbers below a size, gathered into families. Each starts alone. It takes twelve bytes a number. */
export class Families {
  private readonly leaders: Int32Array;
  /** Each family is a ring, so that two are joined by exchanging one link. */
  private readonly next: Int32Array;
  /** Kept for leaders. */
  private readonly sizes: Int32Array;

  constructor(size: number) {
    this.leaders = new Int32Array(size).map((_, member) => member);
    this.next = this.leaders.slice();
    this.sizes = new Int32Array(size).fill(1);
  }

  /** The member that stands for this one's family. It is drawn by lot, whatever the order of the joins. */
  leaderOf(member: number): number {
    const { leaders } = this;
    let at = member;
    for (let above; (above = leaders[at] ?? at) !== at; at = above) leaders[at] = leaders[above] ?? above;
    return at;
  }

  join(a: number, b: number): void {
    const [one, other] = [this.leaderOf(a), this.leaderOf(b)];
    if (one === other) return;
    const leader = mix(one) < mix(other) ? one : other;
    this.sizes[leader] = this.sizeOf(one) + this.sizeOf(other);
    this.leaders[leader === one ? other : one] = leader;
    [this.next[a], this.next[b]] = [this.next[b] ?? b, this.next[a] ?? a];
  }

  sizeOf(member: number): number {
    return this.sizes[this.leaderOf(member)] ?? 1;
  }

  of(member: number): number[] {
    const family = [member];
    for (let at = member; (at = this.next[at] ?? member) !== member;) family.push(at);
    return family;
  }
}
