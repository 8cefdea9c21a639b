import type { Name } from '../profile/name';
import type { Profile } from '../profile/profile';
import { partsOf, traditionOf, type Tradition } from '../weights/name-parts';
import type { Scales } from '../weights/weights';
import { agreements, type Agreement } from './agreements';
import { compareFacts } from './compare-facts';
import { compareCorporateNames, comparePersonalNames } from './compare-names';
import { weightOf, type Finding } from './facts';

/**
 * `namesakes`: how many others bear even a name that looks unique, for each true pair. Names run in families and
 * fashions, so no frequency table finds them all. `surest`: the most that a name alone may give, in bits of odds.
 */
const TRADITIONS: Record<Tradition, { namesakes: number; surest: number }> = {
  eastAsian: { namesakes: 0.08, surest: 3.9 },
  western: { namesakes: 0.01, surest: 8 },
  corporate: { namesakes: 0.005, surest: 9 },
  title: { namesakes: 0.2, surest: 3 },
};

/** Each variant that takes part, in place of a heading, halves the odds. */
const VARIANT_SHARE = 0.5;

/** A namesake that a file is seen to hold suggests others that it does not. Those seen compete as rivals besides. */
const unseenNamesakes = (seen: number) => Math.min(seen / 2, 3);

/** The best agreement between any name of one record and any name of another. */
export interface NameMatch {
  agreement: Agreement;
  a: Name;
  b: Name;
  tradition: Tradition;
  /** How many others are expected to bear the name, for each true pair. */
  namesakes: number;
  /** The log odds that the name alone gives. */
  bits: number;
}

export interface Score {
  name?: NameMatch;
  findings: Finding[];
  /** The log odds of one identity, before rivals are considered. */
  bits: number;
}

export const probabilityOf = (bits: number) => 1 / (1 + 2 ** -bits);

/** TRC enters 大蔵省関税局 as a variant of 大蔵省, and that does not make them one body. */
const namesSubunit = (name: Name, { heading }: Profile) =>
  name.script === 'kanji' &&
  name.written.length > heading.written.length + 1 &&
  name.written.startsWith(heading.written);

function grade(one: Name, a: Profile, other: Name, b: Profile): Agreement | undefined {
  if (a.type === 'person') return comparePersonalNames(one, other);
  const agreement = compareCorporateNames(one, other);
  return agreement && namesSubunit(one, a) !== namesSubunit(other, b) ? 'subunit' : agreement;
}

function matchNames(a: Profile, b: Profile, scales: Scales, seenNamesakes: number): NameMatch | undefined {
  let best: NameMatch | undefined;
  for (const one of a.names) {
    for (const other of b.names) {
      const agreement = grade(one, a, other, b);
      if (!agreement) continue;
      const { share, by } = agreements[agreement];
      const tradition = traditionOf(
        one.script === 'latin' && (by === 'sound' || other.script === 'latin') ? other : one,
        a.type,
      );
      // Two forms agree only in what the less telling one says, but an unparted reading merely hides its parts.
      const information = Math.min(...[one, other].map((name) => scales.information(partsOf(name, a.type, by))));
      const expected = scales.population(tradition) * 2 ** -information;
      const namesakes = TRADITIONS[tradition].namesakes + Math.max(expected, unseenNamesakes(seenNamesakes));
      const variants = Number(one.role === 'variant') + Number(other.role === 'variant');
      const odds = (share * VARIANT_SHARE ** variants) / namesakes;
      const bits = Math.min(Math.log2(odds) + scales.correction(tradition, agreement), TRADITIONS[tradition].surest);
      if (!best || bits > best.bits) best = { agreement, a: one, b: other, tradition, namesakes, bits };
    }
  }
  return best;
}

/**
 * Fellegi and Sunter's sum: the odds that the name gives, times the likelihood ratio of each further fact.
 * `seenNamesakes` counts other records of that name in either record's file.
 */
export function scorePair(a: Profile, b: Profile, scales: Scales, seenNamesakes = 0): Score {
  const name = matchNames(a, b, scales, seenNamesakes);
  const findings = compareFacts(a, b, scales.isReferenceWork);
  if (!name) findings.push({ fact: findings.some(({ fact }) => fact === 'seeAlso') ? 'relatedName' : 'unalike' });
  if (a.file === b.file) findings.push({ fact: 'sameFile' });
  return { name, findings, bits: (name?.bits ?? 0) + weightOf(findings) };
}
