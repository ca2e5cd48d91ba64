/** Equality by need: an axiom gets an instance only once an assignment breaks it (dynamic Ackermann expansion). */
import { divisionIn } from '@craigtab/arithmetic';
import { BOTH } from '@craigtab/prover-kit';
import {
  type Atom,
  type Compound,
  equals,
  type Formula,
  isNumeric,
  type Literal,
  not,
  or,
  type Term,
  withParts,
} from '@craigtab/syntax';
import type { Clause, Instance } from '@craigtab/tableau';
import type { Core } from './core.ts';
import type { Purity } from './purity.ts';
import type { Valuation } from './valuation.ts';

/** An application with its value. That of an atom is `true` or `false`. */
export type Application = readonly [application: Atom | Compound, value: string];

export function applicationsIn(core: Core, valuation: Valuation): Application[] {
  const terms = [...core.opaque]
    .filter((term) => !divisionIn(term))
    .map((term): Application => [term, valuation.keyOf(term)]);
  const atoms = core.atoms.flatMap((atom, variable): Application[] => {
    const truth = !atom || atom.symbol.interpreted ? undefined : core.truthOf(variable);
    return !atom || truth === undefined ? [] : [[atom, String(truth)]];
  });
  return [...terms, ...atoms];
}

export class Equality {
  private readonly added = new Set<Formula>();
  private found: Instance[] = [];

  constructor(
    private readonly core: Core,
    private readonly purity?: Purity,
  ) {}

  /** Adds instances that the assignment breaks. Returns `sound` if it breaks none, and `stuck` if none of them is new. */
  enforce(valuation: Valuation): 'sound' | 'added' | 'stuck' {
    const { core } = this;
    let isSound = true;
    for (const [variable, atom] of core.closure ? [] : core.atoms.entries()) {
      if (atom?.symbol.origin !== 'equality' || isNumeric(atom.args[0].sort) || core.truthOf(variable) !== false)
        continue;
      if (valuation.classOf(atom.args[0]) !== valuation.classOf(atom.args[1])) continue;
      isSound = false;
      this.connect(atom.args[0], atom.args[1], valuation);
    }
    const firsts = new Map<string, Application>();
    for (const [application, value] of isSound ? applicationsIn(core, valuation) : []) {
      const key = `${application.symbol.id} ${application.args.map((arg) => valuation.keyOf(arg))}`;
      const [first, firstValue] = firsts.get(key) ?? [];
      if (!first) firsts.set(key, [application, value]);
      if (!first || firstValue === value) continue;
      isSound = false;
      this.makeCongruent(value === 'true' ? [application, first] : [first, application], valuation);
    }
    const { found } = this;
    this.found = [];
    for (const instance of found) core.engine.trail.work += core.add(instance);
    // The solution has these arguments equal, and keeping them so changes it least.
    for (const { literals } of found)
      for (const literal of literals)
        if (literal.kind === 'not' && literal.operand.symbol.interpreted) core.prefer(literal.operand);
    return isSound ? 'sound' : found.length > 0 ? 'added' : 'stuck';
  }

  /** Transitivity along a shortest path. An inner term is left out first where that mixes no sides. */
  private connect(start: Term, end: Term, { neighbours }: Valuation): void {
    const { reflexivity, transitivity } = this.core.axioms.equivalence(start.sort);
    if (start === end) this.add(reflexivity, [equals(start, end)]);
    const before = new Map<Term, Term | undefined>([[end, undefined]]);
    for (const term of before.keys())
      for (const next of neighbours.get(term) ?? []) if (!before.has(next)) before.set(next, term);
    const kept: Term[] = [];
    for (let term: Term | undefined = start; term; term = before.get(term)) {
      for (let [from, via] = kept.slice(-2); via; [from, via] = kept.slice(-2)) {
        const literals = [not(equals(from, via)), not(equals(via, term)), equals(from, term)];
        if (this.purity?.owners(or(literals)) === 0) break;
        this.add(transitivity, literals);
        kept.pop();
      }
      kept.push(term);
    }
  }

  /** Applications of different sides get there by way of a shared one. */
  private makeCongruent([from, to]: readonly (Atom | Compound)[], valuation: Valuation): void {
    const { purity } = this;
    const steps = [from, to];
    if (purity && (purity.owners(from) & purity.owners(to)) === 0) {
      const shared = from.args.map((arg, at) => {
        const equal = isNumeric(arg.sort) ? [arg, to.args[at]] : valuation.classOf(arg);
        return (
          equal.find((term) => purity.owners(term) === BOTH) ?? (isNumeric(arg.sort) ? purity.sharedTerm(arg) : arg)
        );
      });
      steps.splice(1, 0, withParts(from, shared));
    }
    for (let at = 1; at < steps.length; at++) {
      const [one, other] = [steps[at - 1], steps[at]];
      const unequal = one.args.map((arg, place) => not(equals(arg, other.args[place])));
      const rest = one.kind === 'atom' ? [not(one), other as Atom] : [equals(one, other as Compound)];
      this.add(this.core.axioms.substitutivity(from.symbol), [...unequal, ...rest]);
      for (const { operand } of unequal)
        if (operand.args[0] === operand.args[1]) this.connect(operand.args[0], operand.args[1], valuation);
    }
  }

  private add(clause: Clause, literals: readonly Literal[]): void {
    if (this.added.size < this.added.add(or(literals)).size) this.found.push({ clause, literals });
  }
}
