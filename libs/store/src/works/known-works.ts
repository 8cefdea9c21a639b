import type { KnownWork } from '@tenkyo/matching';
import type { Session } from '../session';
import { sql } from '../sql';

/** Bounds the cost of comparing a prolific author. */
const MOST_WORKS = 100;

/**
 * The works of these source records that count as evidence. One that was placed by its name does not, or a guess
 * would confirm itself. Where the hub holds no works, no record is probed.
 */
export async function knownWorks(session: Session, sourceIds: number[]): Promise<Map<number, KnownWork[]>> {
  const rows = await session.rows<{ id: number; works: KnownWork[] }>(sql`
    SELECT source AS id, json_agg(known) AS works FROM unnest(${sourceIds}::int[]) source CROSS JOIN LATERAL (
      SELECT title, isbn, ARRAY(SELECT name FROM work_credit WHERE work_id = w.id AND position <> c.position
                                AND name IS NOT NULL LIMIT 10) AS coauthors
      FROM work_credit c JOIN work w ON w.id = c.work_id
      WHERE c.source_id = source AND c.by_id ORDER BY w.edition LIMIT ${MOST_WORKS}) known
    WHERE EXISTS (SELECT FROM work_credit) GROUP BY source`);
  return new Map(rows.map(({ id, works }) => [id, works]));
}
