/** The same throws for the same seed (Park and Miller's generator). */
export class Dice {
  constructor(seed) {
    this.state = seed;
  }

  /** In [0, 1). */
  next() {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  chance = (probability) => this.next() < probability;
  below = (bound) => Math.floor(this.next() * bound);
  pick = (choices) => choices[this.below(choices.length)];

  /** Early choices are common and late ones rare, as names are: the chance of the nth is in proportion to 1 / (n + flat). */
  pickByRank = (choices, flat) => choices[Math.floor(flat * ((1 + choices.length / flat) ** this.next() - 1))];

  /** Shuffles in place. */
  shuffle(items) {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }
}
