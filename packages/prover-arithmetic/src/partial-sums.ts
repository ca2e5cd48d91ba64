/**
 * Lemmas over the given atoms alone would refute each of the 2ⁿ ways through n steps on its own. So conflicts are added up in
 * the order of the input, and a short sum that many ways lead to becomes an atom: it says how far the steps have come,
 * whichever way they took. Its terms occur both before and after that point, so it mixes no parts of a sequence.
 */
import {
  type Constraint,
  constraintOf,
  farkas,
  type Spelling,
  scaled,
  scaleOf,
  weightedSum,
} from '@craigtab/arithmetic';
import { mix } from '@craigtab/prover-kit';
import { Q, type Rational } from '@craigtab/rational';
import { type Atom, atomOf, type Formula, type Literal, not, or } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import type { Conflict } from './simplex/bound.ts';

/** A new lemma restarts the search, which costs more with more atoms. So one conflict is looked at for each so many. */
const ATOMS_PER_CONFLICT = 50;
const LONG_CONFLICT = 12;
const MOST_TERMS = 3;
const WAYS_FOR_AN_ATOM = 4;
const MOST_WATCHED = 20_000;

export class PartialSums {
  /** The number of conflicts after which it wants to see another. */
  due = 8;
  /** Whether the search may have the atom. */
  mayUse = (_: Atom): boolean => true;
  private last: Conflict | undefined;
  /** By the terms of a sum: hashes of the ways that have led to it. */
  private readonly ways = new Map<string, Set<number>>();
  /** The atom of a sum has its place in the order just after the last of its summands. */
  private readonly places = new Map<Atom, number>();
  private readonly made = new Set<Formula>();

  constructor(
    private readonly literalOf: (code: number) => Literal,
    private readonly spelling: Spelling,
  ) {}

  /** New lemmas, each of which leads from one such sum in the conflict to the next. */
  *lemmas(conflicts: number, atoms: number, conflict: Conflict | undefined): Generator<Clause, void> {
    if (conflicts <= this.due) return;
    this.due = conflicts + (atoms - this.places.size) / ATOMS_PER_CONFLICT;
    if (!conflict || conflict === this.last || conflict.bounds.length < LONG_CONFLICT) return;
    this.last = conflict;
    const { bounds, weights } = conflict;
    if (this.ways.size > MOST_WATCHED) this.ways.clear();
    const places = bounds.map(({ literal }) => this.places.get(atomOf(this.literalOf(literal))) ?? literal);
    const order = [...bounds.keys()].sort((a, b) => places[a] - places[b]);
    let sum: Constraint = { terms: new Map(), constant: 0, relation: '<=' };
    let [premises, factors, way] = [[] as Literal[], [] as Rational[], 0];
    for (const at of order.slice(0, -1)) {
      const [premise, factor] = [this.literalOf(bounds[at].literal), Q.times(bounds[at].factor, weights[at])];
      const form = constraintOf(premise) as Constraint;
      sum = { ...weightedSum([sum, form], [1, factor]), relation: form.relation === '<' ? '<' : sum.relation };
      premises.push(premise);
      factors.push(factor);
      way = mix(way, bounds[at].literal + 1);
      if (sum.terms.size === 0 || sum.terms.size > MOST_TERMS) continue;
      const scale = scaleOf(sum);
      const normal = scaled(sum, scale);
      if (!this.isCrossing(normal, way) || premises.length === 1) continue;
      const [reached, weight] = [this.spelling.atom(normal), Q.over(1, scale)];
      if (!this.mayUse(reached)) continue;
      if (!this.places.has(reached)) this.places.set(reached, Math.floor(places[at]) + 0.5);
      const lemma = farkas([...premises, not(reached)], [...factors, weight]);
      if (this.made.size < this.made.add(or(lemma.literals)).size) yield lemma;
      [premises, factors] = [[reached], [weight]];
    }
  }

  /** Notes one more way to the sum, and tells whether there are many. */
  private isCrossing({ terms }: Constraint, way: number): boolean {
    const summands = [...terms].map(([term, coefficient]) => `${term.id}:${Q.text(coefficient)}`);
    const key = summands.sort().join();
    const ways = this.ways.get(key) ?? new Set();
    this.ways.set(key, ways);
    return ways.size >= WAYS_FOR_AN_ATOM || ways.add(way).size >= WAYS_FOR_AN_ATOM;
  }
}
