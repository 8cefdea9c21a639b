import { type NationalRecord, type Rank, ranks } from '@tenkyo/model';
import { distanceFrom, nearProbes, partYear, TURN } from '@tenkyo/names';
import type { PreparedReader } from '../../prepared-reader';
import { type Fragment, sql, table } from '../../sql';
import { passes, type SearchFilters } from './filters';
import { compareKeys, LAST_CHARACTER, type Scan, type SearchPosition } from './scans';

/** The keys to search, and the published document of a row `hit` where it should come in the same statement. */
export interface Index {
  keys: Fragment;
  document: Fragment;
}

export interface Hit {
  scan: number;
  key: string;
  serial: number;
  document: NationalRecord | null;
}

/** The most entries that one statement examines in one range, however few of them pass the filters. */
const WINDOW = sql`5000`;
const NEAR_WINDOW = sql`2000`;
const MOST_NEAR = 100;

const hasYear = (year: Fragment) => sql`(${year} IS NULL OR ${year} IN (k.born, k.died))`;

function rangesAfter(scans: Scan[], [resumed, lastKey, lastSerial]: SearchPosition): Fragment {
  const remaining = scans.map((scan, number) => ({ ...scan, number })).slice(Math.max(resumed, 0));
  return table(remaining, {
    scan: ['int', ({ number }) => number],
    rank: ['int', ({ rank }) => rank],
    from_key: ['text', ({ number, first }) => (number === resumed ? lastKey : first)],
    from_serial: ['int', ({ number }) => (number === resumed ? lastSerial : 0)],
    to_key: ['text', ({ last }) => last],
    year: ['int', ({ year }) => year],
  });
}

const isGiven = (value: unknown) => value !== undefined;

/** Those among the first entries of a range that pass the filters, and the one at which the range was cut. */
function passing(entries: Fragment, filters: SearchFilters): Fragment {
  return sql`
    SELECT * FROM (
      SELECT key, serial, ${hasYear(sql`r.year`)} AND ${passes(filters)} AS wanted,
             row_number() OVER (ORDER BY key, serial ROWS UNBOUNDED PRECEDING) = ${WINDOW} AS cut
      ${entries} LIMIT ${WINDOW}) examined
    WHERE wanted OR cut`;
}

/** The next entries of these scans, in order, and the position to go on from if there may be more. */
export async function readHits(
  reader: PreparedReader,
  index: Index,
  request: { scans: Scan[]; filters: SearchFilters; after?: SearchPosition; limit: number },
): Promise<{ hits: Hit[]; next?: SearchPosition }> {
  const { scans, filters, after = [-1, '', 0], limit } = request;
  const isFiltered = [...Object.values<unknown>({ ...filters }), ...scans.map(({ year }) => year)].some(isGiven);
  const entries = sql`
    FROM ${index.keys} k
    WHERE k.rank = r.rank AND (k.key, k.serial) > (r.from_key, r.from_serial) AND k.key <= r.to_key ORDER BY key, serial`;
  const rows = await reader.rows<Hit & { wanted: boolean | null; cut: boolean }>(sql`
    SELECT hit.*, ${index.document} AS document FROM (
      SELECT r.scan, found.* FROM ${rangesAfter(scans, after)} r CROSS JOIN LATERAL (
        ${isFiltered ? passing(entries, filters) : sql`SELECT key, serial, true AS wanted, false AS cut ${entries}`}
        LIMIT ${limit}) found
      ORDER BY 1, 2, 3 LIMIT ${limit}) hit
    ORDER BY 1, 2, 3`);
  const cutAt = rows.findIndex(({ cut }) => cut);
  const last = rows[cutAt < 0 ? limit - 1 : cutAt];
  const hits = (cutAt < 0 ? rows : rows.slice(0, cutAt + 1)).filter(({ wanted }) => wanted);
  return { hits, next: last && [last.scan, last.key, last.serial] };
}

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
