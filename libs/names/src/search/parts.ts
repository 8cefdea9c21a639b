import { foldWords, scriptOf } from '../written/fold';
import { partName } from '../written/personal-name';
import { type SearchableForm, soundKey } from './keys';

/** Stands where a turned name ends and its beginning follows. No query key holds it, so no part runs across it. */
export const TURN = ' ';

/** These bound the index entries of a very long name. */
const MOST_TURNS = 24;
const LONGEST_KEY = 48;

function turns(units: string[], fold: (units: string[]) => string | undefined, shortest: number): string[] {
  return units.slice(1, MOST_TURNS + 1).flatMap((_, index) => {
    const tail = fold(units.slice(index + 1)) ?? '';
    if (tail.length < shortest) return [];
    const key = tail + TURN + (fold(units.slice(0, index + 1)) ?? '');
    return [key.length > LONGEST_KEY ? Array.from(key).slice(0, LONGEST_KEY).join('') : key];
  });
}

const written = (units: string[]) => units.join('');

/** Whether a part may begin at any character, since the name is written without spaces between its words. */
function isUnspaced(name: string, words: string[]): boolean {
  const script = scriptOf(words.join(''));
  return script === 'kanji' || (script === 'kana' && partName(name).surname.length === 0);
}

/**
 * A name turned to begin at each of its inner parts, 岩波書店 as `波書店 岩` and `書店 岩波`. A search for a part is
 * then a search for the start of a key, which an ordered index answers a page at a time. `wholeKeys` are the name's
 * `searchKeys`: a part that begins one of those needs no key of its own.
 */
export function partKeys({ name, reading, roman }: SearchableForm, wholeKeys: string[]): string[] {
  const words = foldWords(name);
  const keys = [
    ...(isUnspaced(name, words) ? turns(Array.from(words.join('')), written, 2) : turns(words, written, 3)),
    ...turns(foldWords(reading ?? roman ?? name), soundKey, 3),
  ];
  return keys.filter((key) => {
    const part = key.includes(TURN) ? key.slice(0, key.indexOf(TURN)) : key;
    return !wholeKeys.some((whole) => whole.startsWith(part));
  });
}
