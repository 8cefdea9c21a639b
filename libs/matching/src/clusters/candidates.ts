import type { Fact } from '../evidence/facts';
import type { Candidate } from '../neighbourhood';
import type { Groups } from './groups';
import type { Pair, Party } from './party';
import { byHeadings } from './rivalry';

/** A pair is queued if it is among this many best of either record, so a common name cannot flood the queue. */
const MOST_FOR_A_RECORD = 3;

const isOtherName = (fact: Fact) => fact === 'seeAlso' || fact === 'otherName';

function kindOf(pair: Pair, groups: Groups): Candidate['kind'] | undefined {
  const { a, b } = pair;
  if (groups.judgedApart(a, b)) return undefined;
  const conflicts = groups.conflicts(a, b);
  const inOneFile = a.profile.file === b.profile.file;
  if (conflicts.some(isOtherName)) {
    // A participant that holds both names and refers from one to the other needs no proposal.
    return conflicts.includes('seeAlso') && groups.sharedFile(a, b) ? undefined : 'see-also';
  }
  // The score of this pair does not know of a conflict between other members of the two groups.
  if (conflicts.length > 0 && !pair.forbidden && groups.sharedFile(a, b)) return undefined;
  if (inOneFile) return 'twin';
  const foldsTwoNames = a.profile.type === 'person' && !byHeadings(pair) && groups.sharedFile(a, b);
  return foldsTwoNames && a.profile.heading.script === b.profile.heading.script ? 'see-also' : 'duplicate';
}

/** The best pair between each two groups that a person should look at. `pairs` come most probable first. */
export function* candidatesAmong(pairs: Pair[], groups: Groups): Generator<[Pair, Candidate['kind']]> {
  const proposed = new Map<Party[], Party[][]>();
  const proposedFor = (group: Party[]) => proposed.get(group) ?? [];
  const isFull = (group: Party[]) => proposedFor(group).length >= MOST_FOR_A_RECORD;
  for (const pair of pairs) {
    const [one, other] = [groups.of(pair.a), groups.of(pair.b)];
    if (one === other || proposedFor(one).includes(other) || (isFull(one) && isFull(other))) continue;
    const kind = kindOf(pair, groups);
    if (!kind) continue;
    proposed.set(one, [...proposedFor(one), other]).set(other, [...proposedFor(other), one]);
    yield [pair, kind];
  }
}
