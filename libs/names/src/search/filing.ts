import { remembered } from '../remembered';
import { joined, scriptOf } from '../written/fold';
import { partName } from '../written/personal-name';
import type { SearchableForm } from './keys';

const SMALL_KANA = 'ァィゥェォッャュョヮ';
const FILED_OTHERWISE = new RegExp(`[${SMALL_KANA}ーガギグゲゴザジズゼゾダヂヅデドバパビピブプベペボポヴヷ-ヺ]`, 'g');
const SCRIPT_ORDER = { kana: '1', latin: '2', other: '3', kanji: '4' };

/** Catalogues file kana without regard to voicing, size or the long mark. */
const filedAs = remembered((character) => {
  if (SMALL_KANA.includes(character)) return String.fromCharCode(character.charCodeAt(0) + 1);
  return character === 'ー' ? '' : character.normalize('NFD').charAt(0);
});

const plainKana = (words: string[]) => joined(words).replace(FILED_OTHERWISE, filedAs);

/**
 * A key whose code-point order is a catalogue's: by reading in the order of the syllabary, surname before given name,
 * and then the names that have no reading, by script.
 */
export function filingKey({ name, reading }: SearchableForm): string {
  const { surname, rest } = partName(reading ?? name);
  const key = `${plainKana(surname)} ${plainKana(rest)}`.trim();
  const [first = ''] = key;
  return SCRIPT_ORDER[scriptOf(first)] + key;
}
