import { type Formula, type Literal, or } from '@craigtab/syntax';
import type { Clause, Instance } from '@craigtab/tableau';
import type { Core } from './core.ts';

/** Instances that an assignment calls for. They wait until it has been looked at in full, since adding one undoes it. */
export class Refinements {
  private readonly known = new Set<Formula>();
  private waiting: Instance[] = [];

  constructor(private readonly core: Core) {}

  /** Returns whether the instance is new. */
  add(clause: Clause, literals: readonly Literal[]): boolean {
    if (this.known.size === this.known.add(or(literals)).size) return false;
    this.waiting.push({ clause, literals });
    return true;
  }

  /** Hands them to the search, and returns whether there was one. */
  commit(): boolean {
    const { core, waiting } = this;
    this.waiting = [];
    for (const instance of waiting) core.engine.trail.work += core.add(instance);
    // The solution has these arguments equal, and keeping them so changes it least.
    for (const { clause, literals } of waiting) {
      if (clause.origin.kind !== 'equality' || clause.origin.axiom === 'extensionality') continue;
      for (const literal of literals)
        if (literal.kind === 'not' && literal.operand.symbol.interpreted) core.prefer(literal.operand);
    }
    return waiting.length > 0;
  }
}
