import type { Note } from '@tenkyo/model';
import { foldWidth, foldWritten } from '@tenkyo/names';
import { lifeDate, type LifeDate } from './life-date';

const BIRTH = /(\d{4})年?生|(?:生年月?日?|\bborn|\bb\.)[\s:は]{0,3}(?:in )?(\d{4})/i;
const HOME_TOWN = /([^\s\p{P}]{2,20})出身(?!地)|出[身生]地[\s:は]{1,3}([^\s\p{P}]{2,20})/u;
const ANOTHER_PERSON = /別人|同名異人|not the same|different (?:person|from)|not to be confused|do not confuse/i;

/** What private notes say in a pattern's groups. A note about a namesake describes the namesake. */
function privatelyNoted(notes: Note[], pattern: RegExp): string | undefined {
  for (const note of notes) {
    if (!note.private || ANOTHER_PERSON.test(note.text)) continue;
    const [found, before, after] = pattern.exec(foldWidth(note.text)) ?? [];
    if (found) return before ?? after;
  }
  return undefined;
}

/** A birth year that may not be published is kept in a private note. */
export function privateBirth(notes: Note[]): LifeDate | undefined {
  const date = lifeDate(privatelyNoted(notes, BIRTH));
  return date && { ...date, text: '' };
}

export function privateHomeTown(notes: Note[]): string[] {
  const town = privatelyNoted(notes, HOME_TOWN);
  return town ? [foldWritten(town)] : [];
}

/** The ids in notes such as `DA00680164とは別人`. */
export const disownedIds = (notes: Note[]) =>
  notes.flatMap(({ text }) => (ANOTHER_PERSON.test(text) ? (foldWidth(text).match(/[A-Za-z\d][\w-]+/g) ?? []) : []));
