import type { Note } from '@tenkyo/model';
import { foldWidth } from '@tenkyo/names';
import { lifeDate, type LifeDate } from './life-date';

const BIRTH = /(\d{4})年?生|(?:生年月?日?|\bborn|\bb\.)[\s:は]{0,3}(?:in )?(\d{4})/i;
const ANOTHER_PERSON = /別人|同名異人|not the same|different (?:person|from)|not to be confused|do not confuse/i;

/** A birth year that may not be published is kept in a private note. */
export function privateBirth(notes: Note[]): LifeDate | undefined {
  for (const note of notes) {
    // The year in a note about a namesake is the namesake's.
    if (!note.private || ANOTHER_PERSON.test(note.text)) continue;
    const [, before, after] = BIRTH.exec(foldWidth(note.text)) ?? [];
    const date = lifeDate(before ?? after);
    if (date) return { ...date, text: '' };
  }
  return undefined;
}

/** The ids in notes such as `DA00680164とは別人`. */
export const disownedIds = (notes: Note[]) =>
  notes.flatMap(({ text }) => (ANOTHER_PERSON.test(text) ? (foldWidth(text).match(/[A-Za-z\d][\w-]+/g) ?? []) : []));
