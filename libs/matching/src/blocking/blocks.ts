import { BLOCK_LIMIT } from './keys';

/** Records gathered by key. */
export class Blocks<T> {
  /** For each key, the positions in `records` of those that hold it, ascending. */
  private readonly byKey = new Map<number, number[]>();
  /** For each record, the blocks that it is in. */
  private readonly byRecord: number[][][];

  constructor(
    private readonly records: T[],
    keysOf: (record: T) => number[],
    private readonly crowded: ReadonlySet<number> = new Set(),
  ) {
    this.byRecord = records.map((record, position) => keysOf(record).map((key) => this.enter(key, position)));
  }

  /** The records that hold a key, unless they are too many. */
  holders(key: number): T[] | 'crowded' {
    const block = this.byKey.get(key) ?? [];
    if (this.crowded.has(key) || block.length > BLOCK_LIMIT) return 'crowded';
    return block.map((position) => this.records[position]).filter((record) => record !== undefined);
  }

  /** Each pair that shares an uncrowded key, once, the earlier record first. */
  *pairs(): Generator<[T, T]> {
    const lastPairedWith = this.records.map(() => -1);
    let position = -1;
    for (const record of this.records) {
      position++;
      for (const block of this.byRecord[position] ?? []) {
        if (block.length === 1 || block.length > BLOCK_LIMIT) continue;
        for (const later of block) {
          const other = this.records[later];
          if (other === undefined || later <= position || lastPairedWith[later] === position) continue;
          lastPairedWith[later] = position;
          yield [record, other];
        }
      }
    }
  }

  private enter(key: number, position: number): number[] {
    if (this.crowded.has(key)) return [];
    let block = this.byKey.get(key);
    if (block) block.push(position);
    else this.byKey.set(key, (block = [position]));
    return block;
  }
}
