import { endianness } from 'node:os';
import { isClose } from './keys';

/** Where a key and its record's id lie in a 64-bit entry, so that entries sort by key. */
const [KEY, ID] = endianness() === 'LE' ? [1, 0] : [0, 1];

const NONE = -1;

/** Who holds which blocking key, for the whole file. It takes eight bytes a key, in memory that threads share. */
export class BlockTable {
  constructor(readonly entries: Int32Array) {}

  /** Each entry of `parts` is a key and an id, as big-endian 32-bit numbers. */
  static of(parts: Buffer[]): BlockTable {
    const bytes = Buffer.from(new SharedArrayBuffer(parts.reduce((size, { length }) => size + length, 0)));
    parts.reduce((filled, part) => filled + part.copy(bytes, filled), 0);
    if (endianness() === 'LE') bytes.swap64();
    new BigInt64Array(bytes.buffer).sort();
    return new BlockTable(new Int32Array(bytes.buffer));
  }

  holdersOf(keys: number[]): number[] {
    const ids = [];
    for (const key of keys) for (let at = this.find(key); this.keyAt(at) === key; at++) ids.push(this.idAt(at));
    return ids;
  }

  /**
   * These records, each once, in the order of a depth-first walk from block to block. A name's records are then in one
   * batch. The walk follows no hints, which would lead it away before it had finished a name.
   */
  inOrderOfBlocks(ids: number[]): number[] {
    const size = ids.reduce((most, id) => Math.max(most, id), 0) + 1;
    const isLeft = new Uint8Array(size);
    for (const id of ids) isLeft[id] = 1;
    const entriesOf = this.entriesByRecord(size);
    const isWalked = new Uint8Array(this.entries.length / 2);
    const [order, stack]: [number[], number[]] = [[], []];
    const meet = (id: number) => {
      if (!isLeft[id]) return;
      isLeft[id] = 0;
      order.push(id);
      stack.push(id);
    };
    const walkBlock = (entry: number) => {
      const key = this.keyAt(entry);
      let at = entry;
      while (this.keyAt(at - 1) === key) at--;
      for (; this.keyAt(at) === key; isWalked[at++] = 1) meet(this.idAt(at));
    };
    for (const start of ids) {
      meet(start);
      for (let id; (id = stack.pop()) !== undefined;)
        for (const entry of entriesOf(id)) if (!isWalked[entry]) walkBlock(entry);
    }
    return order;
  }

  /** The close keys' entries of each record whose id is below `size`, as linked lists. */
  private entriesByRecord(size: number): (id: number) => number[] {
    const first = new Int32Array(size).fill(NONE);
    const next = new Int32Array(this.entries.length / 2);
    for (let at = 0; at < next.length; at++) {
      const id = this.idAt(at);
      if (id < size && isClose(this.keyAt(at) ?? 0)) [next[at], first[id]] = [first[id] ?? NONE, at];
    }
    return (id) => {
      const found = [];
      for (let at = first[id] ?? NONE; at !== NONE; at = next[at] ?? NONE) found.push(at);
      return found;
    };
  }

  private keyAt(entry: number): number | undefined {
    return this.entries[2 * entry + KEY];
  }

  private idAt(entry: number): number {
    return this.entries[2 * entry + ID] ?? 0;
  }

  /** The first entry whose key is not below this one. */
  private find(key: number): number {
    let [low, high] = [0, this.entries.length / 2];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.keyAt(middle) ?? key) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
