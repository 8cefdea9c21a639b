import { BlockTable } from '@tenkyo/matching';
import type { Database } from '../database';
import { locks } from '../locks';
import type { Session } from '../session';
import { sql } from '../sql';

const index = sql`to_regclass('source_record_keys')`;

/** The planner passes over a new index until every writer that is older has ended, and each probe would then be a scan. */
const isUsable = sql`EXISTS (
  SELECT FROM pg_index
  WHERE indexrelid = ${index} AND (NOT indcheckxmin OR age(xmin) > age(pg_snapshot_xmin(pg_current_snapshot())::xid)))`;

/** Who holds these keys: by a probe for each, or until there is an index by one scan for all. */
export async function holdersInIndex(session: Session, keys: number[]): Promise<number[]> {
  const { ids } = await session.one<{ ids: number[] }>(sql`
    SELECT to_json(ARRAY(
      SELECT unnest(ARRAY(SELECT id FROM source_record WHERE keys @> ARRAY[key])) FROM unnest(${keys}::int[]) key WHERE ${isUsable}
      UNION
      SELECT id FROM (SELECT id, unnest(keys) AS key FROM source_record) held
      WHERE key = ANY(${keys}::int[]) AND NOT ${isUsable})) AS ids`);
  return ids;
}

const RECORDS_A_READ = 20_000;

/** Every blocking key of the hub, for work on so many records that probing the index would take longer. */
export async function readBlockTable(snapshot: Session): Promise<BlockTable> {
  const { last } = await snapshot.one<{ last: number }>(sql`SELECT coalesce(max(id), 0) AS last FROM source_record`);
  const parts = [];
  for (let after = 0; after < last; after += RECORDS_A_READ) {
    const { bytes } = await snapshot.one<{ bytes: Buffer }>(sql`
      SELECT coalesce(string_agg(int4send(key) || int4send(id), ''), '') AS bytes
      FROM (SELECT id, unnest(keys) AS key FROM source_record WHERE id > ${after} AND id <= ${after + RECORDS_A_READ}) held`);
    parts.push(bytes);
  }
  return BlockTable.of(parts);
}

/**
 * Builds the index of blocking keys, unless it is there, or being built, or nothing is stored yet. Only writers of source
 * records must wait. A first load's keys are entered three times as fast all together as one by one.
 */
export async function buildKeyIndex(database: Database): Promise<void> {
  const { due } = await database.one<{ due: boolean }>(
    sql`SELECT ${index} IS NULL AND EXISTS (SELECT FROM source_record) AS due`,
  );
  if (!due) return;
  await database.ifFree(locks.keyIndex, 0, (session) =>
    session.transaction(async (building) => {
      // Keys are gathered in a tree, which is slower once it outgrows the processor's cache.
      await building.run(sql`SET LOCAL maintenance_work_mem = '16MB'`);
      // With fastupdate, every probe would also scan a list of recent entries.
      await building.run(
        sql`CREATE INDEX IF NOT EXISTS source_record_keys ON source_record USING gin (keys) WITH (fastupdate = off)`,
      );
    }),
  );
}
