import { BLOCK_LIMIT } from './keys';

/** Records gathered by key. */
export class Blocks<T> {
  private readonly keys: number[][];
  /** Positions in `records`, ascending. */
  private readonly holders = new Map<number, number[]>();

  constructor(
    private readonly records: T[],
    keysOf: (record: T) => number[],
    private readonly crowded: ReadonlySet<number> = new Set(),
  ) {
    this.keys = records.map(keysOf);
    this.keys.forEach((keys, position) => {
      for (const key of keys) {
        const holders = this.holders.get(key);
        if (holders) holders.push(position);
        else this.holders.set(key, [position]);
      }
    });
  }

  isCrowded(key: number): boolean {
    return this.crowded.has(key) || (this.holders.get(key)?.length ?? 0) > BLOCK_LIMIT;
  }

  /** Each pair that shares an uncrowded key, once, the earlier record first. */
  *pairs(): Generator<[T, T]> {
    const lastPairedWith = new Int32Array(this.records.length).fill(-1);
    for (const [position, record] of this.records.entries()) {
      for (const key of this.keys[position] ?? []) {
        if (this.isCrowded(key)) continue;
        for (const later of this.holders.get(key) ?? []) {
          const other = this.records[later];
          if (other === undefined || later <= position || lastPairedWith[later] === position) continue;
          lastPairedWith[later] = position;
          yield [record, other];
        }
      }
    }
  }
}
