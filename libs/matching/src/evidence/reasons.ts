import type { NameReason, Reason } from '../neighbourhood';
import { facts, type Finding } from './facts';
import type { NameMatch } from './match-names';
import type { Score } from './score';

/** The log odds that two records taken at random are one identity. It is the zero from which names are weighed. */
export const CHANCE = -20;

const rounded = (bits: number) => Math.round(bits * 10) / 10;

function quote(values: Finding['values'] = []): string | undefined {
  const shown = values.filter((value, at) => value !== undefined && value !== '' && values.indexOf(value) === at);
  return shown.length > 0 ? shown.join(' / ') : undefined;
}

function nameReason({ agreement, a, b, namesakes, bits }: NameMatch): NameReason {
  return {
    feature: agreement,
    weight: rounded(bits - CHANCE),
    text: quote([a.text, b.text]),
    namesakes: namesakes >= 1 ? 2 : namesakes >= 0.2 ? 1 : 0,
    byVariant: a.role === 'variant' || b.role === 'variant' || undefined,
  };
}

/** What a score is made of. `rivalry` is the bits lost to other possible partners. */
export function reasonsFor({ name, findings }: Score, rivalry: number): Reason[] {
  const reasons: Reason[] = name ? [nameReason(name)] : [];
  for (const { fact, values } of findings)
    reasons.push({ feature: fact, weight: facts[fact].weight, text: quote(values) });
  if (rounded(rivalry) > 0) reasons.push({ feature: 'rivals', weight: -rounded(rivalry) });
  return reasons;
}
