import { BLOCK_LIMIT } from '@tenkyo/matching';
import type { Session } from '../session';
import { unfinishedRuns } from '../sources/unfinished-runs';
import { sql } from '../sql';

/** The records that hold some blocking keys, and the keys held by too many to tell anything. */
export interface Sharing {
  ids: number[];
  crowded: number[];
}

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

const keyOf = (entry: bigint) => Number(BigInt.asIntN(32, entry >> 32n));

/** Every key of every source record, in order. An entry has the key in its high half and the id in its low one. */
async function readEntries(snapshot: Session): Promise<BigInt64Array> {
  const { last, count } = await snapshot.one<{ last: number; count: number }>(
    sql`SELECT coalesce(max(id), 0) AS last, coalesce(sum(cardinality(keys)), 0) AS count FROM source_record`,
  );
  const entries = new BigInt64Array(count);
  for (let after = 0, filled = 0; after < last; after += RECORDS_A_READ) {
    const { bytes } = await snapshot.one<{ bytes: Buffer }>(sql`
      SELECT coalesce(string_agg(int8send(key::bigint << 32 | id), ''), '') AS bytes
      FROM (SELECT id, unnest(keys) AS key FROM source_record WHERE id > ${after} AND id <= ${after + RECORDS_A_READ}) held`);
    for (let at = 0; at < bytes.length; at += 8) entries[filled++] = bytes.readBigInt64BE(at);
  }
  return entries.sort();
}

/**
 * Who shares which blocking key, for the whole file at one moment. It answers a large load several times faster than
 * the index. A key that one record alone holds is left out, so it answers only for keys of stored records.
 */
export class KeyCensus {
  private constructor(
    private readonly keys: Int32Array,
    private readonly ids: Int32Array,
  ) {}

  static async take(snapshot: Session): Promise<KeyCensus> {
    const entries = await readEntries(snapshot);
    let shared = 0;
    for (let start = 0, end = 0; start < entries.length; start = end) {
      const key = keyOf(entries[start] ?? 0n);
      while (end < entries.length && keyOf(entries[end] ?? 0n) === key) end++;
      if (end - start > 1) for (let at = start; at < end; at++) entries[shared++] = entries[at] ?? 0n;
    }
    const [keys, ids] = [new Int32Array(shared), new Int32Array(shared)];
    entries.subarray(0, shared).forEach((entry, at) => {
      keys[at] = keyOf(entry);
      ids[at] = Number(BigInt.asIntN(32, entry));
    });
    return new KeyCensus(keys, ids);
  }

  sharing(keys: number[]): Sharing {
    const sharing: Sharing = { ids: [], crowded: [] };
    for (const key of keys) {
      const start = this.firstFrom(key);
      if (this.keys[start + BLOCK_LIMIT] === key) sharing.crowded.push(key);
      else for (let at = start; this.keys[at] === key; at++) sharing.ids.push(this.ids[at] ?? 0);
    }
    return sharing;
  }

  private firstFrom(key: number): number {
    let low = 0;
    for (let high = this.keys.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((this.keys[middle] ?? 0) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
