import type { Session } from '../session';
import { anyTextOf, sql } from '../sql';
import { live } from './live';

/** No record has a higher serial number. */
export const LAST_SERIAL = 999_999_999;

/** The serial number up to which records follow the rules for headings. */
export async function ruledThrough(session: Session): Promise<number> {
  return (await session.one<{ through: number }>(sql`SELECT through FROM heading_rules`)).through;
}

export async function extendRules(session: Session, through: number): Promise<void> {
  await session.run(sql`UPDATE heading_rules SET through = ${through} WHERE through < ${through}`);
}

/** The next live records that have a birth or a death. The rules leave every other heading as it is. */
export async function datedRecordsAfter(session: Session, serial: number, limit: number): Promise<number[]> {
  const rows = await session.rows<{ serial: number }>(sql`
    SELECT serial FROM national_record
    WHERE serial > ${serial} AND status IN ${live} AND coalesce(description->>'birth', description->>'death') IS NOT NULL
    ORDER BY serial LIMIT ${limit}`);
  return rows.map((row) => row.serial);
}

/** The live records whose headings have these keys, oldest first. */
export function holdersOfKeys(session: Session, keys: string[]): Promise<{ key: string; serial: number }[]> {
  return session.rows(sql`
    SELECT heading_key AS key, serial FROM national_record
    WHERE heading_key = ${anyTextOf(keys)} AND status IN ${live} ORDER BY serial`);
}
