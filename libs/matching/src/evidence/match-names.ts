import type { EntityType } from '@tenkyo/model';
import type { Name } from '../profile/name';
import type { Profile } from '../profile/profile';
import { partsOf, traditionOf, type Tradition } from '../weights/name-parts';
import type { Scales } from '../weights/weights';
import { agreements, type Agreement } from './agreements';
import { compareCorporateNames, comparePersonalNames } from './compare-names';

interface Habits {
  /** How many others bear even a name that looks unique, for each true pair. No frequency table finds them all. */
  namesakes: number;
  /** The most that a name alone may give, in bits of odds. */
  surest: number;
  /** What is left of the odds for each variant that takes a heading's place. A body's are often its forerunners. */
  variantShare: number;
}

const TRADITIONS: Record<Tradition, Habits> = {
  eastAsian: { namesakes: 0.08, surest: 3.9, variantShare: 0.5 },
  western: { namesakes: 0.01, surest: 8, variantShare: 0.5 },
  corporate: { namesakes: 0.005, surest: 9, variantShare: 0.3 },
  title: { namesakes: 0.2, surest: 3, variantShare: 0.5 },
};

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

/** TRC enters 大蔵省関税局 as a variant of 大蔵省, and that does not make them one body. */
const namesSubunit = (name: Name, { heading }: Profile) =>
  name.script === 'kanji' &&
  name.written.length > heading.written.length + 1 &&
  name.written.startsWith(heading.written);

/** Whether a record gives an East Asian person's name in kanji. Western names are put into kanji by sound. */
const hasKanji = ({ heading, names }: Profile) =>
  heading.script === 'kanji' ||
  (names.some(({ script }) => script === 'kanji') && traditionOf(heading, 'person') === 'eastAsian');

/** A romanised or kana form stands for a reading, unless it is the author's own spelling. */
const isReading = ({ script, role }: Name) => script !== 'kanji' && (script !== 'kana' || role === 'variant');

function grade(one: Name, a: Profile, other: Name, b: Profile): Agreement | undefined {
  if (a.type === 'person') {
    const agreement = comparePersonalNames(one, other);
    // Where both records have kanji, those decide: 田中浩 and 田中博 are both Tanaka Hiroshi.
    const bySoundAlone = agreement && (isReading(one) || isReading(other)) && hasKanji(a) && hasKanji(b);
    return bySoundAlone ? 'homophone' : agreement;
  }
  const agreement = compareCorporateNames(one, other);
  return agreement && namesSubunit(one, a) !== namesSubunit(other, b) ? 'subunit' : agreement;
}

interface Setting {
  type: EntityType;
  scales: Scales;
  seenNamesakes: number;
}

function weigh(agreement: Agreement, a: Name, b: Name, { type, scales, seenNamesakes }: Setting): NameMatch {
  const { share, by, surest = Infinity } = agreements[agreement];
  const traditions = [traditionOf(a, type), traditionOf(b, type)] as const;
  const tradition = traditions.includes('eastAsian') ? 'eastAsian' : traditions[0];
  const usual = TRADITIONS[tradition];
  // Two forms agree only in what the less telling one says.
  const information = Math.min(scales.information(partsOf(a, type, by)), scales.information(partsOf(b, type, by)));
  const expected = scales.population(tradition) * 2 ** -information;
  const namesakes = usual.namesakes + Math.max(expected, unseenNamesakes(seenNamesakes));
  const variants = Number(a.role === 'variant') + Number(b.role === 'variant');
  const bits =
    Math.log2((share * usual.variantShare ** variants) / namesakes) + scales.correction(tradition, agreement);
  return { agreement, a, b, tradition, namesakes, bits: Math.min(bits, surest, usual.surest) };
}

export function matchNames(a: Profile, b: Profile, setting: Setting): NameMatch | undefined {
  let best: NameMatch | undefined;
  for (const one of a.names) {
    for (const other of b.names) {
      const agreement = grade(one, a, other, b);
      const match = agreement && weigh(agreement, one, other, setting);
      if (match && (!best || match.bits > best.bits)) best = match;
    }
  }
  return best;
}
