import { type Clause, type CqlNode, parseCql } from './cql/parse';
import { Diagnostic } from './diagnostic';
import { type Criterion, indexOf } from './indexes';

export type Plan = Criterion | { operator: 'and' | 'or' | 'not'; left: Plan; right: Plan };

const LONGEST_QUERY = 2000;

function planClause(clause: Clause): Plan {
  const { relation, modifiers, term } = clause;
  const index = indexOf(clause);
  if (!index.relations.includes(relation)) throw new Diagnostic('relation', relation);
  if (modifiers.length > 0) throw new Diagnostic('relationModifier', modifiers.join());
  if (relation !== 'all' && relation !== 'any') return index.read(term, relation);
  const words = term.trim().split(/\s+/);
  const operator = relation === 'all' ? 'and' : 'or';
  return words.map((word): Plan => index.read(word, '=')).reduce((left, right) => ({ operator, left, right }));
}

function planNode(node: CqlNode): Plan {
  if (!('operator' in node)) return planClause(node);
  const { operator, modifiers, left, right } = node;
  if (operator === 'prox') throw new Diagnostic('proximity');
  if (modifiers.length > 0) throw new Diagnostic('booleanModifier', modifiers.join());
  return { operator, left: planNode(left), right: planNode(right) };
}

/** A CQL query as searches of the name index. Whatever the index cannot answer is a diagnostic. */
export function planOf(query: string): Plan {
  if (query.length > LONGEST_QUERY) throw new Diagnostic('queryLength', String(LONGEST_QUERY));
  const { root, sortKeys } = parseCql(query);
  if (sortKeys.length > 0) throw new Diagnostic('sort');
  return planNode(root);
}
