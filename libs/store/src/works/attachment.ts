import { foldIdentifier, type Identifier } from '@tenkyo/model';
import { locks } from '../locks';
import { markPending, NEW_EVIDENCE } from '../matching/pending.repository';
import type { Session } from '../session';
import { type Fragment, sql, table } from '../sql';

/** The scheme under which catalogues cite an id, or a participant's file. */
export const schemeOf = (scheme: string) => foldIdentifier({ scheme, value: '' }).scheme;

/** The local id of a source record that a participant starts from a heading. Another file's id keeps its scheme. */
export const startedId = (participant: string, { scheme, value }: Identifier) =>
  schemeOf(scheme) === schemeOf(participant) ? value : `${schemeOf(scheme)}:${value}`;

/** The source record that has the id which credit `c` cites, or that replaced it. It need not be matched yet. */
async function citedSource(session: Session): Promise<Fragment> {
  const participants = await session.rows<{ id: number; code: string }>(sql`SELECT id, code FROM participant`);
  const files = table(participants, { id: ['int', ({ id }) => id], scheme: ['text', ({ code }) => schemeOf(code)] });
  return sql`
    SELECT coalesce(heir.id, s.id) AS id FROM ${files} file
    JOIN source_record s ON s.participant_id = file.id
      AND s.local_id = CASE WHEN file.scheme = c.cited_scheme THEN c.cited_id ELSE c.cited_scheme || ':' || c.cited_id END
    LEFT JOIN source_record heir ON s.record IS NULL AND json_array_length(s.replaced_by) = 1
      AND heir.participant_id = file.id AND heir.local_id = (s.replaced_by->>0) COLLATE "C"
    WHERE c.cited_id IS NOT NULL AND coalesce(heir.record, s.record) IS NOT NULL
    ORDER BY file.scheme = c.cited_scheme DESC, s.id LIMIT 1`;
}

/**
 * Puts credits under source records: the one that they cite, or else the one proposed. `proposals` has the columns
 * work_id, position, source_id and by_id. Gives the source records that have gained a work.
 */
export async function attach(session: Session, proposals: Fragment): Promise<number[]> {
  const moved = await session.rows<{ source: number; isEvidence: boolean }>(sql`
    WITH wanted AS (
      SELECT work_id, position, coalesce(cited.id, p.source_id) AS source_id, cited.id IS NOT NULL OR p.by_id AS by_id
      FROM (${proposals}) p JOIN work_credit c USING (work_id, position)
      LEFT JOIN LATERAL (${await citedSource(session)}) cited ON true
      -- A guess does not take a name from the record whose heading it bears.
      WHERE c.name IS NOT NULL AND (p.by_id OR NOT c.by_id OR c.cited_id IS NOT NULL)),
    moved AS (
      UPDATE work_credit c SET source_id = w.source_id, by_id = w.by_id, withheld = false FROM wanted w
      WHERE (c.work_id, c.position) = (w.work_id, w.position) AND (c.source_id, c.by_id) IS DISTINCT FROM (w.source_id, w.by_id)
      RETURNING c.source_id, c.by_id),
    -- A matcher may be deciding a new record without this work. It leaves on the list an entry that has been rewritten.
    waiting AS (
      UPDATE pending_match p SET error = p.error FROM moved JOIN source_record s ON s.id = moved.source_id
      WHERE moved.by_id AND (p.run_id, p.source_id) = (s.run_id, s.id))
    SELECT source_id AS source, bool_or(by_id) AS "isEvidence" FROM moved JOIN membership USING (source_id) GROUP BY 1`);
  if (moved.length === 0) return [];
  await markPending(
    session,
    moved.flatMap(({ source, isEvidence }) => (isEvidence ? [source] : [])),
    NEW_EVIDENCE,
  );
  return moved.map(({ source }) => source);
}

/** Waits for the national file's writer, so that no withholding commits unseen beside the works that it covers. */
export function holdOffRevisions(session: Session): Promise<void> {
  return session.run(sql`SELECT pg_advisory_xact_lock_shared(${locks.nationalFile}, 0)`);
}

/** Gives the source records that a run wrote the works that were waiting for their ids. */
export async function attachWaitingWorks(session: Session, runId: number): Promise<number[]> {
  const { any } = await session.one<{ any: boolean }>(sql`SELECT EXISTS (SELECT FROM work_credit) AS any`);
  if (!any) return [];
  await holdOffRevisions(session);
  return attach(
    session,
    sql`SELECT DISTINCT c.work_id, c.position, c.source_id, c.by_id FROM source_record s
        JOIN work_credit c ON c.cited_id IN (s.local_id, substring(s.local_id FROM ':(.*)')) WHERE s.run_id = ${runId}`,
  );
}
