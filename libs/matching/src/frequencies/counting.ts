import { hash, mix } from '../blocking/hashes';
import { type Kind, kindOf, principalOf } from '../profile/kinds';
import { type Member, outlineOf } from '../profile/profile';
import { citedTitles } from '../profile/titles';
import { type NameCounts, SEEDS } from './frequencies';
import { partsOf, type Spelling } from './name-parts';

/** A name to be counted, in hashes: the whole, what it is counted as, and its parts. */
type CountedName = [whole: number, sort: Kind | Spelling, ...parts: number[]];
type Citation = [file: string, title: number];

/** A record's name, and for a person how that is written and spoken. */
export function namesIn(member: Omit<Member, 'id'>): CountedName[] {
  const outline = outlineOf(member);
  const [kind, principal] = [kindOf(outline), principalOf(outline)];
  const name = hash(SEEDS.name, principal.written);
  if (outline.type !== 'person') return [[name, kind]];
  const spoken = kind === 'western' ? outline.names.find(({ script }) => script === 'kana') : principal;
  const forms = [
    partsOf(principal, kind, 'writing'),
    ...(spoken?.sounds.length ? [partsOf(spoken, kind, 'sound')] : []),
  ];
  const spelt = forms.map(({ spelling, parts }): CountedName => {
    const hashes = parts.map(([text]) => hash(SEEDS[spelling], text));
    return [hashes.reduce((sum, part) => mix(sum + part), name), spelling, ...hashes];
  });
  return [[name, kind], ...spelt];
}

export function citationsIn({ file, description }: Omit<Member, 'id'>): Citation[] {
  const titles = new Set(citedTitles(description.citations).map(({ key }) => key));
  return Array.from(titles, (title) => [file, hash(SEEDS.title, title)]);
}

/** A title that so many sampled records of one file cite lists people side by side. */
const FEWEST_CITERS = 8;

const addOne = <Key>(counts: Map<Key, number>, key: Key) => counts.set(key, (counts.get(key) ?? 0) + 1);

/** Counts each name once, however many files hold it, so that their overlap does not make it look common. */
export class NameCounter {
  private readonly met = new Set<number>();
  private readonly names = new Map<Kind | Spelling, number>();
  private readonly parts = new Map<number, number>();
  private readonly citers = new Map<string, Map<number, number>>();

  add(names: CountedName[], citations: Citation[]): void {
    for (const [whole, sort, ...parts] of names) {
      if (this.met.size === this.met.add(whole).size) continue;
      addOne(this.names, sort);
      for (const part of parts) addOne(this.parts, part);
    }
    for (const [file, title] of citations)
      this.citers.set(file, addOne(this.citers.get(file) ?? new Map<number, number>(), title));
  }

  counts(): NameCounts {
    const cited = [...this.citers.values()].flatMap((citers) => [...citers]);
    return {
      names: Object.fromEntries(this.names),
      parts: [...this.parts].filter(([, names]) => names > 1),
      referenceWorks: cited.flatMap(([title, citers]) => (citers >= FEWEST_CITERS ? [title] : [])),
    };
  }
}
