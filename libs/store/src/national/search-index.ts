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

interface Reindexed {
  serial: number;
  before?: Terms;
  after: Terms;
}

interface Row {
  serial: number;
  term: Term;
  terms: Terms;
}

/** The rows that records have on one side of a change alone. */
function onlyIn(records: Reindexed[], side: 'before' | 'after', otherSide: 'before' | 'after'): Row[] {
  const rows: Row[] = [];
  for (const { serial, [side]: terms, [otherSide]: other } of records) {
    if (!terms) continue;
    const isAlike = other && repeatedInEachRow.every((column) => other[column] === terms[column]);
    const shared = isAlike ? new Set(other.keys.map(String)) : undefined;
    for (const term of terms.keys) if (!shared?.has(String(term))) rows.push({ serial, term, terms });
  }
  return rows;
}

const rows = (keys: Row[]) =>
  table(keys, {
    public: ['bool', ({ terms }) => terms.public],
    rank: ['int', ({ term }) => term[1]],
    key: ['text', ({ term }) => term[0]],
    serial: ['int', ({ serial }) => serial],
    type: ['text', ({ terms }) => terms.type],
    born: ['int', ({ terms }) => terms.born],
    died: ['int', ({ terms }) => terms.died],
  });

export async function reindex(session: Session, records: Reindexed[]): Promise<void> {
  const [gone, added] = [onlyIn(records, 'before', 'after'), onlyIn(records, 'after', 'before')];
  if (gone.length > 0) {
    await session.send(sql`
      DELETE FROM search_key k USING ${rows(gone)} g
      WHERE k.public = g.public AND k.rank = g.rank AND k.key = g.key AND k.serial = g.serial`);
  }
  if (added.length > 0) await session.send(sql`INSERT INTO search_key SELECT * FROM ${rows(added)} a`);
}
