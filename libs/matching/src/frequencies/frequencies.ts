import type { EntityType } from '@tenkyo/model';
import { hash } from '../blocking/hashes';
import { likenessOf } from '../profile/likeness';
import type { Measure, Name } from '../profile/name';
import type { Profile } from '../profile/profile';
import { commonParts } from '../profile/common-names';
import type { Kind } from '../profile/kinds';
import { corporateBits, partsOf, type Spelling } from './name-parts';

/** What the whole files show of names. It holds only hashes, so no name can be read from it. */
export interface NameCounts {
  /** How many different names there are. */
  names: Partial<Record<Kind | Spelling, number>>;
  /** The surnames and given names that are in more than one name, each with how many. */
  parts: [hash: number, names: number][];
  /** Titles that many records of one file cite. */
  referenceWorks: number[];
}

export const SEEDS = { kanji: 1, sound: 2, letters: 3, title: 4, name: 5, katakana: 6 };

/** What is presumed of a part counts as much as this many names, so that three Suzukis in ten are not a third of Japan. */
const PRESUMED_NAMES = 2000;

const [BITS_A_CONSONANT, BITS_OF_A_GIVEN_NAME] = [2.3, 10.5];

/** Only Chinese and Korean names are compared by their consonants, and they are about one East Asian name in eight. */
const BITS_OF_BEING_CONTINENTAL = 3;

/** How much a name tells where its parts are not counted. */
function presumedBits(name: Name, type: EntityType, by: Measure): number {
  if (type !== 'person') return corporateBits(name, by);
  if (by === 'given') return BITS_OF_A_GIVEN_NAME;
  return BITS_OF_BEING_CONTINENTAL + BITS_A_CONSONANT * (likenessOf(name).rough[0]?.length ?? 0);
}

/** How rare names are. */
export class Frequencies {
  private readonly parts: Map<number, number>;
  private readonly referenceWorks: Set<number>;

  constructor(private readonly counts: NameCounts) {
    this.parts = new Map(counts.parts);
    this.referenceWorks = new Set(counts.referenceWorks);
  }

  /** In bits: a name is expected to have 2 to the minus this other bearers, if surname and given name are chosen apart. */
  rarityOf(name: Name, { type, kind }: Pick<Profile, 'type' | 'kind'>, by: Measure): number {
    return (name.rarity[by] ??=
      type === 'person' && (by === 'writing' || by === 'sound')
        ? this.personalRarity(name, kind, by)
        : presumedBits(name, type, by) - Math.log2(this.namesOf(kind)));
  }

  namesOf(sort: Kind | Spelling): number {
    return (this.counts.names[sort] ?? 0) + PRESUMED_NAMES;
  }

  readonly isReferenceWork = (title: string) => this.referenceWorks.has(hash(SEEDS.title, title));

  private personalRarity(name: Name, kind: Kind, by: 'writing' | 'sound'): number {
    const { spelling, parts } = partsOf(name, kind, by);
    const names = this.namesOf(spelling);
    let bits = -Math.log2(names);
    for (const [text, presumed] of parts) {
      const usual = 2 ** -Math.min(presumed, commonParts.get(text) ?? presumed);
      const others = (this.parts.get(hash(SEEDS[spelling], text)) ?? 1) - 1;
      const counted = -Math.log2((others + PRESUMED_NAMES * usual) / names);
      // An initial stands for every name that begins with it, which the count of initials does not show.
      bits += spelling === 'letters' && text.length === 1 ? presumed : counted;
    }
    return bits;
  }
}
