/**
 * The goal's ground subterms get names: new constants that are smaller than all else (Smallbone, in Twee). Their definitions
 * then take part in inferences, and whatever has such a subterm becomes light, so the search turns towards the goal.
 */
import { type Compound, subexpressions } from '@craigtab/syntax';
import { Clause } from '../calculus/clause.ts';
import { EQUAL, type Head, type TermBank } from '../terms/term-bank.ts';
import type { Input } from './input.ts';

const MOST_NAMES = 40;
const COST = 5;

export class GoalNames {
  /** By head, from the first one after the input's. Subterms come first. */
  readonly terms: readonly Compound[];

  constructor(
    private readonly input: Input,
    isWanted: boolean,
  ) {
    const goals = isWanted && input.hasEquations ? input.entries.filter(({ clause }) => input.isGoal(clause)) : [];
    this.terms = [...subexpressions(goals.flatMap(({ clause }) => clause.literals))]
      .filter((part): part is Compound => part.kind === 'compound' && part.ground && part.depth > 0)
      .sort((a, b) => a.depth - b.depth)
      .slice(0, MOST_NAMES);
  }

  heads(): Head[] {
    const { sorts, symbolAt } = this.input;
    return this.terms.map(({ sort }, at) => ({
      sort: sorts.indexOf(sort),
      key: symbolAt.length + at,
      weight: 1,
      precedence: at - MOST_NAMES,
      cost: COST,
    }));
  }

  definitions(bank: TermBank): Clause[] {
    return this.terms.map((term, at) => {
      const sides = [this.input.translateTerm(term, bank), bank.make(this.input.symbolAt.length + at, [])];
      return new Clause([bank.make(EQUAL, sides)], { rule: 'naming' }, true, 0);
    });
  }

  /** The term that a head is the name of. With it in its place, a definition is an instance of reflexivity. */
  termFor(head: number): Compound | undefined {
    return this.terms[head - this.input.symbolAt.length];
  }
}
