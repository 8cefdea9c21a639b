import { Injectable } from '@nestjs/common';
import { Database } from '../database';
import type { Session } from '../session';
import { unfinishedRuns } from '../sources/unfinished-runs';
import { type Fragment, sql, table } from '../sql';
import type { PlacedSource } from './placed-sources';

/** The run of records that wait for some other reason than their arrival. */
export const NO_RUN = 0;

/** A range of the source records that one run left waiting. */
export interface PendingBatch {
  run: number;
  first: number;
  last: number;
}

export async function markPending(session: Session, sourceIds: Fragment | number[]): Promise<void> {
  const ids = Array.isArray(sourceIds) ? sql`SELECT unnest(${sourceIds}::int[]) AS id` : sourceIds;
  await session.run(sql`
    INSERT INTO pending_match (run_id, source_id) SELECT ${NO_RUN}::int, id FROM (${ids}) given
    ON CONFLICT (run_id, source_id) DO UPDATE SET error = NULL`);
}

/** Takes a batch off the list, but for the records `passed`. Should the transaction fail, it is back on it. */
export async function takePending(
  session: Session,
  { run, first, last }: PendingBatch,
  passed: number[],
): Promise<number[]> {
  const rows = await session.rows<{ id: number }>(sql`
    WITH taken AS (
      DELETE FROM pending_match WHERE run_id = ${run} AND source_id BETWEEN ${first} AND ${last} AND error IS NULL
        AND source_id <> ALL(${passed}::int[])
      RETURNING source_id)
    SELECT source_id AS id FROM taken ORDER BY 1`);
  return rows.map(({ id }) => id);
}

/** The batch's records that wait in their first version, so that there is no correction or deletion to follow. */
export async function arrivalsIn(session: Session, { run, first, last }: PendingBatch): Promise<number[]> {
  const { ids } = await session.one<{ ids: number[] }>(sql`
    SELECT to_json(ARRAY(
      SELECT source_id FROM pending_match WHERE run_id = ${run} AND source_id BETWEEN ${first} AND ${last} AND error IS NULL
        -- A probe for each. As a join, it would walk the whole of a run that the statistics have yet to see.
        AND (SELECT s.run_id = ${run} AND version = 1 AND record IS NOT NULL FROM source_record s WHERE id = source_id)
      ORDER BY 1)) AS ids`);
  return ids;
}

/** Takes off the list those of these records that wait on their run, if it is matched under the same weights as `run`. */
export async function takeArrivals(session: Session, sources: PlacedSource[], run: number): Promise<number[]> {
  const given = table([...new Set(sources.map((source) => source.run))], {
    run_id: ['int', (id) => id],
    ids: ['int[]', (id) => sources.filter((source) => source.run === id).map((source) => source.id)],
  });
  const { ids } = await session.one<{ ids: number[] }>(sql`
    WITH taken AS (
      DELETE FROM pending_match p USING ${given} g
      WHERE p.run_id = g.run_id AND p.source_id = ANY(g.ids) AND p.error IS NULL
        AND g.run_id = ANY(ARRAY(SELECT id FROM run WHERE weights = (SELECT weights FROM run WHERE id = ${run})))
      RETURNING p.source_id)
    SELECT to_json(ARRAY(TABLE taken)) AS ids`);
  return ids;
}

/** About how many source records wait, and how many there are. */
export const backlogOf = (session: Session): Promise<{ waiting: number; stored: number }> =>
  session.one(sql`
    SELECT (SELECT count(*) FROM pending_match) AS waiting, (SELECT coalesce(max(id), 0) FROM source_record) AS stored`);

@Injectable()
export class PendingRepository {
  constructor(private readonly database: Database) {}

  /** The runs that have ended with records still waiting, oldest first. Rivals may be anywhere in a file. */
  async readyRuns(): Promise<number[]> {
    const rows = await this.database.rows<{ run: number }>(sql`
      WITH RECURSIVE waiting (run) AS (
        SELECT min(run_id) FROM pending_match WHERE error IS NULL
        UNION ALL
        SELECT (SELECT min(run_id) FROM pending_match WHERE error IS NULL AND run_id > run) FROM waiting WHERE run IS NOT NULL)
      SELECT run FROM waiting
      WHERE run IS NOT NULL AND run <> ALL(${unfinishedRuns})`);
    return rows.map(({ run }) => run);
  }

  batches(run: number, size: number): Promise<PendingBatch[]> {
    return this.database.rows(sql`
      SELECT ${run}::int AS run, min(source_id) AS first, max(source_id) AS last
      FROM (SELECT source_id, (row_number() OVER (ORDER BY source_id) - 1) / ${size} AS batch
            FROM pending_match WHERE run_id = ${run} AND error IS NULL) numbered
      GROUP BY batch ORDER BY batch`);
  }

  async idsIn({ run, first, last }: PendingBatch): Promise<number[]> {
    const rows = await this.database.rows<{ id: number }>(sql`
      SELECT source_id AS id FROM pending_match
      WHERE run_id = ${run} AND source_id BETWEEN ${first} AND ${last} AND error IS NULL ORDER BY 1`);
    return rows.map(({ id }) => id);
  }

  counts(): Promise<{ waiting: number; parked: number }> {
    return this.database.one(sql`SELECT count(*) - count(error) AS waiting, count(error) AS parked FROM pending_match`);
  }

  async park(run: number, sourceId: number, error: string): Promise<void> {
    await this.database.run(
      sql`UPDATE pending_match SET error = ${error} WHERE run_id = ${run} AND source_id = ${sourceId}`,
    );
  }

  /** Puts every live source record on the list, and gives parked ones another try. */
  markAll(): Promise<void> {
    return this.database.transaction(async (session) => {
      await session.run(sql`UPDATE pending_match SET error = NULL WHERE error IS NOT NULL`);
      await markPending(session, sql`SELECT id FROM source_record WHERE record IS NOT NULL`);
    });
  }
}
