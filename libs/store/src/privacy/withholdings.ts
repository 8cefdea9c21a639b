import { distinct, type Identity, type Withholding } from '@tenkyo/model';
import type { Session } from '../session';
import { anyOf, sql, table } from '../sql';

export const unite = (withholdings: Withholding[]) =>
  distinct(withholdings, ({ eventId }) => String(eventId)).toSorted((a, b) => a.eventId - b.eventId);

/** The withholdings that cling to each of these source records. */
export async function withholdingsOn(
  session: Session,
  sources: { sourceId: number }[],
): Promise<Map<number, Withholding[]>> {
  if (sources.length === 0) return new Map();
  const rows = await session.rows<{ id: number; rules: Withholding[] }>(sql`
    SELECT source_id AS id, json_agg(rule) AS rules FROM withheld_source JOIN withholding USING (event_id)
    WHERE source_id = ${anyOf(sources.map(({ sourceId }) => sourceId))} GROUP BY 1`);
  return new Map(rows.map(({ id, rules }) => [id, rules]));
}

export async function withhold(session: Session, identity: Identity, withholding: Withholding): Promise<void> {
  await session.run(sql`INSERT INTO withholding VALUES (${withholding.eventId}, ${JSON.stringify(withholding)})`);
  identity.withheld = [...identity.withheld, withholding];
}

/** The records that a withholding has reached. */
export async function reachOf(session: Session, eventId: number): Promise<number[]> {
  const rows = await session.rows<{ serial: number }>(
    sql`SELECT DISTINCT serial FROM withheld_source JOIN membership USING (source_id) WHERE event_id = ${eventId}`,
  );
  return rows.map(({ serial }) => serial);
}

export async function lift(session: Session, eventId: number, reached: Identity[]): Promise<void> {
  await session.run(sql`DELETE FROM withholding WHERE event_id = ${eventId}`);
  for (const identity of reached) identity.withheld = identity.withheld.filter((each) => each.eventId !== eventId);
}

/**
 * What is withheld of one source record is withheld of all that share its national record, and of that record's
 * successors. Gives the records in which a withholding has reached a source that it had not before.
 */
export async function spreadWithholdings(session: Session, identities: Identity[]): Promise<Identity[]> {
  const clinging = await withholdingsOn(
    session,
    identities.flatMap(({ members }) => members),
  );
  if (clinging.size === 0 && identities.every(({ withheld }) => withheld.length === 0)) return [];
  const own = ({ withheld, members }: Identity) => [
    ...withheld,
    ...members.flatMap(({ sourceId }) => clinging.get(sourceId) ?? []),
  ];
  const closed = identities.filter(({ successors }) => successors.length > 0);
  const inherited = (heir: Identity): Withholding[] =>
    closed
      .filter(({ successors }) => successors.includes(heir.serial))
      .flatMap((former) => [...own(former), ...inherited(former)]);
  const reached = identities.flatMap((identity) => {
    // A record with no sources left has nothing to cling to, and shows nothing.
    const withheld = identity.members.length > 0 ? unite([...own(identity), ...inherited(identity)]) : [];
    const fresh = identity.members.flatMap(({ sourceId }) =>
      withheld.flatMap(({ eventId }) =>
        clinging.get(sourceId)?.some((each) => each.eventId === eventId) ? [] : [{ sourceId, eventId }],
      ),
    );
    return [{ identity, withheld, fresh }];
  });
  for (const { identity, withheld } of reached) identity.withheld = withheld;
  const pairs = table(
    reached.flatMap(({ fresh }) => fresh),
    { source_id: ['int', (p) => p.sourceId], event_id: ['bigint', (p) => p.eventId] },
  );
  await session.run(sql`INSERT INTO withheld_source SELECT * FROM ${pairs} p`);
  return reached.flatMap(({ identity, fresh }) => (fresh.length > 0 ? [identity] : []));
}
