/**
 * Ground clauses have an interpolant without quantifiers, but a proof can hide it: from a = s on the left and s = b on
 * the right it may conclude a = b, which belongs to neither side and has to be lifted. Call an expression *pure* if one
 * side has all its symbols. Here each *mixed* equation a = b is replaced by a shared term m with a = m and m = b,
 *
 *     a = b  ⊢  f(a) = f(b)      becomes      a = m  ⊢  f(a) = f(m)      m = b  ⊢  f(m) = f(b)
 *
 * so that every instance of an equality axiom is pure, and whatever the sides have in common is shared.
 */
import { BOTH, type Owners, ownersIn, SIDE_BITS } from '@craigtab/prover-kit';
import {
  type Atom,
  atom,
  atomOf,
  type Compound,
  compound,
  equals,
  type Formula,
  type Literal,
  not,
  or,
  type Term,
} from '@craigtab/syntax';
import { type Clause, instancesOf, type Side, type SidedTableau, subtableaux } from '@craigtab/tableau';

const SIDES = ['left', 'right'] as const;

/** A ground clause that has only the symbols of its side. */
export interface PureInstance {
  readonly literals: readonly Literal[];
  readonly side: Side;
  /** The input clause that it is. Without one it is an instance of an axiom of equality. */
  readonly clause?: Clause;
}

/**
 * The ground input clauses that a tableau uses, and pure instances of the equality axioms. They are unsatisfiable if its
 * mixed equations are derived forwards, along a branch, as congruence closure does. Nothing if it is pure as it stands.
 */
export function pureInstances(tableau: SidedTableau, clauses: readonly Clause[]): PureInstance[] | undefined {
  const owners = ownersIn(clauses);
  const instances = instancesOf(tableau);
  if (instances.every(({ clause, literals }) => owners(or(literals)) & SIDE_BITS[clause.side])) return undefined;

  const splitter = new Splitter(owners);
  const continued = new Set<SidedTableau>();
  for (const start of subtableaux(tableau).reverse()) {
    if (!isAxiom(start) || continued.has(start)) continue;
    const paths = new Map<Atom, readonly Term[]>();
    for (let step: SidedTableau | undefined = start; step && isAxiom(step); step = step.children.at(-1)?.below) {
      splitter.split(step, paths);
      continued.add(step);
    }
  }
  const used = instances.filter(({ clause }) => clause.origin.kind !== 'equality').map(({ clause }) => clause);
  return [
    ...[...new Set(used)].map((clause) => ({ literals: clause.literals, side: clause.side, clause })),
    ...splitter.instances,
  ];
}

function isAxiom({ clause }: SidedTableau): boolean {
  return clause !== 'cut' && clause.origin.kind === 'equality';
}

/** A *path* lists terms of which each two neighbours form a pure equation that has been derived. */
class Splitter {
  readonly instances: PureInstance[] = [];
  readonly #added = { left: new Set<Formula>(), right: new Set<Formula>() };

  constructor(readonly owners: Owners) {}

  /** Adds pure clauses for an instance of an axiom. `paths` has the path a, m, b for each mixed equation so far. */
  split({ clause, children, side }: SidedTableau, paths: Map<Atom, readonly Term[]>): void {
    if (clause === 'cut' || clause.origin.kind !== 'equality') return;
    const premises = children.map(({ literal }) => atomOf(literal));
    const conclusion = premises.pop() as Atom;
    if (premises.every((premise) => !paths.has(premise)) && this.#add(premises, conclusion, side)) return;
    const known = premises.map((premise) => paths.get(premise) ?? premise.args);
    let path: readonly Term[] = [];
    if (clause.origin.axiom === 'symmetry') path = this.#reversed(known[0]);
    else if (clause.origin.axiom === 'transitivity') path = this.#shortened([...known[0], ...known[1].slice(1)]);
    else if (conclusion.symbol.origin !== 'equality')
      this.#substituted(premises[premises.length - 1], conclusion, known.slice(0, -1), side);
    else if (clause.origin.axiom === 'substitutivity') {
      const [from, to] = conclusion.args as Compound[];
      path = this.#shortened(this.#substituted(from, to, known, side) as Compound[]);
    }
    if (path.length > 2) paths.set(conclusion, path);
  }

  #reversed(path: readonly Term[]): Term[] {
    for (let at = 1; at < path.length; at++)
      this.#add([equals(path[at - 1], path[at])], equals(path[at], path[at - 1]));
    return path.toReversed();
  }

  /** Drops inner terms by transitivity wherever that is pure. At most a shared one is left. */
  #shortened(path: readonly Term[]): Term[] {
    const kept: Term[] = [];
    for (const term of path) {
      while (kept.length > 1) {
        const [from, via] = kept.slice(-2);
        if (!this.#add([equals(from, via), equals(via, term)], equals(from, term))) break;
        kept.pop();
      }
      kept.push(term);
    }
    return kept;
  }

  /** The steps from one application to another, by way of a shared one if they belong to different sides. */
  #substituted(
    from: Atom | Compound,
    to: Atom | Compound,
    paths: readonly (readonly Term[])[],
    side: Side,
  ): (Atom | Compound)[] {
    const middle = paths.map((path) => path.find((term) => this.owners(term) === BOTH) ?? path[0]);
    const steps = [from, from.kind === 'atom' ? atom(from.symbol, middle) : compound(from.symbol, middle), to];
    for (const [before, after] of [steps.slice(0, 2), steps.slice(1)]) {
      const premises = before.args.map((arg, at) => equals(arg, after.args[at]));
      for (const premise of premises) if (premise.args[0] === premise.args[1]) this.#add([], premise);
      if (before.kind === 'atom') this.#add([...premises, before], after as Atom, side);
      else this.#add(premises, equals(before, after as Compound));
    }
    return steps;
  }

  /** Adds the clause to the sides on which it is pure, and tells whether there is one. */
  #add(premises: readonly Atom[], conclusion: Atom, preferred?: Side): boolean {
    const literals: Literal[] = [...premises.map(not), conclusion];
    const key = or(literals);
    let sides = SIDES.filter((side) => this.owners(key) & SIDE_BITS[side]);
    // The axiom of a predicate has both its polarities, so it stays on the side that may have them if it can.
    if (conclusion.symbol.origin !== 'equality' && sides.length > 1) sides = sides.filter((side) => side === preferred);
    for (const side of sides) {
      if (this.#added[side].has(key) || premises.includes(conclusion)) continue;
      this.#added[side].add(key);
      this.instances.push({ literals, side });
    }
    return sides.length > 0;
  }
}
