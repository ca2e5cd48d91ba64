/** Equality by need: an axiom gets an instance only once an assignment breaks it (dynamic Ackermann expansion). */
import { divisionIn } from '@craigtab/arithmetic';
import { type Atom, type Compound, equals, isNumeric, not, or, type Term, withParts } from '@craigtab/syntax';
import type { Core } from './core.ts';
import type { Purity } from './purity.ts';
import type { Refinements } from './refinements.ts';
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
  constructor(
    private readonly core: Core,
    private readonly refinements: Refinements,
    private readonly purity?: Purity,
  ) {}

  /** Whether the assignment keeps the axioms. If not, it offers instances that it breaks. */
  holdsIn(valuation: Valuation): boolean {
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
      const { symbol } = application;
      // Extensionality says when two arrays are equal.
      if (!core.axioms.isCongruent(symbol) || (symbol.origin === 'array' && symbol.name !== 'select')) continue;
      const key = `${symbol.id} ${application.args.map((arg) => valuation.keyOf(arg))}`;
      const [first, firstValue] = firsts.get(key) ?? [];
      if (!first) firsts.set(key, [application, value]);
      if (!first || firstValue === value) continue;
      isSound = false;
      this.makeCongruent(value === 'true' ? [application, first] : [first, application], valuation);
    }
    return isSound;
  }

  /** Transitivity along a shortest path. An inner term is left out first where that mixes no sides. */
  private connect(start: Term, end: Term, { neighbours }: Valuation): void {
    const { reflexivity, transitivity } = this.core.axioms.equivalence(start.sort);
    if (start === end) this.refinements.add(reflexivity, [equals(start, end)]);
    const before = new Map<Term, Term | undefined>([[end, undefined]]);
    for (const term of before.keys())
      for (const next of neighbours.get(term) ?? []) if (!before.has(next)) before.set(next, term);
    const kept: Term[] = [];
    for (let term: Term | undefined = start; term; term = before.get(term)) {
      for (let [from, via] = kept.slice(-2); via; [from, via] = kept.slice(-2)) {
        const literals = [not(equals(from, via)), not(equals(via, term)), equals(from, term)];
        if (this.purity?.owners(or(literals)) === 0) break;
        this.refinements.add(transitivity, literals);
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
      const shared = from.args.map((arg, at) =>
        purity.sharedAmong(isNumeric(arg.sort) ? [arg, to.args[at]] : valuation.classOf(arg), arg),
      );
      steps.splice(1, 0, withParts(from, shared));
    }
    for (let at = 1; at < steps.length; at++) {
      const [one, other] = [steps[at - 1], steps[at]];
      const unequal = one.args.map((arg, place) => not(equals(arg, other.args[place])));
      const rest = one.kind === 'atom' ? [not(one), other as Atom] : [equals(one, other as Compound)];
      this.refinements.add(this.core.axioms.substitutivity(from.symbol), [...unequal, ...rest]);
      for (const { operand } of unequal)
        if (operand.args[0] === operand.args[1]) this.connect(operand.args[0], operand.args[1], valuation);
    }
  }
}
