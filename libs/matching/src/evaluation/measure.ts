/** The local ids of a record in file a and one in file b. */
export interface IdPair {
  a: string;
  b: string;
}

export const labels = ['same', 'different', 'unsure'] as const;

export interface LabelledPair extends IdPair {
  label: (typeof labels)[number];
}

/** What a matcher made of two files. */
export interface Outcome {
  links: IdPair[];
  /** The pairs across the two files that a reviewer would be shown. */
  queued: IdPair[];
  /** The length of the whole queue, twins included. */
  queueSize: number;
}

/** A proportion with its 95% confidence interval. With nothing to count, the value is null. */
export interface Share {
  count: number;
  of: number;
  value: number | null;
  low: number;
  high: number;
}

export interface Figures {
  /** `same` pairs that are linked. */
  recall: Share;
  /** `same` pairs that are linked or queued. */
  reach: Share;
  /** Of the links that the labels can judge, those labelled `different` or taking a record from its `same` partner. */
  wrong: Share;
  /** Links that the labels cannot judge. A missing label does not mean different. */
  unsureLinks: number;
  unlabelledLinks: number;
  queueSize: number;
  queuePerTruePair: number | null;
}

const Z = 1.96;

/** Wilson's interval, which stays sound at 0 and 100%. */
export function share(count: number, of: number): Share {
  if (of === 0) return { count, of, value: null, low: 0, high: 1 };
  const centre = (count + Z ** 2 / 2) / (of + Z ** 2);
  const margin = (Z * Math.sqrt((count * (of - count)) / of + Z ** 2 / 4)) / (of + Z ** 2);
  return { count, of, value: count / of, low: Math.max(0, centre - margin), high: Math.min(1, centre + margin) };
}

const keyOf = ({ a, b }: IdPair) => `${a}\t${b}`;

export function measure({ links, queued, queueSize }: Outcome, pairs: LabelledPair[]): Figures {
  const labelOf = new Map(pairs.map((pair) => [keyOf(pair), pair.label]));
  const same = pairs.filter(({ label }) => label === 'same');
  const partnered = { a: new Set(same.map(({ a }) => a)), b: new Set(same.map(({ b }) => b)) };
  const verdicts = links.map(
    (link) => labelOf.get(keyOf(link)) ?? (partnered.a.has(link.a) || partnered.b.has(link.b) ? 'different' : 'none'),
  );
  const linksThatAre = (verdict: (typeof verdicts)[number]) => verdicts.filter((one) => one === verdict).length;
  const reached = new Set([...links, ...queued].map(keyOf));
  return {
    recall: share(linksThatAre('same'), same.length),
    reach: share(same.filter((pair) => reached.has(keyOf(pair))).length, same.length),
    wrong: share(linksThatAre('different'), linksThatAre('different') + linksThatAre('same')),
    unsureLinks: linksThatAre('unsure'),
    unlabelledLinks: linksThatAre('none'),
    queueSize,
    queuePerTruePair: same.length > 0 ? queueSize / same.length : null,
  };
}
