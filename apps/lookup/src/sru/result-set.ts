import type { SearchFilters, SearchTarget } from '@tenkyo/store';
import { Diagnostic } from './diagnostic';
import type { Criterion } from './indexes';
import type { Plan } from './plan';

/** Records by serial number, best first. An incomplete set holds only true results, but not all of them. */
export interface ResultSet {
  serials: number[];
  complete: boolean;
}

export type Search = (target: SearchTarget, filters: SearchFilters) => Promise<ResultSet>;

const MOST_SEARCHES = 24;

const onlyNarrows = (plan: Plan): plan is Criterion => !('operator' in plan) && !plan.target;

function combine(operator: 'and' | 'or' | 'not', left: ResultSet, right: ResultSet): ResultSet {
  if (operator === 'not' && !right.complete) throw new Diagnostic('tooManyRecords', 'Too many records follow "not"');
  const complete = left.complete && right.complete;
  if (operator === 'or') return { serials: [...new Set([...left.serials, ...right.serials])], complete };
  const others = new Set(right.serials);
  return { serials: left.serials.filter((serial) => others.has(serial) === (operator === 'and')), complete };
}

/** One search takes each filter once, so two that set the same one need a search each. */
function packed(conditions: SearchFilters[]): SearchFilters[] {
  const packs: SearchFilters[] = [];
  for (const condition of conditions) {
    const given = Object.entries<unknown>({ ...condition }).filter(([, value]) => value !== undefined);
    const free = packs.find((pack) => given.every(([name]) => !(name in pack)));
    if (free) Object.assign(free, Object.fromEntries(given));
    else packs.push(Object.fromEntries(given));
  }
  return packs;
}

/**
 * Carries out a plan. A clause such as `dc.type=person` matches most of the file, so it is not made into a set but
 * handed down to the searches beside it.
 */
export function resultSetOf(plan: Plan, search: Search): Promise<ResultSet> {
  let searches = 0;

  async function find({ target = { from: '' }, filters }: Criterion, conditions: SearchFilters[]): Promise<ResultSet> {
    const sets = [];
    for (const pack of packed([filters, ...conditions])) {
      if (++searches > MOST_SEARCHES) throw new Diagnostic('tooManyBooleans', String(MOST_SEARCHES - 1));
      sets.push(await search(target, pack));
    }
    return sets.reduce((left, right) => combine('and', left, right));
  }

  async function evaluate(node: Plan, conditions: SearchFilters[]): Promise<ResultSet> {
    if (!('operator' in node)) return find(node, conditions);
    const { operator, left, right } = node;
    if (operator === 'and' && onlyNarrows(right)) return evaluate(left, [...conditions, right.filters]);
    if (operator === 'and' && onlyNarrows(left)) return evaluate(right, [...conditions, left.filters]);
    const other: Plan = operator === 'not' && onlyNarrows(right) ? { operator: 'and', left, right } : right;
    return combine(operator, await evaluate(left, conditions), await evaluate(other, conditions));
  }

  return evaluate(plan, []);
}
