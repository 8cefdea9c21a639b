import { type Attribution, type Identity, revealing } from '@tenkyo/model';
import { loadIdentities } from '../national/identities';
import type { Session } from '../session';
import { sql, table } from '../sql';

/** Makes the works of these records follow what is withheld of them, and forgets the names that were erased. */
export async function screenWorks(session: Session, identities: Identity[]): Promise<void> {
  for (const identity of identities) {
    const credits = await session.rows<Attribution & { work: number; position: number }>(sql`
      SELECT work_id AS work, position, name, title, reading FROM work_credit c JOIN work w ON w.id = c.work_id
      WHERE source_id = ANY(${identity.members.map(({ sourceId }) => sourceId)})`);
    if (credits.length === 0) continue;
    const erasures = identity.withheld.filter(({ erasure }) => erasure);
    const screened = table(credits, {
      work_id: ['int', ({ work }) => work],
      position: ['int', ({ position }) => position],
      withheld: ['bool', revealing(identity, identity.withheld, credits)],
      erased: ['bool', revealing(identity, erasures, credits)],
    });
    await session.run(sql`
      WITH screened AS (SELECT * FROM ${screened} s),
      erased AS (
        UPDATE work_credit c SET name = NULL, role = NULL, cited_scheme = NULL, cited_id = NULL, source_id = NULL
        FROM screened s WHERE (c.work_id, c.position) = (s.work_id, s.position) AND s.erased)
      UPDATE work_credit c SET withheld = s.withheld
      FROM screened s WHERE (c.work_id, c.position) = (s.work_id, s.position) AND NOT s.erased`);
  }
}

/** Applies earlier withholdings to works that have just come under these source records. */
export async function screenArrivals(session: Session, sourceIds: number[]): Promise<void> {
  const rows = await session.rows<{ serial: number }>(sql`
    SELECT DISTINCT serial FROM withheld_source JOIN membership USING (source_id) WHERE source_id = ANY(${sourceIds})`);
  const stored = await loadIdentities(
    session,
    rows.map(({ serial }) => serial),
  );
  await screenWorks(
    session,
    stored.map(({ identity }) => identity),
  );
}
