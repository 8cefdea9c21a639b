/**
 * The grades of agreement between two names. Written form, reading and romaji depend on each other, so they make one
 * comparison. `share` is how often one identity's two records agree in just this way, against agreeing outright.
 * `by` says whose rarity counts: that of the written name or that of its sound.
 */
export const agreements = {
  same: { share: 1, by: 'writing', en: 'The names are the same', ja: '名称が一致' },
  unknownGlyph: {
    share: 0.5,
    by: 'writing',
    en: 'The names are the same but for a missing character',
    ja: '欠字（〓）を除いて名称が一致',
  },
  otherReading: {
    share: 0.15,
    by: 'writing',
    en: 'The names are written alike but read differently',
    ja: '表記は一致するが読みが異なる',
  },
  romanised: { share: 0.8, by: 'sound', en: 'The romanised name has the same reading', ja: 'ローマ字形と読みが一致' },
  kanaSpelling: { share: 0.3, by: 'sound', en: 'One sound is spelled in two ways', ja: '同じ音の別の綴り' },
  kanaForKanji: {
    share: 0.15,
    by: 'sound',
    en: 'The reading is the same, with kana in place of kanji',
    ja: '読みが一致し、一方は漢字を仮名で表記',
  },
  similarSound: { share: 0.05, by: 'sound', en: 'The readings are nearly the same', ja: '読みが類似' },
  homophone: {
    share: 0.01,
    by: 'sound',
    en: 'The reading is the same but the characters differ',
    ja: '読みは一致するが文字が異なる',
  },
  fuller: { share: 0.3, by: 'writing', en: 'One name is a fuller form of the other', ja: '一方が他方の完全形' },
  initials: { share: 0.15, by: 'writing', en: 'The initials fit the forenames', ja: 'イニシャルが名と一致' },
  wordOrder: { share: 0.15, by: 'writing', en: 'The names have the same words', ja: '語順等を除いて名称が一致' },
  misspelt: { share: 0.015, by: 'writing', en: 'The names differ by one letter', ja: '綴りが1字異なる' },
  transcribed: {
    share: 0.004,
    by: 'writing',
    en: 'One name may be a transcription of the other',
    ja: '一方が他方の音訳の可能性',
  },
  stem: {
    share: 0.002,
    by: 'writing',
    en: 'The names differ by a generic word',
    ja: '業種等を表す語を除いて名称が一致',
  },
  subunit: {
    share: 0.002,
    by: 'writing',
    en: 'One name is, or names, a subunit',
    ja: '一方が下部組織の名称',
  },
} as const satisfies Record<string, { share: number; by: 'writing' | 'sound'; en: string; ja: string }>;

export type Agreement = keyof typeof agreements;
