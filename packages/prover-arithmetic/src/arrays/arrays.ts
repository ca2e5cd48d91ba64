/** Arrays by need: an axiom gets an instance only once an assignment breaks it. */
import { type Owners, SIDE_BITS } from '@craigtab/prover-kit';
import {
  arrayParts,
  atomOf,
  type Compound,
  equals,
  freeVariables,
  isNumeric,
  numeral,
  or,
  type Sort,
  select,
  substitute,
  type Term,
} from '@craigtab/syntax';
import type { Clause, Side } from '@craigtab/tableau';
import { anyTerm } from '../any-term.ts';
import type { Core } from '../core.ts';
import type { Purity } from '../purity.ts';
import type { Refinements } from '../refinements.ts';
import type { Valuation } from '../valuation.ts';
import { type ArrayGraph, graphsOf, type Reach } from './array-graph.ts';

/** A pure search that has taken so many bare numbers for shared indices is only counting. */
const MOST_NUMBERS_AS_INDICES = 12;
const WORK_PER_CLASS = 10;

export class Arrays {
  /** By name, sort and side. */
  private readonly axioms = new Map<string, Clause>();
  private readonly defined = new Set<Term>();
  private numbersAsIndices = 0;

  constructor(
    private readonly core: Core,
    private readonly refinements: Refinements,
    private readonly owners: () => Owners,
    private readonly purity?: Purity,
  ) {}

  get isNeeded(): boolean {
    return this.axioms.size > 0;
  }

  addAxioms(clauses: readonly Clause[]): void {
    for (const clause of clauses) {
      const { origin, literals, side } = clause;
      if (origin.kind !== 'equality' || !/^(read|two)-|^ext/.test(origin.axiom)) continue;
      const [term] = atomOf(literals[origin.axiom === 'read-other' ? 1 : 0]).args;
      this.axioms.set(`${origin.axiom} ${term.kind === 'compound' ? term.args[0].sort : term.sort} ${side}`, clause);
    }
  }

  /** Whether each term has the instances that it needs in any case. If not, it offers them. */
  areDefined(valuation: Valuation): boolean {
    const { core } = this;
    let isNew = false;
    const apart = new Map<string, Term>();
    for (const term of core.opaque) {
      // An array that is an argument or an index has to differ from the others in earnest.
      const passed =
        term.symbol.origin === 'array' ? term.args.slice(1, 2) : core.axioms.isCongruent(term.symbol) ? term.args : [];
      for (const arg of passed) if (arrayParts(arg.sort)) apart.set(valuation.keyOf(arg), arg);
      if (this.defined.size === this.defined.add(term).size) continue;
      if (term.symbol.origin === 'array' && term.symbol.name === 'store')
        isNew = this.offer('read-stored', term.sort, term.args) || isNew;
      if (term.symbol.origin !== 'distinct') isNew = this.offer('two-values', term.sort, [term]) || isNew;
    }
    for (const [variable, own] of core.atoms.entries()) {
      if (own?.symbol.origin !== 'equality')
        for (const arg of own?.args ?? []) if (arrayParts(arg.sort)) apart.set(valuation.keyOf(arg), arg);
      if (own?.symbol.origin === 'equality' && arrayParts(own.args[0].sort) && core.truthOf(variable) === false)
        isNew = this.tellApart(own.args[0], own.args[1]) || isNew;
    }
    const all = [...apart.values()];
    for (const [at, one] of all.entries())
      for (const other of all.slice(0, at)) if (one.sort === other.sort) isNew = this.tellApart(other, one) || isNew;
    return !isNew;
  }

  /** Whether the assignment keeps the axioms about reads. If not, it offers instances that it breaks. */
  holdIn(valuation: Valuation): boolean {
    let holds = true;
    for (const [sort, graph] of graphsOf(this.core.opaque, valuation)) {
      for (const [[first, ...others], reach] of graph.groups()) {
        this.core.engine.trail.work += WORK_PER_CLASS * reach.size;
        const differs = (element: Term): boolean => valuation.keyOf(element) !== valuation.keyOf(first);
        const read = others.find(differs);
        const constant = read ? undefined : graph.constantsIn(reach).find(({ args }) => differs(args[0]));
        if (!read && !constant) continue;
        holds = false;
        this.carry(first, read?.args[0] ?? (constant as Compound), reach, valuation, constant);
      }
      holds = this.compareConstants(sort, graph, valuation) && holds;
    }
    return holds;
  }

  /** Carries a read along the stores that lead to another array. */
  private carry(read: Compound, to: Term, reach: Reach, valuation: Valuation, constant?: Compound): void {
    const stores: Compound[] = [];
    for (let step = reach.get(valuation.keyOf(to)); step; step = reach.get(step[1])) stores.push(step[0]);
    let index = read.args[1];
    const { purity } = this;
    if (purity && [to, ...stores].some((array) => purity.owners(select(array, index)) === 0)) {
      index = purity.sharedAmong(isNumeric(index.sort) ? [] : valuation.classOf(index), index);
      const isNumber = index.kind === 'compound' && index.symbol.interpreted && index.args.length === 0;
      if (isNumber && ++this.numbersAsIndices > MOST_NUMBERS_AS_INDICES) return;
    }
    for (const {
      args: [array, at, element],
      sort,
    } of stores)
      this.offer('read-other', sort, [at, index, array, element]);
    if (constant) this.offer('read-constant', constant.sort, [constant.args[0], index]);
  }

  /** Constant arrays that stores connect must be equal, unless the stores cover all indices. So they are read at enough. */
  private compareConstants(sort: Sort, graph: ArrayGraph, valuation: Valuation): boolean {
    const { index } = arrayParts(sort) as { index: Sort };
    let isNew = false;
    for (const [key, [constant]] of graph.constants) {
      const value = valuation.keyOf(constant.args[0]);
      if (graph.constantsIn(graph.reach(key)).every(({ args }) => valuation.keyOf(args[0]) === value)) continue;
      const indices = isNumeric(index)
        ? Array.from({ length: graph.stores.length + 1 }, (_, at) => numeral(at, index))
        : [...this.core.opaque].filter((term) => term.sort === index);
      for (const at of indices.length > 0 ? indices : [anyTerm(index)])
        isNew = this.offer('read-constant', sort, [constant.args[0], at]) || isNew;
    }
    return !isNew;
  }

  private tellApart(one: Term, other: Term): boolean {
    const hasChoice = this.axioms.has(`extensionality ${one.sort} right`);
    const side = hasChoice && this.owners()(equals(one, other)) === SIDE_BITS.right ? 'right' : 'left';
    return this.offer('extensionality', one.sort, [one, other], side);
  }

  /** The terms are for the axiom's variables, in the order of their first occurrence. Returns whether that is new. */
  private offer(name: string, sort: Sort, terms: readonly Term[], side: Side = 'left'): boolean {
    const clause = this.axioms.get(`${name} ${sort} ${side}`) ?? this.axioms.get(`${name} ${sort} right`);
    if (!clause) return false;
    const values = new Map(freeVariables(or(clause.literals)).map((variable, at) => [variable, terms[at]]));
    return this.refinements.add(
      clause,
      clause.literals.map((literal) => substitute(literal, values)),
    );
  }
}
