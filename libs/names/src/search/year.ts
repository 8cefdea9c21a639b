import { westernYears } from '../dates/eras';
import { foldWidth } from '../written/fold';

const YEAR_LAST = /^(.*?[^\s\d,、(~〜-])[\s,、(~〜-]*(\d{3,4})(?:年?[生没]?| ?[-~〜] ?(?:\d{3,4})?)\)?\.?$/u;
const YEAR_FIRST = /^(\d{3,4})年?[\s,、]+(.+)$/u;

/** A typed name apart from the year that comes with it: `吉田茂 1878`, `吉田茂 明治11年`, `夏目, 漱石 (1867-1916)`. */
export function partYear(query: string): { name: string; year: number } | undefined {
  const text = westernYears(foldWidth(query).trim());
  if (!/\d{3}/.test(text)) return undefined;
  const [, name, year] = YEAR_LAST.exec(text) ?? [];
  if (name) return { name, year: Number(year) };
  const [, leading, following] = YEAR_FIRST.exec(text) ?? [];
  return following ? { name: following, year: Number(leading) } : undefined;
}
