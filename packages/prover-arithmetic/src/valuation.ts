/** The values that an assignment gives the terms: numbers from the simplex, and classes of equal terms for other sorts. */
import { type Linear, linearOf } from '@craigtab/arithmetic';
import { Q, type Rational } from '@craigtab/rational';
import { isNumeric, type Term } from '@craigtab/syntax';
import type { Core } from './core.ts';
import { concreteValues } from './simplex/concrete-values.ts';
import { total } from './simplex/simplex.ts';

const forms = new WeakMap<Term, Linear>();

export class Valuation {
  /** The true equations between terms that are no numbers, as a graph. With congruence closure it is not needed. */
  readonly neighbours = new Map<Term, Term[]>();
  private readonly classes = new Map<Term, Term[]>();
  private readonly numbers: readonly Rational[];
  private readonly keys = new Map<Term, string>();

  constructor(private readonly core: Core) {
    this.numbers = concreteValues(core.simplex);
    for (let variable = 1; !core.closure && variable < core.atoms.length; variable++) {
      if (core.isSelector(variable)) continue;
      const { symbol, args } = core.atomOf(variable);
      if (symbol.origin !== 'equality' || isNumeric(args[0].sort) || !core.truthOf(variable)) continue;
      for (const [from, to] of [args, args.toReversed()])
        if (!this.neighbours.get(from)?.push(to)) this.neighbours.set(from, [to]);
    }
  }

  /** The terms that are equal to one that is no number. */
  classOf(term: Term): readonly Term[] {
    if (!this.classes.has(term)) {
      const reached = new Set([term]);
      for (const each of reached) for (const next of this.equalTo(each)) reached.add(next);
      const members = [...reached];
      for (const member of members) this.classes.set(member, members);
    }
    return this.classes.get(term) as Term[];
  }

  /** The same text for terms of one sort just if they have one value. That of a number is its numeral. */
  keyOf(term: Term): string {
    if (!isNumeric(term.sort)) return String(this.classOf(term)[0].id);
    if (!this.keys.has(term)) {
      const form = forms.get(term) ?? linearOf([term, 1]);
      forms.set(term, form);
      this.keys.set(term, Q.text(Q.add(form.constant, total(this.core.unknowns.sumOf(form), this.numbers))));
    }
    return this.keys.get(term) as string;
  }

  private equalTo(term: Term): readonly Term[] {
    const graph = this.core.closure?.graph;
    const node = graph?.nodes.get(term);
    return graph && node ? [graph.expressions[graph.nextMember[node]] as Term] : (this.neighbours.get(term) ?? []);
  }
}
