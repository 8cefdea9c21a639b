import { codeAt } from '../code-at';

/** The syllabary by consonant, in the order a, i, u, e, o. ヂ and ヅ sound as ジ and ズ, ヲ as オ, and ヴ as ブ. */
const ROWS = [
  ['', 'アイウエオ'],
  ['', 'ァィゥェォ'],
  ['', '・・・・ヲ'],
  ['k', 'カキクケコ'],
  ['g', 'ガギグゲゴ'],
  ['s', 'サシスセソ'],
  ['z', 'ザジズゼゾ'],
  ['z', '・ヂヅ・・'],
  ['t', 'タチツテト'],
  ['d', 'ダ・・デド'],
  ['n', 'ナニヌネノ'],
  ['h', 'ハヒフヘホ'],
  ['b', 'バビブベボ'],
  ['b', 'ヷヸヴヹヺ'],
  ['p', 'パピプペポ'],
  ['m', 'マミムメモ'],
  ['y', 'ヤ・ユ・ヨ'],
  ['j', 'ャ・ュ・ョ'],
  ['r', 'ラリルレロ'],
  ['w', 'ワ・・・・'],
  ['w', 'ヮ・・・・'],
] as const;

const SYLLABLES = new Map<string, string>([
  ...ROWS.flatMap(([consonant, row]) =>
    Array.from(row, (kana, column) => [kana, consonant + 'aiueo'.charAt(column)] as const),
  ),
  ['ン', 'n'],
  ['ッ', 'q'],
]);

/** Pairs of kana that spell one foreign syllable. */
const DIGRAPHS = new Map(
  Object.entries({
    ...{ ヴァ: 'ba', ヴィ: 'bi', ヴェ: 'be', ヴォ: 'bo', ヴュ: 'biju' },
    ...{ シェ: 'sije', ジェ: 'zije', チェ: 'tije' },
    ...{ ティ: 'ti', ディ: 'zi', トゥ: 'tu', ドゥ: 'zu', テュ: 'tiju', デュ: 'ziju' },
  }),
);

const FIRST_KANA = 0x30a1;

/** For each character from ァ to ー, by its code. ・ is no kana. */
const KANA = Array.from({ length: 0x30fd - FIRST_KANA }, (_, offset) => {
  const kana = String.fromCharCode(FIRST_KANA + offset);
  const beginsDigraph = [...DIGRAPHS.keys()].some((pair) => pair.startsWith(kana));
  return kana === '・' ? undefined : { phonemes: SYLLABLES.get(kana) ?? '', beginsDigraph };
});

/**
 * Tells the syllables of folded katakana in phonemes: Kunrei spelling, with `ij` for a contracted syllable (キョ is
 * `kijo`) and `q` for ッ. Gives false on meeting anything but katakana.
 */
export function eachSyllable(word: string, tell: (phonemes: string) => void): boolean {
  for (let at = 0, { length } = word; at < length; at++) {
    const offset = codeAt(word, at) - FIRST_KANA;
    const kana = offset >= 0 && offset < KANA.length ? KANA[offset] : undefined;
    if (!kana) return false;
    const mayBeDigraph = kana.beginsDigraph && at + 1 < length && 'ァィゥェォュ'.includes(word.charAt(at + 1));
    const digraph = mayBeDigraph ? DIGRAPHS.get(word.slice(at, at + 2)) : undefined;
    tell(digraph ?? kana.phonemes);
    if (digraph) at++;
  }
  return true;
}

export function kanaPhonemes(kana: string): string {
  let phonemes = '';
  eachSyllable(kana, (syllable) => (phonemes += syllable));
  return phonemes;
}
