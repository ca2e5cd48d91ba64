import { type Atom, type Functor, fold, type Term } from '@craigtab/syntax';
import { SymbolNumbers } from '../symbol-numbers.ts';
import { EGraph, EQUALS, OPAQUE } from './e-graph.ts';
import type { EqualityAxioms } from './equality-axioms.ts';

const argumentsOf = (expression: Term | Atom): readonly Term[] =>
  expression.kind === 'variable' ? [] : expression.args;

/** An e-graph whose nodes stand for terms and atoms. A variable counts as a constant. */
export class TermGraph extends EGraph {
  /** By node. The two truth values have none. */
  readonly expressions: (Term | Atom)[] = new Array(2);
  readonly nodes = new Map<Term | Atom, number>();
  private readonly numbers = new SymbolNumbers();

  constructor(readonly axioms: EqualityAxioms) {
    super();
  }

  /** The node, which is added if it is new, after those of the subterms. */
  intern(root: Term | Atom): number {
    return this.nodes.get(root) ?? fold<Term | Atom, number>(root, argumentsOf, this.addExpression, this.nodes);
  }

  override clear(): void {
    super.clear();
    this.expressions.length = 2;
    this.nodes.clear();
  }

  private numberOf(symbol: Functor): number {
    return this.axioms.isEquality(symbol) ? EQUALS : EQUALS + 1 + this.numbers.of(symbol);
  }

  private readonly addExpression = (expression: Term | Atom, args: number[]): number => {
    this.expressions.push(expression);
    const filed = expression.kind !== 'variable' && this.axioms.isCongruent(expression.symbol);
    return this.add(filed ? this.numberOf(expression.symbol) : OPAQUE, args);
  };
}
