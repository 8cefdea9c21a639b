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

/** Folded katakana in phonemes: Kunrei spelling, with `ij` for a contracted syllable (キョ is `kijo`) and `q` for ッ. */
export function kanaPhonemes(kana: string): string {
  let phonemes = '';
  for (let at = 0; at < kana.length; at++) {
    const digraph = 'ァィゥェォュ'.includes(kana[at + 1] ?? ' ') ? DIGRAPHS.get(kana.slice(at, at + 2)) : undefined;
    phonemes += digraph ?? SYLLABLES.get(kana.charAt(at)) ?? '';
    if (digraph) at++;
  }
  return phonemes;
}
