import { type Identity, isLive, type NationalRecord, searchTerms, staffView, type Term, yearsOf } from '@tenkyo/model';
import type { Session } from '../session';
import { sql, table } from '../sql';

/** A record's rows in the search index. They are kept with the record, which makes them cheap to replace. */
export interface Terms {
  public: boolean;
  type: string;
  born?: number;
  died?: number;
  keys: Term[];
}

/** An approved record is indexed from its public document alone, so that no search can probe for what is withheld. */
export function termsOf(identity: Identity, document: NationalRecord | null | undefined): Terms {
  const { type } = identity.description;
  if (!isLive(identity.status)) return { public: Boolean(document), type, keys: [] };
  const record = document ?? staffView(identity);
  const { born, died } = yearsOf(record);
  return { public: Boolean(document), type, born, died, keys: searchTerms(record) };
}

const repeatedInEachRow = ['public', 'type', 'born', 'died'] as const;

function onlyIn(serial: number, terms: Terms | undefined, other: Terms | undefined) {
  if (!terms) return [];
  const isAlike = other && repeatedInEachRow.every((column) => other[column] === terms[column]);
  const shared = isAlike ? new Set(other.keys.map(String)) : undefined;
  return terms.keys.filter((term) => !shared?.has(String(term))).map(([key, rank]) => ({ serial, key, rank, terms }));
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
      born: ['int', (row) => row.terms.born],
      died: ['int', (row) => row.terms.died],
    });
  const gone = records.flatMap(({ serial, before, after }) => onlyIn(serial, before, after));
  const added = records.flatMap(({ serial, before, after }) => onlyIn(serial, after, before));
  if (gone.length > 0) {
    await session.send(sql`
      DELETE FROM search_key k USING ${rows(gone)} g
      WHERE k.public = g.public AND k.rank = g.rank AND k.key = g.key AND k.serial = g.serial`);
  }
  if (added.length > 0) await session.send(sql`INSERT INTO search_key SELECT * FROM ${rows(added)} a`);
}
