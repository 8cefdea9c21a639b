import type { Session } from '../session';
import { unfinishedRuns } from '../sources/unfinished-runs';
import { sql } from '../sql';

/** How far the hub had come when a snapshot was taken. */
export interface Moment {
  event: number;
  /** Differs once any run has begun or ended. */
  runs: string;
}

const runs = sql`concat((SELECT max(id) FROM run), ${unfinishedRuns})`;

export const momentOf = (session: Session): Promise<Moment> =>
  session.one(sql`SELECT (SELECT coalesce(max(id), 0) FROM event) AS event, ${runs} AS runs`);

/** The national records that the matcher has changed since then, with their sources. None if anything else has happened. */
export async function matchedSince(
  session: Session,
  moment: Moment,
): Promise<{ serials: number[]; sources: number[] } | undefined> {
  const [matched] = await session.rows<{ serials: number[]; sources: number[] }>(sql`
    SELECT to_json(serials) AS serials, to_json(ARRAY(SELECT source_id FROM membership WHERE serial = ANY(serials))) AS sources
    FROM (SELECT ARRAY(SELECT serial FROM change WHERE event_id > ${moment.event}) AS serials OFFSET 0) changed
    WHERE ${runs} = ${moment.runs} AND NOT EXISTS (SELECT FROM event WHERE id > ${moment.event} AND action <> 'match')`);
  return matched;
}
