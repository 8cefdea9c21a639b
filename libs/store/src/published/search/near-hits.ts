import { type Rank, ranks } from '@tenkyo/model';
import { distanceFrom, nearProbes, partYear, TURN } from '@tenkyo/names';
import type { PreparedReader } from '../../prepared-reader';
import { type Fragment, sql, table } from '../../sql';
import { hasYear, passes, type SearchFilters } from './filters';
import type { Hit, Index } from './hit-reader';
import { compareKeys, LAST_CHARACTER } from './scans';

const NEAR_WINDOW = sql`2000`;
const MOST_NEAR = 100;

/** A slip of `slack` characters leaves the opening or the ending of the rest as it was. PostgreSQL sifts by that. */
function nearRanges(probes: ReturnType<typeof nearProbes>): Fragment {
  const ranges = probes.flatMap((probe, number) =>
    [ranks.heading, ranks.variant, ranks.part].map((rank) => {
      const sure = Math.max(0, probe.rest.length - probe.slack + 1);
      const opening = probe.rest.slice(0, Math.ceil(sure / 2));
      return { ...probe, number, rank, opening, ending: probe.rest.slice(probe.rest.length - sure + opening.length) };
    }),
  );
  return table(ranges, {
    probe: ['int', ({ number }) => number],
    rank: ['int', ({ rank }) => rank],
    start: ['text', ({ start }) => start],
    opening: ['text', ({ start, opening }) => start + opening.join('')],
    ending: ['text', ({ ending }) => ending.join('')],
    length: ['int', ({ start, rest }) => Array.from(start).length + rest.length],
    slack: ['int', ({ slack }) => slack],
  });
}

/** The records whose names are one slip from the query, each once, nearest first. `scan` counts the distance. */
export async function readNearHits(
  reader: PreparedReader,
  index: Index,
  query: string,
  filters: SearchFilters,
): Promise<(Omit<Hit, 'document'> & { rank: Rank })[]> {
  const dated = partYear(query);
  const probes = nearProbes(dated?.name ?? query);
  if (probes.length === 0) return [];
  const rows = await reader.rows<{ probe: number; rank: Rank; key: string; serial: number }>(sql`
    SELECT r.probe, r.rank, found.* FROM ${nearRanges(probes)} r CROSS JOIN LATERAL (
      SELECT key, serial FROM (
        SELECT key, serial, type, born, died FROM ${index.keys} k
        WHERE k.rank = r.rank AND k.key >= r.start AND k.key <= r.start || ${LAST_CHARACTER}
        ORDER BY key LIMIT ${NEAR_WINDOW}) k, replace(k.key, ${TURN}, '') AS whole
      WHERE abs(length(whole) - r.length) <= r.slack
        AND (starts_with(whole, r.opening) OR right(whole, length(r.ending)) = r.ending)
        AND ${hasYear(sql`${dated?.year}::int`)} AND ${passes(filters)}
      LIMIT ${MOST_NEAR}) found`);
  const hits = rows.flatMap(({ probe: number, rank, key, serial }) => {
    const probe = probes[number];
    const distance = probe && distanceFrom(probe, key);
    return distance === undefined ? [] : [{ scan: 2 * distance + Number(rank === ranks.variant), rank, key, serial }];
  });
  const seen = new Set<number>();
  return hits
    .sort((a, b) => a.scan - b.scan || a.serial - b.serial || compareKeys(a.key, b.key))
    .filter(({ serial }) => seen.size < seen.add(serial).size)
    .slice(0, MOST_NEAR);
}
