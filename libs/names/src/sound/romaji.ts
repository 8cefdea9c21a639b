/** Hepburn, Nihon-shiki and keyboard spellings, with the phonemes that `kanaPhonemes` gives the same kana. */
const SPELLINGS = new Map(
  Object.entries({
    ...{ shi: 'si', chi: 'ti', tsu: 'tu', fu: 'hu', ji: 'zi', di: 'zi', du: 'zu', dzu: 'zu' },
    ...{ sh: 'sij', ch: 'tij', cy: 'tij', j: 'zij', jy: 'zij', dy: 'zij', ts: 'tu', f: 'hu', v: 'b' },
    ...{ wo: 'o', wi: 'i', we: 'e', ye: 'e' },
  }),
);

const SPELLING = new RegExp(
  `${[...SPELLINGS.keys()].sort((a, b) => b.length - a.length).join('|')}|[kgszthbpmr]y`,
  'g',
);

/** A doubled consonant (Hattori, Etchu) is ッ. */
const DOUBLED = /([kgsztdpbcfj])(?=\1)|t(?=ch)/g;
/** ン is written m before a labial (Namba, Homma), and typed as nn (Kennji). */
const SYLLABIC_N = /m(?=[bmp])|nn(?![aiueoy])/g;
/** Passports mark a long o with h (Ohno, Satoh, Tohyama). */
const LONG_O = /oh(?![aiueo]|y[uo])/g;

const SYLLABLES = /^(?:q?[kgsztdnhbpmr]?[aiueo]|[jy][auoe]|wa|n)+$/;

/** The phonemes of a folded word in any romaji. A word that Japanese cannot spell (`smith`) has none. */
export function romajiPhonemes(word: string): string | undefined {
  if (/[lqx]/.test(word)) return undefined;
  const phonemes = word
    .replace(LONG_O, 'o')
    .replace(SYLLABIC_N, 'n')
    .replace(DOUBLED, 'q')
    .replace(SPELLING, (spelling) => SPELLINGS.get(spelling) ?? `${spelling.charAt(0)}ij`);
  return SYLLABLES.test(phonemes) ? phonemes : undefined;
}
