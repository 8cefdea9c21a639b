import { scriptOf } from '../written/fold';
import { kanaPhonemes } from './kana';
import { romajiPhonemes } from './romaji';

/** The phonemes of a folded word in kana or romaji. Kanji have none: a reading is never guessed. */
export function phonemesOf(word: string): string | undefined {
  const script = scriptOf(word);
  if (script === 'kana') return kanaPhonemes(word);
  return script === 'latin' ? romajiPhonemes(word) : undefined;
}

/**
 * One spelling for a run of phonemes. Vowel length goes, since most romaji does not show it; so does the
 * difference between ンヤ and ニャ, since most romaji has no apostrophe.
 */
export const joinPhonemes = (phonemes: string[]) =>
  phonemes
    .join('')
    .replace(/(o)[ou]+|([aiue])\2+/g, '$1$2')
    .replace(/nij/g, 'ny');

/** The key that folded words share with every kana and romaji spelling of them, if they can be sounded. */
export function soundOf(words: string[]): string | undefined {
  const phonemes = words.map(phonemesOf);
  return phonemes.every((word) => word !== undefined) ? joinPhonemes(phonemes) || undefined : undefined;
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
