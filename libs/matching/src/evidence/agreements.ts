interface Grade {
  /** How often one identity's two records agree in just this way, against agreeing outright. */
  share: number;
  /** Whose rarity counts: that of the written name or that of its sound. */
  by: 'writing' | 'sound';
  /** The most that it may give in bits of odds, however rare the name and whatever calibration finds. */
  surest?: number;
  en: string;
  ja: string;
}

const grades = {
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
  // 浩 is not 博: a year of birth is never enough to link them.
  homophone: {
    share: 0.01,
    surest: -2.5,
    by: 'sound',
    en: 'The reading is the same but the characters differ',
    ja: '読みは一致するが文字が異なる',
  },
  fuller: { share: 0.3, by: 'writing', en: 'One name is a fuller form of the other', ja: '一方が他方の完全形' },
  initials: { share: 0.15, by: 'writing', en: 'The initials fit the forenames', ja: 'イニシャルが名と一致' },
  // Washington University is not the University of Washington.
  wordOrder: { share: 0.05, by: 'writing', en: 'The names have the same words', ja: '語順等を除いて名称が一致' },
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
} satisfies Record<string, Grade>;

export type Agreement = keyof typeof grades;

/** How two names may agree. Written form, reading and romaji depend on each other, so they make one comparison. */
export const agreements: Record<Agreement, Grade> = grades;
