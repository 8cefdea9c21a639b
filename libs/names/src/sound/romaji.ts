import { remembered } from '../remembered';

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

/** Most Western names show at once that no rule here will make syllables of them. */
const FOREIGN = /[^a-km-pr-wyz]|[bcdgjkmprtvwyz]$|[bcdgkmpt]r|r[^aiueowy]|th/;

const SYLLABLES = /^(?:q?[kgsztdnhbpmr]?[aiueo]|[jy][auoe]|wa|n)+$/;

const respelt = remembered((word) => {
  const phonemes = word
    .replace(LONG_O, 'o')
    .replace(SYLLABIC_N, 'n')
    .replace(DOUBLED, 'q')
    .replace(SPELLING, (spelling) => SPELLINGS.get(spelling) ?? `${spelling.charAt(0)}ij`);
  return SYLLABLES.test(phonemes) ? phonemes : '';
});

/** The phonemes of a folded word in any romaji. A word that Japanese cannot spell (`smith`) has none. */
export const romajiPhonemes = (word: string) => (FOREIGN.test(word) ? undefined : respelt(word) || undefined);
