import { endianness } from 'node:os';
import { BLOCK_LIMIT, Families } from '@tenkyo/matching';
import type { Session } from '../session';
import { unfinishedRuns } from '../sources/unfinished-runs';
import { sql } from '../sql';
import { FamilyDealer } from './family-dealer';
import type { Sharing } from './key-index';

/**
 * Equal for two snapshots only if they hold the same blocking keys. Runs, people and new rules change those; the matcher
 * does not. There is none while a run is writing.
 */
export async function keysStampOf(snapshot: Session): Promise<string | undefined> {
  const [row] = await snapshot.rows<{ stamp: string }>(sql`
    SELECT concat_ws(' ', count(*),
                     (SELECT coalesce(max(id), 0) FROM event WHERE action <> 'match'), (SELECT count(*) FROM weights)) AS stamp
    FROM run HAVING cardinality(${unfinishedRuns}) = 0`);
  return row?.stamp;
}

const RECORDS_A_READ = 20_000;

/** Where a key and its record's id lie in a 64-bit entry, so that entries sort by key. */
const [KEY, ID] = endianness() === 'LE' ? [1, 0] : [0, 1];

/** The last id of a source record, and how many keys they have. */
interface Extent {
  last: number;
  count: number;
}

/** Every key of every source record with that record's id, in the order of the keys. */
async function readEntries(snapshot: Session, { last, count }: Extent): Promise<Int32Array> {
  const entries = new Int32Array(2 * count);
  for (let after = 0, filled = 0; after < last; after += RECORDS_A_READ) {
    const { bytes } = await snapshot.one<{ bytes: Buffer }>(sql`
      SELECT coalesce(string_agg(int8send(key::bigint << 32 | id), ''), '') AS bytes
      FROM (SELECT id, unnest(keys) AS key FROM source_record WHERE id > ${after} AND id <= ${after + RECORDS_A_READ}) held`);
    for (let at = 0; at < bytes.length; at += 8, filled += 2) {
      entries[filled + KEY] = bytes.readInt32BE(at);
      entries[filled + ID] = bytes.readInt32BE(at + 4);
    }
  }
  new BigInt64Array(entries.buffer).sort();
  return entries;
}

/** Where the entries end that have the key of the one at `start`. */
function endOfKey(entries: Int32Array, start: number): number {
  let end = start;
  while (end < entries.length && entries[end + KEY] === entries[start + KEY]) end += 2;
  return end;
}

/** The entries whose key another has too. They are moved to the front, since there is no room for a second copy. */
function shared(entries: Int32Array): Int32Array {
  let size = 0;
  for (let start = 0, end: number; start < entries.length; start = end) {
    end = endOfKey(entries, start);
    if (end - start > 2) for (let at = start; at < end; at++) entries[size++] = entries[at] ?? 0;
  }
  return entries.slice(0, size);
}

/** Keys are hashes, so their first bits say nearly where each lies. */
const SHELF_BITS = 18;
const shelfOf = (key: number) => (key >> (32 - SHELF_BITS)) + 2 ** (SHELF_BITS - 1);

/**
 * Who shares which blocking key, for the whole file at one moment. It answers a large load several times faster than
 * the index. A key that one record alone holds is left out, so it answers only for keys of stored records.
 */
export class KeyCensus {
  /** Where the entries of each shelf begin. */
  private readonly shelves = new Int32Array(2 ** SHELF_BITS);

  readonly dealer: FamilyDealer;
  /** Every key that too many hold. */
  readonly crowded = new Set<number>();

  private constructor(
    private readonly entries: Int32Array,
    { last }: Extent,
  ) {
    const families = new Families(last + 1);
    this.dealer = new FamilyDealer(families, last + 1);
    for (let start = 0, end: number; start < entries.length; start = end) {
      end = endOfKey(entries, start);
      if (end - start > 2 * BLOCK_LIMIT) this.crowded.add(entries[start + KEY] ?? 0);
      else for (let at = start + 2; at < end; at += 2) families.join(entries[at + ID] ?? 0, entries[start + ID] ?? 0);
    }
    for (let shelf = 0, at = 0; shelf < this.shelves.length; shelf++) {
      while (at < entries.length && shelfOf(entries[at + KEY] ?? 0) < shelf) at += 2;
      this.shelves[shelf] = at;
    }
  }

  static async take(snapshot: Session): Promise<KeyCensus> {
    const extent = await snapshot.one<Extent>(
      sql`SELECT coalesce(max(id), 0) AS last, coalesce(sum(cardinality(keys)), 0) AS count FROM source_record`,
    );
    return new KeyCensus(shared(await readEntries(snapshot, extent)), extent);
  }

  sharing(keys: number[]): Sharing {
    const { entries } = this;
    const sharing: Sharing = { ids: [], crowded: [] };
    for (const key of keys) {
      let at = this.shelves[shelfOf(key)] ?? 0;
      while ((entries[at + KEY] ?? key) < key) at += 2;
      if (entries[at + 2 * BLOCK_LIMIT + KEY] === key) sharing.crowded.push(key);
      else for (; entries[at + KEY] === key; at += 2) sharing.ids.push(entries[at + ID] ?? 0);
    }
    return sharing;
  }
}
