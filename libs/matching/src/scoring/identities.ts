import { compareForenames } from '@tenkyo/names';
import { Components } from '../blocking/components';
import { type Fact, facts, forbid } from '../evidence/facts';
import type { Bearer } from './group';
import { type Term, termsOf, type Weighed } from './weigh';

/** A pair with odds below this, in bits, does not matter even as a rival. */
export const NEGLIGIBLE = Math.log2(0.005);

/** Records by their places in a group, in ascending order. */
export type Members = number[];

/** The facts in which two records that were never compared conflict. */
export type Conflict = (a: number, b: number) => Fact[];

interface Edge extends Term {
  a: number;
  b: number;
  /** Other evidence has said all that this aspect would. */
  isImplied?: true;
}

/** What a book in common implies. Two records that share one must not each agree in these with a third. */
const IMPLIED_BY_A_BOOK = ['coauthor', 'publisher', 'subject', 'career'] as const;

const impliedOrBestFirst = (one: Edge, other: Edge) =>
  Number(other.isImplied ?? 0) - Number(one.isImplied ?? 0) || other.bits - one.bits;

/**
 * The best evidence in one aspect that holds some records together: a maximum spanning forest. Three records with one
 * birth year agree twice, not three times. Gives its bits, and how many edges it has.
 */
function forestOf(edges: Edge[], members: Members): { bits: number; size: number } {
  const components = members.map((_, at) => at);
  const forest = { bits: 0, size: 0 };
  for (const { a, b, bits } of edges.sort(impliedOrBestFirst)) {
    const [from, to] = [components[members.indexOf(a)], components[members.indexOf(b)]];
    if (from === to || to === undefined) continue;
    for (let at = 0; at < components.length; at++) if (components[at] === from) components[at] = to;
    forest.bits += bits;
    if (++forest.size === members.length - 1) break;
  }
  return forest;
}

/** Smith, J. may be John or James, but does not make them one. */
function haveOtherForenames(one?: Bearer, other?: Bearer): boolean {
  const [a, b] = [one?.western, other?.western];
  if (!a || a.surname !== b?.surname) return false;
  return a.forenames.length > 0 && b.forenames.length > 0 && !compareForenames(a.forenames, b.forenames);
}

/** Which records of a group may be one identity, and the odds that they are. */
export class Identities {
  /** For each record, its pairs by the other record. */
  private readonly pairs: Map<number, Weighed>[];
  /** Records that reviewers have judged the same. */
  private readonly judged: Components;
  private readonly vouchedFor = new Set<number>();
  private readonly edges = new Map<Weighed, Edge[]>();

  /** The pairs `setAside` are never one identity. */
  constructor(
    private readonly bearers: Bearer[],
    pairs: Weighed[],
    private readonly conflict: Conflict,
    private readonly setAside: ReadonlySet<Weighed> = new Set(),
  ) {
    this.pairs = bearers.map(() => new Map<number, Weighed>());
    this.judged = new Components(bearers.length);
    for (const pair of pairs) {
      this.pairs[pair.a]?.set(pair.b, pair);
      this.pairs[pair.b]?.set(pair.a, pair);
      if (pair.verdict !== 'same') continue;
      this.judged.join(pair.a, pair.b);
      this.vouchedFor.add(pair.a).add(pair.b);
    }
  }

  readonly fileOf = (record: number) => this.bearers[record]?.file ?? '';

  pairOf(a: number, b: number): Weighed | undefined {
    return this.pairs[a]?.get(b);
  }

  /** Whether no identity may hold both. A file has told its own records apart. */
  excludes(a: number, b: number): boolean {
    if (this.judged.rootOf(a) === this.judged.rootOf(b)) return false;
    if (this.fileOf(a) === this.fileOf(b)) return true;
    const pair = this.pairOf(a, b);
    // A reviewer who has put two names in one record has settled that a third record need not bear both.
    const namesSettled = this.vouchedFor.has(a) || this.vouchedFor.has(b);
    const counts = (fact: Fact) => !namesSettled || fact !== 'otherName';
    const isByForenames = !namesSettled && (!pair || pair.name?.agreement === 'respelt');
    if (isByForenames && haveOtherForenames(this.bearers[a], this.bearers[b])) return true;
    if (!pair) return this.conflict(a, b).some(counts);
    if (pair.verdict === 'different' || this.setAside.has(pair)) return true;
    const findings = pair.findings.filter(({ fact }) => counts(fact));
    if (findings.some(({ fact }) => facts[fact].forbids === 'identity')) return true;
    return pair.bits < NEGLIGIBLE && forbid(findings);
  }

  /** Whether a pair is likely enough to bring its two records into one identity. */
  isTie(pair: Weighed): boolean {
    return pair.verdict === 'same' || (pair.bits >= NEGLIGIBLE && !this.excludes(pair.a, pair.b));
  }

  /** The log odds that these records are one identity, against each being one of its own. */
  bitsOf(members: Members): number {
    if (members.length < 2) return 0;
    const pairs: Weighed[] = [];
    for (const a of members) {
      for (const b of members) {
        const pair = a < b && this.pairOf(a, b);
        if (pair) pairs.push(pair);
      }
    }
    const [only] = pairs;
    if (members.length === 2 && only && !only.verdict) return only.bits;
    const byAspect = new Map<Term['aspect'], Edge[]>();
    for (const pair of pairs) {
      for (const edge of this.edgesOf(pair)) {
        const edges = byAspect.get(edge.aspect);
        if (edges) edges.push(edge);
        else byAspect.set(edge.aspect, [edge]);
      }
    }
    let sum = pairs.length > 0 ? 0 : -Infinity;
    for (const [aspect, edges] of byAspect) {
      const { bits, size } = forestOf(edges, members);
      // Every pair has an overlap, so that forest shows whether anything holds all the records together.
      sum += aspect === 'overlap' && size < members.length - 1 ? -Infinity : bits;
    }
    return sum;
  }

  private edgesOf(pair: Weighed): Edge[] {
    let edges = this.edges.get(pair);
    if (!edges) {
      const { a, b, findings } = pair;
      edges = termsOf(pair).map(({ aspect, bits }) => ({ aspect, bits, a, b }));
      if (findings.some(({ fact }) => fact === 'sameIsbn' || fact === 'sameBook'))
        edges.push(...IMPLIED_BY_A_BOOK.map((aspect): Edge => ({ aspect, bits: 0, a, b, isImplied: true })));
      this.edges.set(pair, edges);
    }
    return edges;
  }
}
