import type { Evidence } from '../neighbourhood';
import { agreements } from './agreements';
import { facts, type Finding } from './facts';
import type { NameMatch } from './match-names';
import type { Score } from './score';

/** The log odds that two records taken at random are one identity. It is the zero from which names are weighed. */
const CHANCE = -20;

const rounded = (bits: number) => Math.round(bits * 10) / 10;

function quote(values: Finding['values'] = []): string {
  const shown = values.filter((value, at) => value !== undefined && value !== '' && values.indexOf(value) === at);
  return shown.length > 0 ? `: ${shown.join(' / ')}` : '';
}

function commonness(namesakes: number) {
  if (namesakes >= 1) return { en: 'a common name', ja: '同名の多い名称' };
  if (namesakes >= 0.2) return { en: 'namesakes are likely', ja: '同名がありうる名称' };
  return { en: 'a rare name', ja: '同名の少ない名称' };
}

function explainName({ agreement, a, b, namesakes, bits }: NameMatch): Evidence {
  const { en, ja } = agreements[agreement];
  const rarity = commonness(namesakes);
  const byVariant = a.role === 'variant' || b.role === 'variant';
  const names = quote([a.text, b.text]);
  return {
    feature: 'name',
    weight: rounded(bits - CHANCE),
    en: `${en}${byVariant ? ', by a variant' : ''} (${rarity.en})${names}`,
    ja: `${byVariant ? '参照形で' : ''}${ja}（${rarity.ja}）${names}`,
  };
}

function explainFinding({ fact, values }: Finding): Evidence {
  const { weight, forbids, en, ja } = facts[fact];
  return {
    feature: fact,
    weight,
    en: `${en}${quote(values)}${forbids ? ' (only a person may link them)' : ''}`,
    ja: `${ja}${quote(values)}${forbids ? '（自動同定の対象外）' : ''}`,
  };
}

const chance: Evidence = {
  feature: 'chance',
  weight: CHANCE,
  en: 'Two records are seldom one identity by chance',
  ja: '任意の2件が同一である事前確率',
};

/** A score in words. The weights add up to the log odds; `rivalry` is the bits lost to other possible partners. */
export function explain({ name, findings }: Score, rivalry: number): Evidence[] {
  const evidence = findings.map(explainFinding);
  if (rounded(rivalry) > 0) {
    evidence.push({
      feature: 'rivals',
      weight: -rounded(rivalry),
      en: 'Another record could be the partner instead',
      ja: '他にも同定候補がある',
    });
  }
  return name ? [explainName(name), ...evidence, chance] : evidence;
}
