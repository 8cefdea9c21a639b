import type { Profile } from '../profile/profile';
import type { Scales } from '../weights/weights';
import { compareFacts } from './compare-facts';
import { weightOf, type Finding } from './facts';
import { matchNames, type NameMatch } from './match-names';

export interface Score {
  name?: NameMatch;
  findings: Finding[];
  /** The log odds of one identity, before rivals are considered. */
  bits: number;
}

export const probabilityOf = (bits: number) => 1 / (1 + 2 ** -bits);

/**
 * Fellegi and Sunter's sum: the odds that the name gives, times the likelihood ratio of each further fact.
 * `seenNamesakes` counts other records of that name in either record's file.
 */
export function scorePair(a: Profile, b: Profile, scales: Scales, seenNamesakes = 0): Score {
  const name = matchNames(a, b, { type: a.type, scales, seenNamesakes });
  const findings = compareFacts(a, b, scales.isReferenceWork);
  if (!name) findings.push({ fact: findings.some(({ fact }) => fact === 'seeAlso') ? 'relatedName' : 'unalike' });
  if (a.file === b.file) findings.push({ fact: 'sameFile' });
  return { name, findings, bits: (name?.bits ?? 0) + weightOf(findings) };
}
