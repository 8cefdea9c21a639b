import { scriptOf } from '../written/fold';
import { partName } from '../written/personal-name';
import type { SearchableForm } from './keys';

const SMALL_KANA = 'ァィゥェォッャュョヮ';
const SCRIPT_ORDER = { kana: '1', latin: '2', other: '3', kanji: '4' };

/** Catalogues file kana without regard to voicing, size or the long mark. */
function plainKana(words: string[]): string {
  return words
    .join('')
    .replace(/[ァ-ヺ]/g, (kana) =>
      SMALL_KANA.includes(kana) ? String.fromCharCode(kana.charCodeAt(0) + 1) : kana.normalize('NFD').charAt(0),
    )
    .replaceAll('ー', '');
}

/**
 * A key whose code-point order is a catalogue's: by reading in the order of the syllabary, surname before given name,
 * and then the names that have no reading, by script.
 */
export function filingKey({ name, reading }: SearchableForm): string {
  const { surname, rest } = partName(reading ?? name);
  const key = [surname, rest].map(plainKana).join(' ').trim();
  const [first = ''] = key;
  return SCRIPT_ORDER[scriptOf(first)] + key;
}
