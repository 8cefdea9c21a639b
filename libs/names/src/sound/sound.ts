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

const soundOfWord = remembered((word) => {
  const phonemes = phonemesOf(word);
  return phonemes && shorten(phonemes);
});

/** The key that folded words share with every kana and romaji spelling of them, if they can be sounded. */
export function soundOf(words: string[]): string | undefined {
  let sound = '';
  for (const word of words) {
    const next = soundOfWord(word);
    if (next === undefined) return undefined;
    // A vowel may lengthen the word before, and the key must not depend on where the words were parted.
    sound = sound && 'aiueoj'.includes(next.charAt(0)) ? shorten(sound + next) : sound + next;
  }
  return sound || undefined;
}

const UNVOICED: Record<string, string> = { g: 'k', z: 's', d: 't', b: 'h', p: 'h' };

/**
 * A sound without what files disagree on: voicing (ヤマサキ, ヤマザキ), small kana written large (シヨウ, ハツトリ),
 * and the glides and diphthongs of foreign names (シェイクスピア, シエクスピヤ).
 */
export const loosen = (sound: string) =>
  sound
    .replace(/q|tu(?=[kstp])|(?<=[ie])[jy]/g, '')
    .replace(/[gzdbp]/g, (consonant) => UNVOICED[consonant] ?? consonant)
    .replace(/(e)i|(.)\2+/g, '$1$2');
