import { glyphGroups } from './glyphs.generated';

/** The geta mark, which files print for a character that they cannot encode. */
export const UNKNOWN = '〓';

const usualGlyphs = new Map<string, string>();
for (const [usual = '', ...others] of glyphGroups.trim().split(/\s+/)) {
  for (const other of others) usualGlyphs.set(other, usual);
}

/** The glyph that stands for all old, variant, simplified and traditional forms of a character. */
export const usualGlyph = (character: string) => usualGlyphs.get(character) ?? character;

/** The kanji of JIS X 0208 fill rows 16 to 84, each of 94 cells. */
function kanjiOfJis(): string {
  const cells = Array.from({ length: 69 * 94 }, (_, cell) => [0xb0 + Math.floor(cell / 94), 0xa1 + (cell % 94)]);
  return new TextDecoder('euc-jp').decode(Uint8Array.from(cells.flat()));
}

const RARE_GLYPH = new RegExp(`[^\\P{Script=Han}々〆〇${kanjiOfJis()}]`, 'gu');

/** The text as a file limited to JIS X 0208 has it: 草彅剛 becomes 草〓剛. */
export const maskRareGlyphs = (text: string) => text.replace(RARE_GLYPH, UNKNOWN);

/** Whether two folded names are equal once each 〓 may be any one character. Most of the name must be legible. */
export function equalButForUnknown(a: string, b: string): boolean {
  if (!a.includes(UNKNOWN) && !b.includes(UNKNOWN)) return false;
  const [left, right] = [Array.from(a), Array.from(b)];
  const unknown = left.filter((character, at) => character === UNKNOWN || right[at] === UNKNOWN).length;
  const differ = left.some((character, at) => character !== right[at] && ![character, right[at]].includes(UNKNOWN));
  return left.length === right.length && !differ && unknown * 2 <= left.length;
}
