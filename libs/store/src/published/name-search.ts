import { Injectable } from '@nestjs/common';
import { clipKey, type EntityType, ranks } from '@tenkyo/model';
import { queryKeys } from '@tenkyo/names';
import { Database } from '../database';
import { sql, table, when } from '../sql';

/** A place in the results: which scan, and where in it. */
export type SearchPosition = [scan: number, key: string, serial: number];

export interface SearchRequest {
  query: string;
  type?: EntityType;
  after?: SearchPosition;
  limit: number;
}

/** Which records are searched, and how they are read: each with the keys that it is indexed under. */
export interface SearchScope<Item> {
  index: 'published' | 'all';
  read(serials: number[]): Promise<Map<number, { item: Item; terms: Map<string, number> }>>;
}

/** One range of the index, read in its own order, so that a page costs the same however many records match. */
interface Scan {
  rank: number;
  key: string;
  /** The key itself, or the longer ones that begin with it. */
  whole: boolean;
}

const FIRST_CHARACTER = '\u0001';
const LAST_CHARACTER = '\u{10FFFF}';

/** Whole headings, whole variants, then names that begin with the query. */
function scansFor(query: string): Scan[] {
  const keys = queryKeys(query).map(clipKey);
  return [true, false].flatMap((whole) =>
    Object.values(ranks).flatMap((rank) => keys.map((key) => ({ rank, key, whole }))),
  );
}

const covers = (scan: Scan, key: string, rank: number) =>
  rank === scan.rank && key.startsWith(scan.key) && scan.whole === (key === scan.key);

/** The order of PostgreSQL's "C" collation. */
const compareKeys = (a: string, b: string) => (a === b ? 0 : Buffer.compare(Buffer.from(a), Buffer.from(b)));

/** A record may be in the index under several matching keys. It is listed at the first, on whatever page that is. */
function isFirstHit([scanNumber, hitKey]: SearchPosition, scans: Scan[], terms: Map<string, number>): boolean {
  return !scans
    .slice(0, scanNumber + 1)
    .some((scan, number) =>
      [...terms].some(
        ([key, rank]) => covers(scan, key, rank) && (number < scanNumber || compareKeys(key, hitKey) < 0),
      ),
    );
}

@Injectable()
export class NameSearch {
  constructor(private readonly database: Database) {}

  /** Up to `limit` records, best first. */
  async find<Item>(
    scope: SearchScope<Item>,
    request: SearchRequest,
  ): Promise<{ item: Item; position: SearchPosition }[]> {
    const scans = scansFor(request.query);
    const found: { item: Item; position: SearchPosition }[] = [];
    const step = request.limit * 2;
    for (let after = request.after; scans.length > 0 && found.length < request.limit;) {
      const hits = await this.hits(scope.index, scans, { ...request, after, limit: step });
      const records = hits.length > 0 ? await scope.read(hits.map(([, , serial]) => serial)) : undefined;
      for (const position of hits) {
        const record = records?.get(position[2]);
        if (record && isFirstHit(position, scans, record.terms)) found.push({ item: record.item, position });
      }
      if (hits.length < step) break;
      after = hits.at(-1);
    }
    return found.slice(0, request.limit);
  }

  private async hits(
    index: 'published' | 'all',
    scans: Scan[],
    { type, after, limit }: SearchRequest,
  ): Promise<SearchPosition[]> {
    const [resumed, lastKey, lastSerial] = after ?? [-1, '', 0];
    const remaining = scans.map((scan, number) => ({ ...scan, number })).slice(Math.max(resumed, 0));
    const ranges = table(remaining, {
      scan: ['int', ({ number }) => number],
      rank: ['int', ({ rank }) => rank],
      from_key: [
        'text',
        ({ number, key, whole }) => (number === resumed ? lastKey : whole ? key : key + FIRST_CHARACTER),
      ],
      from_serial: ['int', ({ number }) => (number === resumed ? lastSerial : 0)],
      to_key: ['text', ({ key, whole }) => (whole ? key : key + LAST_CHARACTER)],
    });
    const rows = await this.database.rows<{ scan: number; key: string; serial: number }>(sql`
      SELECT r.scan, hit.key, hit.serial FROM ${ranges} r CROSS JOIN LATERAL (
        SELECT key, serial FROM ${index === 'published' ? sql`published.search_key` : sql`search_key`} k
        WHERE k.rank = r.rank AND (k.key, k.serial) > (r.from_key, r.from_serial) AND k.key <= r.to_key
          AND ${when(type, (wanted) => sql`k.type = ${wanted}`)}
        ORDER BY k.key, k.serial LIMIT ${limit}) hit
      ORDER BY 1, 2, 3 LIMIT ${limit}`);
    return rows.map(({ scan, key, serial }) => [scan, key, serial]);
  }
}
