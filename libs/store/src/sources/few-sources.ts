import type { Session } from '../session';
import { sql } from '../sql';

const FEW = 10_000;

/**
 * The source records of a small participant, and none for a large one. A list of the whole file soon meets a large
 * participant's records, but one that is narrowed to a small participant must begin with these, or it walks past millions.
 */
export async function sourcesIfFew(session: Session, participantId?: number): Promise<number[] | undefined> {
  if (participantId === undefined) return undefined;
  const { ids } = await session.one<{ ids: number[] }>(sql`
    SELECT to_json(ARRAY(
      SELECT id FROM source_record WHERE participant_id = ${participantId} ORDER BY local_id LIMIT ${FEW + 1})) AS ids`);
  return ids.length > FEW ? undefined : ids;
}
