import type { Candidate, ScoredPair } from '@tenkyo/matching';
import type { Session } from '../session';
import { anyOf, type Columns, sql, table } from '../sql';

const pairColumns: Columns<ScoredPair> = {
  a: ['int', ({ a, b }) => Math.min(a, b)],
  b: ['int', ({ a, b }) => Math.max(a, b)],
  probability: ['real', (pair) => pair.probability],
  reasons: ['json', (pair) => pair.reasons],
};

const ofAny = (ids: number[]) => sql`(a = ${anyOf(ids)} OR b = ${anyOf(ids)})`;

/** Makes these the only candidates of those source records. One that stands keeps its place in the queue. */
export function replaceCandidates(session: Session, ids: number[], candidates: Candidate[]): Promise<void> {
  return session.run(sql`
    WITH given AS ${table<Candidate>(candidates, { ...pairColumns, kind: ['text', ({ kind }) => kind] })},
         gone AS (DELETE FROM candidate WHERE ${ofAny(ids)} AND (a, b) NOT IN (SELECT a, b FROM given))
    INSERT INTO candidate (a, b, probability, reasons, kind) TABLE given
    ON CONFLICT (a, b) DO UPDATE SET kind = excluded.kind, probability = excluded.probability, reasons = excluded.reasons
      WHERE (candidate.kind, candidate.probability) <> (excluded.kind, excluded.probability)`);
}

/** Makes these the only machine links of those source records. Each link must have an end among them. */
export async function replaceLinks(session: Session, ids: number[], links: ScoredPair[]): Promise<void> {
  await session.run(sql`DELETE FROM machine_link WHERE ${ofAny(ids)}`);
  await session.copy('machine_link', links, pairColumns);
}
