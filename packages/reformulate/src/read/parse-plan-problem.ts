/**
 * The plan notation: statements in any order, each ended by a line break or a full stop.
 *
 *     relation book(isbn, title, author)
 *     access by_isbn: book(isbn) cost 2         the method's name and its cost are optional
 *     key book(isbn)
 *     constraint loan(I, _) -> book(I, _, _)
 *     view titles(T) := book(_, T, _)
 *     query (T) := book(I, T, "Le Guin"), not loan(I, _)
 */
import {
  atom,
  didYouMean,
  type Formula,
  forall,
  freeVariables,
  iff,
  predicateSymbol,
  type Scanner,
  scanText,
  type Term,
} from '@craigtab/syntax';
import { Names } from '../names.ts';
import { type Constraint, type Method, type PlanProblem, type Query, type Relation, textOf } from '../plan-problem.ts';
import { dependency, hiding, key } from './dependencies.ts';
import { FormulaReader } from './formula-reader.ts';

type Declared = Relation & { readonly methods: Method[] };

const KEYWORDS = ['relation', 'access', 'key', 'constraint', 'view', 'query'] as const;

/** Reads a problem in the plan notation. `file` names it in errors. */
export function parsePlanProblem(text: string, options: { file?: string } = {}): PlanProblem {
  return new ProblemReader(scanText(text, { file: options.file, signs: /:-/ })).read();
}

class ProblemReader {
  readonly #formulas: FormulaReader;
  readonly #relations = new Map<string, Declared>();
  readonly #constraints: Constraint[] = [];
  readonly #methodNames = new Set<string>();
  /** What must wait until all relations are declared. */
  readonly #deferred: (() => void)[] = [];
  #query: (Query & { name: string }) | undefined;

  constructor(private readonly scanner: Scanner) {
    this.#formulas = new FormulaReader(scanner);
  }

  read(): PlanProblem {
    const { scanner } = this;
    while (scanner.token.kind !== 'end') {
      const keyword = KEYWORDS.find(
        (word) => scanner.token.kind === 'word' && scanner.token.text.toLowerCase() === word,
      );
      if (!keyword) throw scanner.expected(`one of ${KEYWORDS.join(', ')}`);
      this[keyword](scanner.next().start);
      const ended =
        scanner.take('.') || scanner.token.gap === 'line' || scanner.token.start === scanner.source.text.length;
      if (!ended) throw scanner.expected('the end of the statement');
    }
    for (const finish of this.#deferred) finish();
    for (const [{ name, arity }, start] of this.#formulas.uses) {
      const { attributes } = this.#named(name, start);
      if (arity !== attributes.length) {
        throw scanner.error(
          `${name} has the attributes (${attributes.join(', ')}), but here it has ${arity} arguments.`,
          start,
        );
      }
    }
    if (!this.#query) throw scanner.expected('a query, such as query (X) := r(X, _)');
    const { name, ...query } = this.#query;
    return { name, relations: [...this.#relations.values()], constraints: this.#constraints, query };
  }

  relation(): void {
    const { start } = this.scanner.token;
    const name = this.#formulas.name('the name of a relation');
    this.#declare(
      name,
      this.#formulas.bracketed(() => this.#formulas.name('the name of an attribute')),
      start,
    );
  }

  access(start: number): void {
    const { scanner } = this;
    const label = scanner.sees(':', scanner.after(scanner.token))
      ? this.#formulas.name('the name of a method')
      : undefined;
    if (label !== undefined) scanner.next();
    const resolve = this.#attributeList();
    let cost = 1;
    if (scanner.token.kind === 'word' && scanner.token.text.toLowerCase() === 'cost') {
      scanner.next();
      cost = Number(scanner.token.text || Number.NaN);
      if (!(cost >= 0 && Number.isFinite(cost))) throw scanner.expected('a cost of 0 or more');
      scanner.next();
    }
    this.#deferred.push(() => {
      const { relation, positions } = resolve();
      const inputs = positions.map((at) => relation.attributes[at]).join('_');
      const name = label ?? `${relation.symbol.name}_${inputs ? `by_${inputs}` : 'all'}`;
      if (this.#methodNames.has(name)) {
        throw scanner.error(`There is a method ${name} already. Give this one a name: access NAME: …`, start);
      }
      this.#methodNames.add(name);
      relation.methods.push({ name, inputs: positions, cost });
    });
  }

  key(start: number): void {
    const resolve = this.#attributeList();
    this.#deferred.push(() => {
      const { relation, positions } = resolve();
      this.#assert(key(relation, positions), start);
    });
  }

  constraint(start: number): void {
    const formula = this.#formulas.formula();
    if (formula.kind !== 'implies' && formula.kind !== 'iff') {
      this.#assert(forall(freeVariables(formula), formula), start);
      return;
    }
    const [left, right] = formula.operands;
    this.#assert(dependency(left, right), start);
    if (formula.kind === 'iff') this.#assert(dependency(right, left), start);
  }

  view(start: number): void {
    const place = this.scanner.token.start;
    const name = this.#formulas.name('the name of a view');
    const head = this.#formulas.bracketed(() => this.#formulas.variable());
    if (new Set(head).size < head.length) throw this.scanner.error('The variables of a view must differ.', place);
    const symbol = predicateSymbol(name, head.length);
    this.#formulas.uses.set(symbol, this.#formulas.uses.get(symbol) ?? place);
    this.#assert(forall(head, iff(atom(symbol, head), this.#body(head, place))), start);
    // A `relation` statement may give the view other attribute names.
    this.#deferred.unshift(() => this.#relations.has(name) || this.#declare(name, head.map(textOf), place));
  }

  query(start: number): void {
    const { scanner } = this;
    if (this.#query) throw scanner.error('A problem has one query, and this is the second.', start);
    const name = scanner.sees('(') ? 'query' : this.#formulas.name('"(" or the name of the query');
    const head = this.#formulas.bracketed(() => this.#formulas.term());
    this.#query = { name, head, formula: this.#body(head, start), location: scanner.source.locate(start) };
  }

  #body(head: readonly Term[], start: number): Formula {
    if (![':=', ':-', '<-'].some((sign) => this.scanner.take(sign))) throw this.scanner.expected('":="');
    const body = this.#formulas.formula();
    const absent = head.find((term) => term.kind === 'variable' && !freeVariables(body).includes(term));
    if (absent) throw this.scanner.error(`The variable ${textOf(absent)} is not in the formula after ":=".`, start);
    return hiding(body, head);
  }

  #assert(formula: Formula, start: number): void {
    this.#constraints.push({ formula, location: this.scanner.source.locate(start) });
  }

  #declare(name: string, attributes: readonly string[], start: number): void {
    if (this.#relations.has(name)) throw this.scanner.error(`The relation ${name} is declared twice.`, start);
    const names = new Names();
    const repeated = attributes.find((attribute) => names.fresh(attribute) !== attribute);
    if (repeated !== undefined) throw this.scanner.error(`${name} has the attribute ${repeated} twice.`, start);
    this.#relations.set(name, { symbol: predicateSymbol(name, attributes.length), attributes, methods: [] });
  }

  #named(name: string, start: number): Declared {
    const relation = this.#relations.get(name);
    if (relation) return relation;
    throw this.scanner.error(`The relation ${name} is not declared.${didYouMean(name, this.#relations.keys())}`, start);
  }

  /** Reads `relation(attribute, …)`, and returns what looks the names up. */
  #attributeList(): () => { relation: Declared; positions: number[] } {
    const placed = (wanted: string): { start: number; name: string } => ({
      start: this.scanner.token.start,
      name: this.#formulas.name(wanted),
    });
    const owner = placed('the name of a relation');
    const attributes = this.#formulas.bracketed(() => placed('the name of an attribute'));
    return () => {
      const relation = this.#named(owner.name, owner.start);
      const positions = attributes.map(({ name, start }) => {
        if (relation.attributes.includes(name)) return relation.attributes.indexOf(name);
        throw this.scanner.error(
          `${owner.name} has no attribute ${name}.${didYouMean(name, relation.attributes)}`,
          start,
        );
      });
      return { relation, positions: [...new Set(positions)] };
    };
  }
}
