import { type Identity, isLive, type NationalRecord, searchTerms, staffView } from '@tenkyo/model';
import type { Session } from '../session';
import { sql, table } from '../sql';

/** A record's rows in the search index. They are kept with the record, which makes them cheap to replace. */
export interface Terms {
  public: boolean;
  type: string;
  keys: [key: string, rank: number][];
}

/** An approved record is indexed from its public document alone, so that no search can probe for what is withheld. */
export function termsOf(identity: Identity, document: NationalRecord | null | undefined): Terms {
  const keys = isLive(identity.status) ? [...searchTerms(document ?? staffView(identity))] : [];
  return { public: Boolean(document), type: identity.description.type, keys };
}

function onlyIn(serial: number, terms: Terms | undefined, other: Terms | undefined) {
  if (!terms) return [];
  const shared = new Map(other?.public === terms.public && other.type === terms.type ? other.keys : []);
  return terms.keys.flatMap(([key, rank]) => (shared.get(key) === rank ? [] : [{ serial, key, rank, terms }]));
}

export async function reindex(
  session: Session,
  records: { serial: number; before?: Terms; after: Terms }[],
): Promise<void> {
  const rows = (keys: ReturnType<typeof onlyIn>) =>
    table(keys, {
      public: ['bool', (row) => row.terms.public],
      rank: ['int', (row) => row.rank],
      key: ['text', (row) => row.key],
      serial: ['int', (row) => row.serial],
      type: ['text', (row) => row.terms.type],
    });
  const gone = records.flatMap(({ serial, before, after }) => onlyIn(serial, before, after));
  const added = records.flatMap(({ serial, before, after }) => onlyIn(serial, after, before));
  if (gone.length > 0) {
    await session.run(sql`
      DELETE FROM search_key k USING ${rows(gone)} g
      WHERE k.public = g.public AND k.rank = g.rank AND k.key = g.key AND k.serial = g.serial`);
  }
  if (added.length > 0) await session.run(sql`INSERT INTO search_key SELECT * FROM ${rows(added)} a`);
}
