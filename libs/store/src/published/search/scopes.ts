import { isLive, type NationalRecord, staffView } from '@tenkyo/model';
import type { Database } from '../../database';
import { loadIdentities } from '../../national/identities';
import { sql } from '../../sql';
import { type Hit, HitReader, type Index } from './hit-reader';

export interface Found {
  shown: NationalRecord;
  /** The view from which its keys were made. */
  indexed: NationalRecord;
}

/** Which records are searched, and how they are read. */
export interface Scope extends Index {
  hits: HitReader;
  /** The live records among these. */
  read(hits: (Pick<Hit, 'serial'> & Partial<Hit>)[]): Promise<Map<number, Found>>;
  successorsOf(serial: number): Promise<number[]>;
}

export function publicScope({ prepared }: Database): Scope {
  const index = {
    keys: sql`published.search_key`,
    document: sql`(SELECT document FROM published.record WHERE serial = hit.serial)`,
  };
  return {
    ...index,
    hits: new HitReader(prepared, index),
    async read(hits) {
      const found = new Map<number, Found>();
      const keep = (rows: typeof hits) => {
        for (const { serial, document } of rows)
          if (document) found.set(serial, { shown: document, indexed: document });
      };
      keep(hits);
      const missing = hits.map(({ serial }) => serial).filter((serial) => !found.has(serial));
      if (missing.length > 0)
        keep(await prepared.rows(sql`SELECT serial, document FROM published.record WHERE serial = ANY(${missing})`));
      return found;
    },
    successorsOf: async (serial) => {
      const statement = sql`SELECT successors FROM published.record WHERE serial = ${serial}`;
      return (await prepared.rows<{ successors: number[] }>(statement))[0]?.successors ?? [];
    },
  };
}

export function staffScope(database: Database): Scope {
  const load = (serials: number[]) => database.snapshot((session) => loadIdentities(session, serials));
  const index = { keys: sql`search_key`, document: sql`NULL::json` };
  return {
    ...index,
    hits: new HitReader(database.prepared, index),
    async read(hits) {
      const stored = await load(hits.map(({ serial }) => serial));
      return new Map(
        stored.flatMap(({ identity, publication }) => {
          const shown = staffView(identity);
          return isLive(identity.status) ? [[identity.serial, { shown, indexed: publication?.document ?? shown }]] : [];
        }),
      );
    },
    successorsOf: async (serial) => (await load([serial]))[0]?.identity.successors ?? [],
  };
}
