import { codeAt } from '../code-at';
import { remembered } from '../remembered';
import { UNKNOWN, usualGlyph } from './glyphs';

/** Letters that Unicode does not decompose, and kana that names interchange. */
const RESPELLED = new Map(
  'æ:ae œ:oe ø:o ß:ss ð:d đ:d þ:th ł:l ı:i ħ:h ς:σ ヶ:ケ ヵ:カ ヰ:イ ヱ:エ 〓:〓'
    .split(' ')
    .map((rule) => [rule.charAt(0), rule.slice(2)]),
);

/** `◆[reading]` (Tokyo Metropolitan), `◆romanisation◆` (NII) and `【】` (TRC) each stand for one character. */
const MISSING_GLYPH = /◆\[[^\]]*\]|◆[^◆]*◆|【】/g;

/** Marks within a word: accents, variation selectors, apostrophes, and the circumflex of `S^oseki`. */
const SILENT = /[\p{M}\p{Cf}\u02B0-\u02FF'’`^]/gu;
const ACCENTED = /[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/u;
const REPEATS = /([^ 々ヽヾ]) ?([々ヽヾ]+)/gu;

function foldCharacter(character: string): string {
  const lower = character.toLowerCase();
  const bare = (ACCENTED.test(lower) ? lower.normalize('NFD') : lower).replace(SILENT, '');
  const letter = /[ぁ-ゖゝゞ]/.test(bare) ? String.fromCharCode(bare.charCodeAt(0) + 0x60) : bare;
  return RESPELLED.get(letter) ?? (/^[\p{L}\p{N}]*$/u.test(letter) ? usualGlyph(letter) : ' ');
}

function repeat(_: string, character: string, marks: string): string {
  const voiced = `${character}\u3099`.normalize('NFC');
  return character + marks.replace(/./g, (mark) => (mark === 'ヾ' && voiced.length === 1 ? voiced : character));
}

/** Most names are of these characters alone, among which none is wide, narrow or a mark. */
const PLAIN_WIDTH = /^[ -~ぁ-ゖァ-ー一-鿿]*$/;

/** Half-width kana composed, full-width Latin narrowed. A spacing dakuten joins the kana before it. */
export function foldWidth(text: string): string {
  if (PLAIN_WIDTH.test(text)) return text;
  return text.replace(/゛/g, '\u3099').replace(/゜/g, '\u309A').normalize('NFKC');
}

const foldedCharacter = remembered(foldCharacter);

function foldAnyWords(text: string): string[] {
  const folded = foldWidth(text).replace(MISSING_GLYPH, UNKNOWN).replace(/./gsu, foldedCharacter);
  return folded.replace(REPEATS, repeat).match(/[^ ]+/g) ?? [];
}

const [UNSEEN, INVOLVED, SPACE] = [0, 1, 0x20];

/** For each plain character that folds to one character whatever stands beside it, the code of that one. */
const foldedCodes = new Uint16Array(0x10000);

function foldedCode(code: number): number {
  if (foldedCodes[code] === UNSEEN) {
    const character = String.fromCharCode(code);
    const folded = PLAIN_WIDTH.test(character) ? foldCharacter(character) : '';
    foldedCodes[code] = folded.length === 1 ? folded.charCodeAt(0) : INVOLVED;
  }
  return foldedCodes[code] ?? INVOLVED;
}

/** The words of a text, folded as `foldWritten` folds them. A load does little else, so plain text goes by a table. */
export function foldWords(text: string): string[] {
  const words: string[] = [];
  let start = 0;
  // A word that folds to itself, as most do, is cut out of the text and not built again.
  let folded = '';
  for (let at = 0, { length } = text; at <= length; at++) {
    const written = at < length ? codeAt(text, at) : SPACE;
    const code = foldedCode(written);
    if (code === INVOLVED) return foldAnyWords(text);
    if (code === written && code !== SPACE) continue;
    folded += text.slice(start, at);
    start = at + 1;
    if (code !== SPACE) folded += String.fromCharCode(code);
    else if (folded) {
      words.push(folded);
      folded = '';
    }
  }
  return words;
}

/** Words run together. For so few, `join` takes several times as long. */
export const joined = (words: string[]) => words.reduce((text, word) => text + word, '');

/**
 * The key under which two headings or qualifiers are equal: without width, separators, case, diacritics or the
 * choice of glyph and syllabary. Dakuten and ー stay. A name of symbols alone (`!!!`) is its own key.
 */
export const foldWritten = (text: string) => joined(foldWords(text)) || foldWidth(text).replace(/\s/g, '');

export type Script = 'kanji' | 'kana' | 'latin' | 'other';

/** The script of folded text. One kanji makes it `kanji`, since its sound can then no longer be read off. */
export function scriptOf(written: string): Script {
  if (/^[一-龥]/.test(written)) return 'kanji';
  if (/^[a-z\d]+$/.test(written)) return 'latin';
  if (/^[ァ-ヺー]+$/.test(written)) return 'kana';
  return /[\p{Script=Han}〓]/u.test(written) ? 'kanji' : 'other';
}
