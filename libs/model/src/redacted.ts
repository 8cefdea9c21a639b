import type { Description } from './description';
import type { Identity } from './identity';
import { Redaction } from './withholding';

/** All that the hub's record and its sources say of a person. */
export const knownDescriptions = ({ description, formerHeadings, members }: Identity): Description[] => [
  { ...description, variants: [...description.variants, ...formerHeadings] },
  ...members.flatMap(({ current, accepted }) => [current?.record ?? [], accepted?.record ?? []].flat()),
];

/** What keeps this record's withheld data from the public, if anything is withheld. */
export function redactionOf(identity: Identity, ...alsoKnown: Description[]): Redaction | undefined {
  if (identity.withheld.length === 0) return undefined;
  return new Redaction(identity.withheld, [...knownDescriptions(identity), ...alsoKnown]);
}

export const redactedDescription = (identity: Identity) =>
  redactionOf(identity)?.apply(identity.description) ?? identity.description;
