/** PIE's formulas: `,` `;` `~` `->` `<-` `<->` `true` `false`, `all(x, F)` and `ex([x, y], F)`. Bound variables are atoms. */
import {
  atom,
  compound,
  connective,
  equals,
  FALSE,
  type Formula,
  fold,
  functionSymbol,
  INDIVIDUAL,
  InputError,
  iff,
  implies,
  not,
  type Problem,
  type ProblemOptions,
  predicateSymbol,
  quantified,
  type Recursion,
  recurse,
  Source,
  type Statement,
  type Term,
  TRUE,
  variable,
} from '@craigtab/syntax';
import { is, membersOf, type PrologTerm } from './terms/prolog-term.ts';
import { readTerms } from './terms/read-terms.ts';
import { PLAIN_ATOM } from './write/names.ts';

/** Reads PIE formulas as a problem. They are named f1, f2, …; the last is the conjecture, such as `F -> G`. */
export function parsePie(
  text: string,
  { file, checkpoint, loneFormula }: Pick<ProblemOptions, 'file' | 'checkpoint' | 'loneFormula'> = {},
): Problem {
  const source = new Source(text, file);
  const terms = readTerms(source, checkpoint).filter((term) => !is(term, ':-', 1));
  if (terms.length === 0) throw new InputError('Expected a formula, but there is none.', source.locate(0));
  const reader = new FormulaReader(source);
  const statements = terms.map(
    (term, at): Statement => ({
      name: `f${at + 1}`,
      role: at === terms.length - 1 && loneFormula !== 'axiom' ? 'conjecture' : 'axiom',
      formula: recurse(reader.formula(term)),
      location: source.locate(term.offset),
      locate: (part) => source.locate(reader.places.get(part) ?? term.offset),
    }),
  );
  return { name: source.name, statements };
}

const isName = ({ kind, args }: PrologTerm): boolean =>
  kind === 'variable' || (kind === 'compound' && args.length === 0);

class FormulaReader {
  readonly places = new Map<Formula, number>();
  /** The number of quantifiers that bind each name. */
  readonly #bound = new Map<string, number>();

  constructor(private readonly source: Source) {}

  *formula(term: PrologTerm): Recursion<Formula> {
    const { name, args } = term;
    if (is(term, ',', 2) || is(term, ';', 2)) {
      const operands: Formula[] = [];
      let rest = term;
      for (; is(rest, name, 2); rest = rest.args[1]) operands.push(yield this.formula(rest.args[0]));
      operands.push(yield this.formula(rest));
      return connective(name === ',' ? 'and' : 'or', operands);
    }
    if (is(term, '->', 2) || is(term, '<-', 2) || is(term, '<->', 2)) {
      const [left, right] = [yield this.formula(args[0]), yield this.formula(args[1])];
      return name === '<->' ? iff(left, right) : name === '->' ? implies(left, right) : implies(right, left);
    }
    if (is(term, 'all', 2) || is(term, 'ex', 2)) return yield* this.#quantified(term);
    if (is(term, 'all2', 2) || is(term, 'ex2', 2))
      throw this.#error('Second-order quantifiers are not supported.', term);
    if (is(term, '~', 1)) return not(yield this.formula(args[0]));
    if (is(term, 'true', 0) || is(term, 'false', 0)) return name === 'true' ? TRUE : FALSE;
    if (is(term, '=', 2) || is(term, '\\=', 2)) {
      if (is(args[0], '~', 1)) throw this.#error('Here ~ binds more tightly than =. Write ~(a = b).', term);
      const equation = equals(this.#term(args[0]), this.#term(args[1]));
      return name === '=' ? equation : not(equation);
    }
    const plain = is(term, PLAIN_ATOM, 1) ? args[0] : term;
    if (plain.kind !== 'compound') throw this.#error('Expected a formula.', plain);
    return atom(
      predicateSymbol(plain.name, plain.args.length),
      plain.args.map((arg) => this.#term(arg)),
    );
  }

  *#quantified(term: PrologTerm): Recursion<Formula> {
    const binders = membersOf(term.args[0]) ?? [term.args[0]];
    const odd = binders.find((binder) => !isName(binder));
    if (odd) throw this.#error('Expected the name of a variable, or a list of them.', odd);
    const count = (step: number): void => {
      for (const { name } of binders) this.#bound.set(name, (this.#bound.get(name) ?? 0) + step);
    };
    count(1);
    const body = yield this.formula(term.args[1]);
    count(-1);
    const formula = quantified(
      term.name === 'all' ? 'forall' : 'exists',
      binders.map(({ name }) => variable(name)),
      body,
    );
    if (!this.places.has(formula)) this.places.set(formula, term.offset);
    return formula;
  }

  #term(root: PrologTerm): Term {
    return fold<PrologTerm, Term>(
      root,
      ({ args }) => args,
      (term, args) => {
        if (isName(term) && this.#bound.get(term.name)) return variable(term.name);
        if (term.kind === 'variable') throw this.#error(`Expected a quantifier for ${term.name}.`, term);
        return compound(
          functionSymbol(term.name, args.length, INDIVIDUAL, term.kind === 'string' ? 'distinct' : 'user'),
          args,
        );
      },
    );
  }

  #error(message: string, at: PrologTerm): InputError {
    return new InputError(message, this.source.locate(at.offset));
  }
}
