import { codeAt } from '../code-at';
import { remembered } from '../remembered';
import { scriptOf } from '../written/fold';
import { kanaPhonemes } from './kana';
import { romajiPhonemes } from './romaji';

/** The phonemes of a folded word in kana or romaji. Kanji have none: a reading is never guessed. */
function phonemesOf(word: string): string | undefined {
  const script = scriptOf(word);
  if (script === 'kana') return kanaPhonemes(word);
  return script === 'latin' ? romajiPhonemes(word) : undefined;
}

/**
 * One spelling for a run of phonemes. Vowel length goes, since most romaji does not show it; so does the
 * difference between ンヤ and ニャ, since most romaji has no apostrophe.
 */
const shorten = (phonemes: string) => phonemes.replace(/(o)[ou]+|([aiue])\2+/g, '$1$2').replace(/nij/g, 'ny');

const NO_SOUND = '?';
const FIRST_KANJI = 0x3400;

const soundOfWord = remembered((word) => shorten(phonemesOf(word) ?? NO_SOUND));

/** The key that folded words share with every kana and romaji spelling of them, if they can be sounded. */
export function soundOf(words: string[]): string | undefined {
  let sound = '';
  for (const word of words) {
    // Words in kanji are many, and would crowd the others out of what is remembered.
    const next = codeAt(word, 0) >= FIRST_KANJI ? NO_SOUND : soundOfWord(word);
    if (next === NO_SOUND) return undefined;
    // A vowel may lengthen the word before, and the key must not depend on where the words were parted.
    sound = sound && 'aiueoj'.includes(next.charAt(0)) ? shorten(sound + next) : sound + next;
  }
  return sound || undefined;
}

function unvoiced(phoneme: string): string {
  if (phoneme === 'g') return 'k';
  if (phoneme === 'z') return 's';
  if (phoneme === 'd') return 't';
  return phoneme === 'b' || phoneme === 'p' ? 'h' : phoneme;
}

/**
 * A sound without what files disagree on: voicing (ヤマサキ, ヤマザキ), small kana written large (シヨウ, ハツトリ),
 * and the glides and diphthongs of foreign names (シェイクスピア, シエクスピヤ).
 */
export function loosen(sound: string): string {
  const plain = sound.replace(/q|tu(?=[kstp])|(?<=[ie])[jy]/g, '');
  let loose = '';
  for (let at = 0; at < plain.length;) {
    const phoneme = unvoiced(plain.charAt(at++));
    loose += phoneme;
    if (phoneme === 'e' && plain.startsWith('i', at)) at++;
    else while (at < plain.length && unvoiced(plain.charAt(at)) === phoneme) at++;
  }
  return loose;
}
