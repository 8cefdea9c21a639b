import { headingKey, type LocalRecord, type NameForm } from '@tenkyo/model';
import { markPending } from '../matching/pending.repository';
import type { Session } from '../session';
import { sql } from '../sql';

/** The live records that have this heading. */
export async function holdersOfHeading(session: Session, heading: NameForm): Promise<number[]> {
  const rows = await session.rows<{ serial: number }>(sql`
    SELECT serial FROM national_record
    WHERE heading_key = ${headingKey(heading)} AND status IN ('provisional', 'returned', 'approved') ORDER BY serial`);
  return rows.map(({ serial }) => serial);
}

/** Keeps what a cataloguer sent as a source record of its own, so that matching, merging and splitting treat it like any. */
export async function storeRegistration(
  session: Session,
  participantId: number,
  record: LocalRecord,
  keys: number[],
): Promise<number> {
  const json = JSON.stringify(record);
  const { id } = await session.one<{ id: number }>(sql`
    INSERT INTO source_record (participant_id, local_id, registered, version, hash, record, original, keys)
    VALUES (${participantId}, ${record.localId}, true, 1, '', ${json}, ${Buffer.from(json)}, ${keys}) RETURNING id`);
  await markPending(session, [id]);
  return id;
}
