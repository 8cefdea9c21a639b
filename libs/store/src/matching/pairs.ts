import type { Candidate, ScoredPair } from '@tenkyo/matching';
import type { Session } from '../session';
import { anyOf, sql, table } from '../sql';

const pairColumns = (pairs: (ScoredPair & { kind?: string })[]) =>
  table(pairs, {
    a: ['int', ({ a, b }) => Math.min(a, b)],
    b: ['int', ({ a, b }) => Math.max(a, b)],
    kind: ['text', (pair) => pair.kind],
    probability: ['real', (pair) => pair.probability],
    reasons: ['json', (pair) => pair.reasons],
  });

const pairKey = ({ a, b }: Pick<ScoredPair, 'a' | 'b'>) => `${Math.min(a, b)} ${Math.max(a, b)}`;

/** Deletes the pairs of these source records that are not among those to keep. */
async function prune(
  session: Session,
  name: 'candidate' | 'machine_link',
  ids: number[],
  keep: ScoredPair[],
): Promise<void> {
  if (ids.length === 0) return;
  const from = name === 'candidate' ? sql`candidate` : sql`machine_link`;
  const kept = new Set(keep.map(pairKey));
  const stored = await session.rows<{ a: number; b: number }>(
    sql`SELECT a, b FROM ${from} WHERE a = ${anyOf(ids)} UNION ALL SELECT a, b FROM ${from} WHERE b = ${anyOf(ids)}`,
  );
  const gone = stored.filter((pair) => !kept.has(pairKey(pair)));
  if (gone.length === 0) return;
  await session.send(
    sql`DELETE FROM ${from} WHERE (a, b) IN ${table(gone, { a: ['int', (p) => p.a], b: ['int', (p) => p.b] })}`,
  );
}

/** Makes these the only candidates of those source records. One that stands keeps its place in the queue. */
export async function replaceCandidates(session: Session, ids: number[], candidates: Candidate[]): Promise<void> {
  await prune(session, 'candidate', ids, candidates);
  if (candidates.length === 0) return;
  await session.send(sql`
    INSERT INTO candidate (a, b, kind, probability, reasons) SELECT * FROM ${pairColumns(candidates)} c
    ON CONFLICT (a, b) DO UPDATE SET kind = excluded.kind, probability = excluded.probability, reasons = excluded.reasons
      WHERE (candidate.kind, candidate.probability) <> (excluded.kind, excluded.probability)`);
}

/** Makes these the only machine links of those source records. */
export async function replaceLinks(session: Session, ids: number[], links: ScoredPair[]): Promise<void> {
  await prune(session, 'machine_link', ids, links);
  if (links.length === 0) return;
  await session.send(sql`
    INSERT INTO machine_link SELECT a, b, probability, reasons FROM ${pairColumns(links)} l
    ON CONFLICT (a, b) DO UPDATE SET probability = excluded.probability, reasons = excluded.reasons
      WHERE machine_link.reasons::text <> excluded.reasons::text`);
}
