import { searchKeys } from '@tenkyo/names';
import type { NameForm } from './description';
import type { NationalRecord } from './national-record';

/** Lower ranks come first in results. */
export const ranks = { heading: 0, variant: 1 } as const;

/** A B-tree entry is limited in size, and no search depends on more of a name than this. */
export const clipKey = (key: string) => (key.length > 500 ? Array.from(key).slice(0, 500).join('') : key);

/** The folded keys that find a record, each with its best rank. */
export function searchTerms(record: NationalRecord): Map<string, number> {
  const terms = new Map<string, number>();
  const kind = record.type === 'person' ? 'person' : 'other';
  const add = (form: NameForm, rank: number) => {
    for (const key of searchKeys(form, kind).map(clipKey)) if (!terms.has(key)) terms.set(key, rank);
  };
  add(record.heading, ranks.heading);
  for (const variant of record.variants) add(variant, ranks.variant);
  for (const { heading } of record.sources) if (heading && heading !== record.heading) add(heading, ranks.variant);
  return terms;
}
