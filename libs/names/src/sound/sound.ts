import { codeAt } from '../code-at';
import { eachSyllable } from './kana';
import { romajiPhonemes } from './romaji';

const [A, E, I, O, U] = [0x61, 0x65, 0x69, 0x6f, 0x75];
const [J, N, Y] = [0x6a, 0x6e, 0x79];

const isVowel = (code: number) => code === A || code === I || code === U || code === E || code === O;

/** A call takes only so many arguments. */
const textOf = (codes: number[]) =>
  codes.length < 1000 ? String.fromCharCode(...codes) : codes.map((code) => String.fromCharCode(code)).join('');

/** The sound being spelt, as character codes. Joining strings would take most of the time. */
let spelt: number[] = [];

/**
 * Spells phonemes in one way. Vowel length goes, since most romaji does not show it; so does the difference between
 * ンヤ and ニャ, since most romaji has no apostrophe.
 */
function spell(phonemes: string): void {
  for (let at = 0; at < phonemes.length; at++) {
    const { length } = spelt;
    const next = codeAt(phonemes, at);
    const last = length > 0 ? spelt[length - 1] : 0;
    const lengthens = next === last ? isVowel(next) : last === O && next === U;
    if (next === J && last === I && length > 1 && spelt[length - 2] === N) spelt[length - 1] = Y;
    else if (!lengthens) spelt.push(next);
  }
}

/**
 * The key that folded words share with every kana and romaji spelling of them, wherever the words are parted.
 * Kanji have none: a reading is never guessed.
 */
export function soundOf(words: string[]): string | undefined {
  spelt = [];
  for (const word of words) {
    if (codeAt(word, 0) < 0x80) {
      const phonemes = romajiPhonemes(word);
      if (phonemes === undefined) return undefined;
      spell(phonemes);
    } else if (!word || !eachSyllable(word, spell)) return undefined;
  }
  return textOf(spelt) || undefined;
}

const unvoiced: Partial<Record<string, string>> = { g: 'k', z: 's', d: 't', b: 'h', p: 'h' };
const UNVOICED = Uint8Array.from(
  { length: 0x80 },
  (_, code) => unvoiced[String.fromCharCode(code)]?.charCodeAt(0) ?? code,
);

/**
 * A sound without what files disagree on: voicing (ヤマサキ, ヤマザキ), small kana written large (シヨウ, ハツトリ),
 * and the glides and diphthongs of foreign names (シェイクスピア, シエクスピヤ).
 */
export function loosen(sound: string): string {
  const plain = sound.replace(/q|tu(?=[kstp])|(?<=[ie])[jy]/g, '');
  const { length } = plain;
  const unvoicedAt = (at: number) => (at < length ? (UNVOICED[codeAt(plain, at)] ?? 0) : 0);
  const loose: number[] = [];
  for (let at = 0; at < length;) {
    const phoneme = unvoicedAt(at++);
    loose.push(phoneme);
    if (phoneme === E && unvoicedAt(at) === I) at++;
    else while (at < length && unvoicedAt(at) === phoneme) at++;
  }
  return textOf(loose);
}
