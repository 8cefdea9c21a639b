import { filingKey, foldWritten, parseLifeDates, partKeys, searchKeys } from '@tenkyo/names';
import type { Description, EntityType, NameForm, SeeAlso } from './description';
import { distinct } from './lists';
import type { NationalRecord } from './national-record';

/** The sections of the search index. The numbers are stored. */
export const ranks = { heading: 0, variant: 1, seeAlso: 2, part: 3, identifier: 4, filing: 5, place: 6 } as const;
export type Rank = (typeof ranks)[keyof typeof ranks];
export type Term = [key: string, rank: Rank];

/** A B-tree entry is limited in size, and no search depends on more of a name than this. */
export const clipKey = (key: string) => (key.length > 500 ? Array.from(key).slice(0, 500).join('') : key);

/** Ids are copied with spaces and hyphens, and in either case. */
export const identifierKey = (value: string) => clipKey(foldWritten(value));

export const keysOfForm = (form: NameForm, type: EntityType) =>
  searchKeys(form, type === 'person' ? 'person' : 'other').map(clipKey);

/** Every other form of a record's own name: its variants, and the participants' headings. */
export const otherForms = ({ variants, sources, heading }: NationalRecord): NameForm[] => [
  ...variants,
  ...sources.flatMap((source) => (source.heading && source.heading !== heading ? [source.heading] : [])),
];

export const isNamed = (link: SeeAlso): link is SeeAlso & NameForm => link.name !== undefined;

/** The years of birth and death, where the record or its heading gives them to the year. */
export function yearsOf({ birth, death, heading }: Description): { born?: number; died?: number } {
  const life = (birth ?? death) || !heading.dates ? { birth, death } : parseLifeDates(heading.dates);
  const year = (edtf = '') => (/^-?\d{4}/.test(edtf) ? parseInt(edtf) : undefined);
  return { born: year(life.birth), died: year(life.death) };
}

const spelling = ({ name, reading, roman, otherReading }: NameForm) => [name, reading, roman, otherReading].join('\0');

function nameTerms(record: NationalRecord): Term[] {
  const terms = new Map<string, Rank>();
  const add = (keys: string[], rank: Rank) => {
    for (const key of keys) if (!terms.has(key)) terms.set(key, rank);
  };
  const headingKeys = keysOfForm(record.heading, record.type);
  add(headingKeys, ranks.heading);
  // Most participants' headings only repeat a form that is there already.
  const [, ...others] = distinct([record.heading, ...otherForms(record)], spelling);
  for (const form of others) add(keysOfForm(form, record.type), ranks.variant);
  for (const link of record.seeAlso.filter(isNamed)) add(keysOfForm(link, link.type ?? record.type), ranks.seeAlso);
  add(partKeys(record.heading, headingKeys), ranks.part);
  return [...terms];
}

const termsAt = (rank: Rank, keys: string[]) => [...new Set(keys.map(clipKey))].map((key): Term => [key, rank]);

/** Only the approved file is browsed. */
function browsingTerms({ status, heading, places = [] }: NationalRecord): Term[] {
  if (status !== 'approved') return [];
  const filing = filingKey(heading);
  const byPlace = places.map((place) => `${foldWritten(place)} ${filing}`);
  return [...termsAt(ranks.filing, [filing]), ...termsAt(ranks.place, byPlace)];
}

/** The folded keys that find a record. A name is entered once, at its best rank. */
export function searchTerms(record: NationalRecord): Term[] {
  const ids = [...record.identifiers.map(({ value }) => value), ...record.sources.map(({ localId }) => localId)];
  return [...nameTerms(record), ...termsAt(ranks.identifier, ids.map(identifierKey)), ...browsingTerms(record)];
}
