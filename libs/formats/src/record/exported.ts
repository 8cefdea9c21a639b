import {
  distinct,
  type Identifier,
  type LocalRecord,
  type NationalRecord,
  type SeeAlso,
  type Source,
} from '@tenkyo/model';
import type { WriteOptions } from '../options';
import { schemeNamed } from './identifiers';

/** What a writer takes: a participant's record from `convert`, or a national one from `export`. */
export type Exported = LocalRecord | NationalRecord;

/** How one format is written as a file. */
export interface Writer {
  head?: string;
  record(record: Exported, options: WriteOptions): string | Uint8Array;
  between?: string;
  tail?: string;
}

/** The hub's name for itself where a format asks for a cataloguing agency. */
export const hubAgency = 'Tenkyo';

export const isNational = (record: Exported) => 'id' in record;
export const idOf = (record: Exported) => (isNational(record) ? record.id : record.localId);
export const libraryOf = (record: Exported) => (isNational(record) ? undefined : record.library);
export const statusOf = (record: Exported) => (isNational(record) ? record.status : 'approved');
export const sourcesOf = (record: Exported) => (isNational(record) ? record.sources : []);

/** A see-also's target among the records being written. A participant's id means nothing in the national file. */
export const targetOf = (record: Exported, link: SeeAlso) => (isNational(record) ? link.id : link.localId);

export const sourceIdentifier = ({ participant, localId }: Pick<Source, 'participant' | 'localId'>): Identifier => ({
  scheme: schemeNamed(participant),
  value: localId,
});

/** For formats with one place for both: the record's identifiers, then its sources that are not among them. */
export function linksOf(record: Exported): Identifier[] {
  const all = [...record.identifiers, ...sourcesOf(record).map(sourceIdentifier)];
  return distinct(all, ({ scheme, value }) => `${scheme} ${value}`);
}

/** For formats that cannot mark a note as private. */
export function publicNotes(record: Exported, { onWarning }: WriteOptions): string[] {
  if (record.notes.some((note) => note.private))
    onWarning?.('Private notes are left out: this format cannot mark them as private.');
  return record.notes.filter((note) => !note.private).map(({ text }) => text);
}

/** A participant's record has no address at the hub, so it gets a name that claims none. */
export function recordUri(record: Exported, id: string, { baseUrl }: WriteOptions): string {
  const segment = encodeURIComponent(id);
  if (!isNational(record)) return `urn:tenkyo:local:${segment}`;
  return baseUrl ? `${baseUrl.replace(/\/$/, '')}/id/${segment}` : `urn:tenkyo:id:${segment}`;
}
