import { createHash } from 'node:crypto';

/** Seeded choices, so that a failing combination can be played again. */
export class Dice {
  private throws = 0;

  constructor(private readonly seed: number | string) {}

  /** A whole number from 0 up to, but not including, `sides`. */
  roll(sides: number): number {
    return createHash('sha1').update(`${this.seed}/${this.throws++}`).digest().readUInt32BE() % sides;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.roll(choices.length)];
  }
}
