import {
  atomOf,
  BOOLEAN,
  type Functor,
  type Term as InputTerm,
  type Literal,
  type Sort,
  type Variable,
} from '@craigtab/syntax';
import type { Clause as InputClause } from '@craigtab/tableau';
import { EQUAL, LARGEST_TERM, type Term, type TermBank } from '../terms/term-bank.ts';

const LONGEST_CLAUSE = 1000;

/** A symbol of the input. */
export interface InputSymbol {
  readonly functor: Functor;
  readonly head: number;
  occurrences: number;
  /** The clauses that have it. */
  readonly entries: Entry[];
}

/** An input clause, with its symbols other than equality. */
export interface Entry {
  readonly clause: InputClause;
  readonly symbols: InputSymbol[];
}

/** The input clauses with their symbols and sorts numbered by first occurrence. It serves all runs. */
export class Input {
  readonly entries: Entry[] = [];
  readonly symbols = new Map<Functor, InputSymbol>();
  /** By head. The first two heads are those of equality, whatever the sort. */
  readonly symbolAt: (InputSymbol | undefined)[] = [undefined, undefined];
  readonly sorts: Sort[] = [];
  hasEquations = false;
  isHorn = true;
  /** No clause was left out for its size. */
  whole = true;
  #hasGoal = false;

  /** Returns the work that it took. */
  add(clause: InputClause): number {
    const sizes = clause.literals.map((literal) => atomOf(literal).args.reduce((sum, { size }) => sum + size, 1));
    if (sizes.length > LONGEST_CLAUSE || sizes.some((size) => size > LARGEST_TERM)) {
      this.whole = false;
      return sizes.length;
    }
    const entry: Entry = { clause, symbols: [] };
    for (const literal of clause.literals) {
      const { symbol, args } = atomOf(literal);
      if (symbol.origin !== 'equality') this.#count(symbol, entry);
      else if (literal.kind === 'atom') this.hasEquations = true;
      for (const arg of args) this.#visit(arg, entry);
    }
    this.entries.push(entry);
    this.isHorn &&= clause.literals.filter(({ kind }) => kind === 'atom').length <= 1;
    this.#hasGoal ||= clause.goal;
    return 10 * sizes.reduce((sum, size) => sum + size, 1);
  }

  /** Where no clause is marked as a goal, the negative clauses count: each refutation needs one. */
  isGoal({ goal, literals }: InputClause): boolean {
    return this.#hasGoal ? goal : literals.every(({ kind }) => kind === 'not');
  }

  /** The literals as terms of a bank. Variables are numbered in the order in which they are added to `variables`. */
  translate(literals: readonly Literal[], bank: TermBank, variables = new Map<Variable, Term>()): Term[] {
    return literals.map((literal) => {
      const { symbol, args } = atomOf(literal);
      const head = (this.symbols.get(symbol)?.head ?? EQUAL) + Number(literal.kind === 'not');
      return bank.make(
        head,
        args.map((arg) => this.translateTerm(arg, bank, variables)),
      );
    });
  }

  translateTerm(term: InputTerm, bank: TermBank, variables = new Map<Variable, Term>()): Term {
    if (term.kind === 'compound') {
      const args = term.args.map((arg) => this.translateTerm(arg, bank, variables));
      return bank.make((this.symbols.get(term.symbol) as InputSymbol).head, args);
    }
    if (!variables.has(term)) variables.set(term, bank.variable(variables.size, this.sorts.indexOf(term.sort)));
    return variables.get(term) as Term;
  }

  #visit(term: InputTerm, entry: Entry): void {
    if (!this.sorts.includes(term.sort)) this.sorts.push(term.sort);
    if (term.kind === 'variable') return;
    this.#count(term.symbol, entry);
    for (const arg of term.args) this.#visit(arg, entry);
  }

  #count(functor: Functor, entry: Entry): void {
    let symbol = this.symbols.get(functor);
    if (!symbol) {
      const isPredicate = functor.sort === BOOLEAN;
      if (isPredicate && this.symbolAt.length % 2 === 1) this.symbolAt.push(undefined);
      symbol = { functor, head: this.symbolAt.length, occurrences: 0, entries: [] };
      this.symbols.set(functor, symbol);
      this.symbolAt.push(symbol);
      if (isPredicate) this.symbolAt.push(symbol);
    }
    symbol.occurrences++;
    if (symbol.entries.at(-1) === entry) return;
    symbol.entries.push(entry);
    entry.symbols.push(symbol);
  }
}
